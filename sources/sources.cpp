#include "sources/sources.h"

#include <QFile>
#include <algorithm>

#include "core/base/error.h"
#include "sources/database.h"
#include "sources/retail_example.h"

namespace scorewright {
namespace {
constexpr std::string_view kScheme = "example:";

Project project_on(const char* path, Target target) {
  return {.data = {.path = path}, .roles = {.target = std::move(target)}};
}
}  // namespace

const std::vector<Example>& examples() {
  static const std::vector<Example> all{
      {.path = "example:taiwan",
       .title = Text::tr("Taiwanese credit cards"),
       .summary = Text::tr("30,000 card holders with six months of bills and payments."),
       .credit = Text::verbatim("I-Cheng Yeh, UCI Machine Learning Repository, doi:10.24432/C55S3H, CC BY 4.0"),
       .project = project_on("example:taiwan", {.column = "default_payment_next_month"})},
      {.path = "example:german",
       .title = Text::tr("German consumer loans"),
       .summary = Text::tr("1,000 applications, mostly described by categories."),
       .credit = Text::verbatim("Hans Hofmann, UCI Machine Learning Repository, doi:10.24432/C5NC77, CC BY 4.0"),
       .project = project_on("example:german", {.column = "creditability", .bad = {"bad"}})},
      {.path = "example:polish",
       .title = Text::tr("Polish companies"),
       .summary = Text::tr("5,910 firms with 64 financial ratios, and bankruptcy a year later."),
       .credit = Text::verbatim("Sebastian Tomczak, UCI Machine Learning Repository, doi:10.24432/C5F600, CC BY 4.0"),
       .project = project_on("example:polish", {.column = "class"})},
      {.path = kRetailExample,
       .title = Text::tr("A simulated retail book"),
       .summary = Text::tr("12,000 loans with bureau scores, history and recoveries. Every page is filled in."),
       .credit = Text::tr("Simulated with known parameters. No loan in it is real."),
       .project = retail_project()}};
  return all;
}

const Example* example_at(std::string_view path) {
  const auto found = std::ranges::find(examples(), path, &Example::path);
  return found == examples().end() ? nullptr : &*found;
}

Input open_input(const std::string& path, ReadOptions& reading, const Job& job) {
  if (is_database(path)) {
    reading = {.encoding = "UTF-8",
               .separator = ",",
               .decimal = ".",
               .header_row = 1,
               .date_format = reading.date_format,
               .missing = reading.missing,
               .literal_markers = reading.literal_markers,
               .types = reading.types,
               .query = reading.query};
    return memory_input(path, query_database(path, reading.query, job));
  }
  if (!path.starts_with(kScheme)) return file_input(path);
  if (auto text = retail_table(path)) return memory_input(path, std::move(*text));
  QFile file(QString::fromStdString(":/examples/" + path.substr(kScheme.size()) + ".csv"));
  if ((example_at(path) == nullptr && path != kExampleScale) || !file.open(QIODevice::ReadOnly)) {
    std::vector<std::string> paths(examples().size());
    std::ranges::transform(examples(), paths.begin(), &Example::path);
    throw InputError(Text::tr("There is no example \"%1\". The examples are %2.").with(path, Text::names(paths)));
  }
  return memory_input(path, file.readAll().toStdString());
}

LoadedTable load_source(const DataSource& source, const Job& job) {
  ReadOptions reading = source.reading;
  const Input input = open_input(source.path, reading, job);
  return read_table(input, reading, job);
}

}  // namespace scorewright
