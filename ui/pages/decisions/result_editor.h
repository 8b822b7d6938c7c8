#pragma once

#include <QWidget>
#include <functional>

#include "core/options/parameter.h"
#include "core/project/project.h"
#include "core/results/result.h"

namespace scorewright::ui {

/// An interactive part of an analysis's result, shown above the rest of the result.
class ResultEditor : public QWidget {
  Q_OBJECT

 public:
  /// Shows part of `result`, which is not empty, and removes that part from it.
  virtual void take_from(Result& result, const Arguments& arguments) = 0;

 signals:
  /// The arguments are spelt as on the command line. Consecutive keyboard changes (`by_key`) merge into one undo step,
  /// which is named after the arguments unless there is a description.
  void arguments_chosen(const std::vector<SavedArgument>& arguments, bool by_key, const Text& description = {});
};

/// Null for an analysis that has none.
ResultEditor* result_editor_for(const std::string& analysis);

}  // namespace scorewright::ui
