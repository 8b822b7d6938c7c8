#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/methods/binning/woe.h"

// Edits by hand. Each returns valid bins, or throws an `InputError` that says why it cannot be done. A bin keeps its
// missing and special values through an edit. It loses its name and its WoE override when it is split or merged, since
// those were set for a different set of loans.
namespace scorewright {

/// Cut `index` lies between bins `index` and `index + 1`. It must stay between its neighbours.
Binning move_cut(Binning binning, std::size_t index, double value);
Binning add_cut(Binning binning, double value);
/// In any order. Bins whose range is unchanged are kept whole.
Binning set_cuts(Binning binning, std::vector<double> cuts);

/// Ranges must be neighbours. Levels, and missing and special values, can be merged with anything.
Binning merge_bins(Binning binning, std::vector<std::size_t> bins);

/// Moves levels, new ones too, into a bin, or into a new one if `destination` is empty.
Binning move_levels(Binning binning, const std::vector<std::string>& levels, std::optional<std::size_t> destination);

/// Moves all the missing and special values of one bin into another.
Binning move_extras(Binning binning, std::size_t from, std::size_t onto);
/// Gives the missing and special values of an ordinary or shared bin their own bins again.
Binning take_out_extras(Binning binning, std::size_t bin);
/// Adds bins for new special values, and forgets those that are no longer listed.
Binning set_specials(Binning binning, const std::vector<double>& specials);

Binning rename_bin(Binning binning, std::size_t bin, std::string name);
/// An override needs a reason. Without one the observed WoE applies again.
Binning override_woe(Binning binning, std::size_t bin, std::optional<WoeOverride> woe);
/// `bin` matters only under `UnseenRule::ChosenBin`.
Binning set_unseen_rule(Binning binning, UnseenRule rule, std::size_t bin = 0);

/// Moves all levels with fewer than `rows` training rows into one new bin.
Binning pool_rare_levels(Binning binning, const Column& column, const Tally& train, double rows);

/// Splits a bin where that adds most IV, keeping `min_count` rows, a good and a bad on each side. Empty if it cannot.
std::optional<Binning> split_best(const Binning& binning, std::size_t bin, const Column& column, const Tally& train,
                                  double min_count);

}  // namespace scorewright
