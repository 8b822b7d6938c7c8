"""A scorecard as Python users build one: baseline.py TABLE.csv

pandas reads, a scikit-learn tree bins each column on all cores, and statsmodels fits one logit on the twenty columns
of greatest IV. There is no stepwise search, calibration or grading. It prints the test Gini.
"""
import sys
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count

import numpy
import pandas
import statsmodels.api
from sklearn.metrics import roc_auc_score
from sklearn.tree import DecisionTreeClassifier

loans = pandas.read_csv(sys.argv[1])
is_bad = loans.pop("bad").to_numpy()
in_training = numpy.random.default_rng(1).uniform(size=len(loans)) >= 0.3


def binned(name):
    """The column's IV, and each loan's WoE."""
    values = loans[name]
    if values.dtype == object:
        rates = pandas.DataFrame({"level": values[in_training], "bad": is_bad[in_training]}).groupby("level").bad.mean()
        values = values.map(rates)
    values = values.to_numpy(dtype=float)
    gaps = numpy.isnan(values)
    usable = in_training & ~gaps
    tree = DecisionTreeClassifier(min_samples_leaf=0.05, max_leaf_nodes=20)
    nodes = tree.fit(values[usable].reshape(-1, 1), is_bad[usable]).tree_
    bins = 1 + numpy.digitize(values, numpy.unique(nodes.threshold[nodes.children_left > 0]))
    bins[gaps] = 0
    counts = 0.5 + numpy.bincount(2 * bins[in_training] + is_bad[in_training], minlength=2 * bins.max() + 2)
    good_shares, bad_shares = (counts[kind::2] / counts[kind::2].sum() for kind in (0, 1))
    woe = numpy.log(good_shares / bad_shares)
    return numpy.sum((good_shares - bad_shares) * woe), woe[bins]


with ThreadPoolExecutor(cpu_count()) as pool:
    columns = sorted(pool.map(binned, loans.columns.drop(["id", "opened"])), key=lambda column: column[0])
terms = numpy.column_stack([numpy.ones(len(loans))] + [woe for _, woe in columns[-20:]])
fit = statsmodels.api.Logit(is_bad[in_training], terms[in_training]).fit(disp=0)
print(2 * roc_auc_score(is_bad[~in_training], fit.predict(terms[~in_training])) - 1)
