#include "core/stats/sorting.h"

#include <algorithm>

#include <hwy/contrib/sort/vqsort.h>

namespace scorewright {

void sort_numbers(std::span<double> values) {
  if (values.size() < 256 || !hwy::Sorter::HaveFloat64()) {
    std::ranges::sort(values);
    return;
  }
  const hwy::Sorter sorter;
  sorter(values.data(), values.size(), hwy::SortAscending());
}

}  // namespace scorewright
