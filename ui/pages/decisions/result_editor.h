#pragma once

#include <QWidget>
#include <functional>

#include "core/options/parameter.h"
#include "core/project/project.h"
#include "core/results/result.h"

namespace scorewright::ui {

/// A part of an analysis's result that is worked by hand, and stands above the rest.
class Instrument : public QWidget {
  Q_OBJECT

 public:
  /// Shows some of a result that is not empty, and takes that out of it.
  virtual void take_from(Result& result, const Arguments& arguments) = 0;

 signals:
  /// As they would be given on the command line. Choices made by key in a row are one step, which is named after its
  /// arguments unless there is a description.
  void arguments_chosen(const std::vector<SavedArgument>& arguments, bool by_key, const Text& description = {});
};

/// Null for an analysis that has none.
Instrument* instrument_for(const std::string& analysis);

}  // namespace scorewright::ui
