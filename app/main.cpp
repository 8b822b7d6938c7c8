#include <cstdio>
#include <iostream>
#include <span>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include "app/command_line.h"
#include "ui/shell/application.h"

int main(int argc, char** argv) {
  const auto words = std::span(argv, static_cast<std::size_t>(argc)).subspan(1);
  return scorewright::app::run_command_line({words.begin(), words.end()},
                                            {.out = &std::cout,
                                             .err = &std::cerr,
                                             .shows_progress = isatty(fileno(stderr)) != 0,
                                             .open_window = [&](const std::string& file, const std::string& language) {
                                               return scorewright::ui::run_window(argv[0], file, language);
                                             }});
}
