#include "tests/support/helpers.h"

#include <array>
#include <random>

#include "core/base/dates.h"
#include "core/io/files.h"
#include "core/stats/random.h"

namespace scorewright::test {

Folder::Folder()
    : path_(std::filesystem::temp_directory_path() / ("scorewright-test-" + std::to_string(std::random_device()()))) {
  std::filesystem::create_directories(path_);
  path_ = std::filesystem::canonical(path_);
}

Folder::~Folder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string Folder::path(const std::string& name) const {
  return utf8_of(name.empty() ? path_ : path_ / path_from(name));
}

std::string Folder::write(const std::string& name, std::string_view bytes) const {
  std::filesystem::create_directories(path_from(path(name)).parent_path());
  write_file(path(name), bytes);
  return path(name);
}

std::string Folder::read(const std::string& name) const { return read_file(path(name), SIZE_MAX); }

std::vector<std::string> Folder::names() const {
  std::vector<std::string> found;
  for (const auto& entry : std::filesystem::directory_iterator(path_)) {
    found.push_back(utf8_of(entry.path().filename()));
  }
  std::ranges::sort(found);
  return found;
}

std::string source_path(const std::string& relative) { return std::string(SOURCE_FOLDER) + '/' + relative; }

const Table& german_data() {
  static const Table table = read_table(file_input(source_path("resources/examples/german.csv"))).table;
  return table;
}

LoadedTable load_text(const std::string& text, const ReadOptions& options) {
  return read_table(memory_input("data.csv", text), options);
}

Table table_of(const std::string& text, const ReadOptions& options) { return load_text(text, options).table; }

std::vector<std::string> cells_of(const Column& column) {
  std::vector<std::string> cells(column.size());
  for (std::size_t row = 0; row < cells.size(); ++row) cells[row] = column.text_at(row);
  return cells;
}

std::vector<std::string> strings_of(const std::vector<Text>& texts) {
  std::vector<std::string> strings(texts.size());
  std::ranges::transform(texts, strings.begin(), [](const Text& text) { return text.str(); });
  return strings;
}

std::string refusal_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.message().str();
  }
  return "nothing was thrown";
}

std::string simulated_loans(std::size_t rows, std::uint32_t seed) {
  constexpr std::array<std::pair<const char*, double>, 6> kRegions{
      {{"north", -0.8}, {"south", 0.7}, {"east", 0}, {"west", -0.3}, {"coast", 0.3}, {"hills", 1.1}}};
  Random random(seed);
  std::string text = "id,opened,age,income,region,noise,bad\n";
  for (std::size_t row = 1; row <= rows; ++row) {
    const double age = 18 + static_cast<double>(random.below(55));
    const double wealth = random.normal();
    const auto& [region, effect] = kRegions.at(random.below(kRegions.size()));
    const double kind = random.uniform();
    const std::string income = kind < 0.06   ? ""
                               : kind < 0.11 ? "-9"
                                             : exact_text(std::round(3000 * std::exp(0.5 * wealth)));
    const double log_odds = -1.4 - 0.04 * (age - 45) + effect + (kind < 0.11 ? 0.7 : -0.7 * wealth);
    const std::string opened = iso_date(18'993 + static_cast<double>(random.below(1000)));
    const std::string noise = exact_text(std::round(1000 * random.uniform()) / 1000);
    for (const std::string& cell : {std::to_string(row), opened, exact_text(age), income, std::string(region), noise}) {
      (text += cell) += ',';
    }
    text += random.uniform() < logistic(log_odds) ? "1\n" : "0\n";
  }
  return text;
}

Project loans_project(const std::string& path) {
  return {.data = {.path = path}, .roles = {.target = {.column = "bad"}}, .models = {{.binning = {.specials = {-9}}}}};
}

DataLoader loader_of(const std::string& text) {
  return [text](const DataSource& source, const Job&) { return load_text(text, source.reading); };
}

Figures figures_of(const Project& project, const std::string& text) {
  Pipeline pipeline(loader_of(text));
  return build_figures(pipeline, project);
}

std::string repeated_rows(const std::string& cells, int goods, int bads) {
  std::string text;
  for (int i = 0; i < goods + bads; ++i) (text += cells) += i < goods ? ",0\n" : ",1\n";
  return text;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

}  // namespace scorewright::test
