// Times the real window on the table that BENCHMARK_TABLE names. It prints figures, and is no test of them.
#include <QApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QTest>
#include <QTimer>
#include <QWidget>
#include <iostream>

#include "core/results/render.h"
#include "tests/ui/workbench.h"
#include "ui/editor/bin_plot.h"
#include "ui/editor/variable_list.h"
#include "ui/pages/scale/grade_plot.h"

namespace scorewright::test {
namespace {

double milliseconds_of(const std::function<void()>& work) {
  QElapsedTimer clock;
  clock.start();
  work();
  return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void print(const char* name, std::vector<double> times) {
  std::ranges::sort(times);
  std::cout << name << ": median " << format_number(times[times.size() / 2], fixed(1)) << " ms, most "
            << format_number(times.back(), fixed(1)) << " ms, of " << times.size() << '\n';
}

/// Sleeps between events, so that waiting takes no core from the work.
void wait_until(const std::function<bool()>& done) {
  QEventLoop loop;
  QTimer timer;
  QObject::connect(&timer, &QTimer::timeout, &loop, [&] {
    if (done()) loop.quit();
  });
  timer.start(2);
  loop.exec();
}

/// The longest gap between the beats of a timer.
class Pulse {
 public:
  Pulse() {
    QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { longest_ = std::max(longest_, clock_.restart()); });
    clock_.start();
    timer_.start(2);
  }
  void print(const std::string& during) {
    std::cout << "GUI thread held, " << during << ": at most " << std::exchange(longest_, 0) << " ms\n";
    clock_.restart();
  }

 private:
  QTimer timer_;
  QElapsedTimer clock_;
  qint64 longest_ = 0;
};

class Window : public Workbench {
 protected:
  void open_table() {
    Project loans = loans_project(qEnvironmentVariable("BENCHMARK_TABLE").toStdString());
    loans.champion_model().binning.specials = {-999};
    document().start(loans);
  }
  void rest() {
    wait_until([&] { return !document().worker().busy() && !window->current_page()->busy(); });
  }

  /// A frame is a move of the pointer that changes the table, with all that follows up to the painted window.
  void time_drag(QWidget* plot, const ui::TableView* view, QPoint from, int pixels, std::vector<double>& frames) {
    press(plot, from);
    for (int step = 4; step <= std::abs(pixels); step += 2) {
      const std::string before = render_csv(view->table());
      const double time = milliseconds_of([&] {
        move(plot, from + QPoint(pixels < 0 ? -step : step, 0));
        QApplication::processEvents();
        QApplication::processEvents();
      });
      if (render_csv(view->table()) != before) frames.push_back(time);
    }
  }

  /// Up to the first new model that is drawn, and up to the final one.
  std::pair<double, double> time_release(QWidget* plot, QPoint at) {
    const ui::SharedResults before = document().results(Stage::Models);
    const double first = milliseconds_of([&] {
      QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, plot->mapTo(window.get(), at));
      wait_until([&] { return document().results(Stage::Models) != before && !window->current_page()->busy(); });
    });
    const double more = milliseconds_of(
        [&] { wait_until([&] { return document().up_to_date(Stage::Models) && !window->current_page()->busy(); }); });
    rest();
    return {first, first + more};
  }
};

TEST_F(Window, Dragging) {
  Pulse pulse;
  print("Opening, up to the model", {milliseconds_of([&] {
          open_table();
          wait_until([&] { return document().up_to_date(Stage::Models); });
        })});
  rest();
  ASSERT_TRUE(model().system.has_value());
  pulse.print("while opening");

  std::vector<double> frames;
  std::vector<double> refits;
  std::vector<double> searches;
  for (const Characteristic& variable : std::vector(rating_system_of(model()).card().characteristics)) {
    if (variable.binning.cuts().size() < 5 || !variable.seen || variable.seen->high < 1000) continue;
    find<ui::VariableList>()->select(variable.name);
    QTest::qWait(400);
    auto* plot = find<ui::BinPlot>();
    const QPoint from = plot->point_at(variable.binning.cuts()[2]);
    time_drag(plot, table("Bin table"), from, 40, frames);
    std::tie(refits.emplace_back(), searches.emplace_back()) = time_release(plot, from + QPoint(40, 0));
  }
  ASSERT_FALSE(refits.empty());
  print("A frame of a dragged cut", frames);
  print("From its release to the refitted model", refits);
  print("From its release to the end of the new search", searches);
  pulse.print("while editing bins");

  for (const char* page : {"data", "model", "performance", "validation", "report", "export", "history", "scale"}) {
    window->show_page(page);
    rest();
    pulse.print(std::string("on going to ") + page);
  }
  frames.clear();
  auto* plot = find<ui::GradePlot>();
  const QPoint from = plot->point_at(rating_system_of(model()).rating.boundaries().back());
  time_drag(plot, table("Master scale"), from, 120, frames);
  print("A frame of a dragged grade boundary", frames);
  print("From its release to the new scale", {time_release(plot, from + QPoint(120, 0)).second});
}

/// The window answers at once. This is the time until the worker is free for other work.
TEST_F(Window, Cancelling) {
  std::vector<double> times;
  for (int delay = 150; times.empty() || !document().up_to_date(); delay += 250) {
    open_table();
    QElapsedTimer clock;
    clock.start();
    wait_until([&] { return clock.elapsed() > delay; });
    times.push_back(milliseconds_of([&] {
      document().worker().cancel();
      document().worker().start([](const Job&, const ui::Worker::Post&) {});
      rest();
    }));
  }
  print("Cancel", times);
}

}  // namespace
}  // namespace scorewright::test
