// Builds a scorecard on the German credit data, saves it, and scores one applicant: example LOANS.csv MODEL
#include <iomanip>
#include <iostream>

#include <scorewright/scorewright.h>

int main(int argc, char** argv) try {
  namespace api = scorewright::api;
  const std::vector<std::string> paths(argv + 1, argv + argc);
  api::Model::build(paths.at(0), {{"target", "creditability"}, {"bad", "bad"}, {"cut-off", "520"}}).save(paths.at(1));

  const api::Model model = api::Model::open(paths.at(1));
  api::Record applicant;
  for (const std::string& name : model.inputs()) applicant[name] = {};
  applicant["duration_in_month"] = 48.0;
  const api::Record scored = model.score(applicant);
  std::cout << std::setprecision(17) << std::get<double>(scored.at("score")) << ' ' << std::get<double>(scored.at("pd"))
            << ' ' << std::get<std::string>(scored.at("decision")) << '\n';
  return 0;
} catch (const std::exception& failure) {
  std::cerr << failure.what() << '\n';
  return 1;
}
