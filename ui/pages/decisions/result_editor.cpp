#include "ui/pages/decisions/result_editor.h"

#include "ui/pages/decisions/bureau_matrix.h"
#include "ui/pages/decisions/payoff_matrix.h"
#include "ui/pages/decisions/strategy_view.h"

namespace scorewright::ui {

ResultEditor* result_editor_for(const std::string& analysis) {
  if (analysis == "cutoff") return new StrategyView;
  if (analysis == "combine") return new BureauMatrix;
  return analysis == "payoff" ? new PayoffMatrix : nullptr;
}

}  // namespace scorewright::ui
