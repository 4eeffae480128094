# %% [markdown] lang="en" section="examples" order=20 translates="en-0cb221c11d57"
# # When the support unit governs
#
# A small vertical axis presses parts home with 600 N. A BNK0802's nut takes that with ease. But every newton on the
# nut also goes through the fixed support unit, which is easily forgotten.
#
# {{ layout("support-unit") }}
#
# ## The design
#
# The work pushes up on the tool, along +x. The design applies that force over the whole downward stroke, although the
# real pressing is shorter, so the lives below are
# on the safe side.

# %% [markdown] lang="zh-Hans"
# # 由支承单元决定的情形
#
# 一根小型垂直轴以 600 N 的力压装零件。BNK0802 的螺母承受这个力绰绰有余；但作用在螺母上的力同样全部经过固定侧支承单元，这一点很容易被忽略。
#
# {{ layout("support-unit") }}
#
# ## 设计
#
# 工件沿 +x 方向向上顶压头。实际的压装行程较短，而这里按压装力作用于整个下降行程计算，所以下面的寿命偏于安全。

# %% [markdown] lang="zh-Hant"
# # 由支撐單元決定的情況
#
# 一支小型垂直軸以 600 N 的力壓入零件。BNK0802 的螺帽承受這個力綽綽有餘；但作用在螺帽上的力同樣全部經過固定側支撐單元，這一點很容易被忽略。
#
# {{ layout("support-unit") }}
#
# ## 設計
#
# 工件沿 +x 方向往上頂壓頭。實際的壓裝行程較短，而這裡按壓裝力作用於整個下降行程計算，因此下列壽命偏於安全。

# %%
from thkcalc import axis, parts, screw

design = axis.loads("""
title = "Vertical press on a BNK0802, limited by its support unit"

[motion]
orientation = "vertical"
stroke = "30 mm"
speed = "20 mm/s"
accel_time = "0.1 s"
cycles_per_minute = 2

[[mass]]
mass = "4 kg"
at = ["0 mm", "0 mm", "0 mm"]

[[force]]
force = ["600 N", "0 N", "0 N"]
at = ["0 mm", "0 mm", "0 mm"]
during = "back"

[require]
life = "4000 h"

[screw]
part = "BNK0802-3RRG0+125LC5Y"
mounting = "fixed-supported"
span = "95 mm"
support = "EK"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## Nut against bearing
#
# The peak load is the pressing force, less the weight, plus a little inertia. First the nut, then its EK6 support unit:

# %% [markdown] lang="zh-Hans"
# ## 螺母与轴承的比较
#
# 峰值载荷等于压装力减去重量，再加上少量惯性力。先看螺母，再看它的 EK6 支承单元：

# %% [markdown] lang="zh-Hant"
# ## 螺帽與軸承的比較
#
# 峰值負荷等於壓入力減去重量，再加上少量慣性力。先看螺帽，再看它的 EK6 支撐單元：

# %%
peak = found["screw.max_load"]
screw.static_safety.work(
    static_rating=result.parts["screw"].static_rating,
    axial_load=peak,
)
# > 4.095

# %%
screw.static_safety.work(
    static_rating=result.parts["support"].permissible_load,
    axial_load=peak,
)
# > 3.134

# %% [markdown] lang="en"
# Without impact, THK's lower limit is a range, 1 to 3.5. The nut is above it and passes. The support unit is inside
# it, so the check warns. It also wears out slightly sooner.

# %% [markdown] lang="zh-Hans"
# 无冲击时，THK 给出的下限是一个范围：1 至 3.5。螺母高于此范围，通过；支承单元落在范围之内，所以校核给出警告。它的寿命也略短一些。

# %% [markdown] lang="zh-Hant"
# 無衝擊時，THK 給的下限是一個範圍：1 至 3.5。螺帽高於此範圍，通過；支撐單元落在範圍之內，所以檢核提出警告。它的壽命也略短一些。

# %%
print(f"Verdict: {result.verdict} ({result.governing.id})")
print(f"Nut: {int(found['screw.life_hours'])} h")
print(f"Support unit: {int(found['support.life_hours'])} h")
# > Verdict: warn (support.static)
# > Nut: 5002 h
# > Support unit: 4791 h

# %% [markdown] lang="en"
# ## Every size
#
# In four of the six stock sizes the support unit allows less than the nut. The two 8 mm screws share one unit, and FK
# units
# have the same bearings as EK, so neither a BNK0801 nor an FK6 would help.

# %% [markdown] lang="zh-Hans"
# ## 各个规格
#
# 六个库存规格中有四个的支承单元比螺母弱。两款 8 mm 丝杠使用同一支承单元，FK 的轴承又与 EK 相同，所以这两种替换都无济于事。

# %% [markdown] lang="zh-Hant"
# ## 各個規格
#
# 六個庫存規格中有四個的支撐單元比螺帽弱。兩款 8 mm 螺桿使用同一支撐單元，FK 的軸承又與 EK 相同，所以這兩種替換都沒有幫助。

# %%
import matplotlib.pyplot as plt
import numpy as np

stock = ["BNK0601", "BNK0801", "BNK0802", "BNK1002", "BNK1202", "BNK1402"]
models = {model: parts.resolve(model) for model in stock}
nuts = [part.static_rating for part in models.values()]
units = [part.supports["EK"][0].permissible_load for part in models.values()]
place = np.arange(len(models))
figure, axes = plt.subplots()
axes.bar(place - 0.2, screw.static_safety(nuts, peak), 0.4, label="Nut")
axes.bar(place + 0.2, screw.static_safety(units, peak), 0.4, label="Support unit")
axes.axhline(3.5, color="C3", linestyle="--", label="Passes above")
axes.set_xticks(place, list(models), fontsize=10)
axes.set(ylabel="Static safety factor")
axes.grid(False, axis="x")
axes.legend()
plt.show()

# %% [markdown] lang="en"
# Of the stock sizes, the BNK1002 with its EK8 is the smallest that passes without a warning.

# %% [markdown] lang="zh-Hans"
# 在库存规格中，配用 EK8 的 BNK1002 是没有警告就能通过的最小规格。

# %% [markdown] lang="zh-Hant"
# 在庫存規格中，配用 EK8 的 BNK1002 是沒有警告就能通過的最小規格。

# %%
import copy

larger = copy.deepcopy(design.document)
larger["screw"]["part"] = "BNK1002-3RRG0+143LC5Y"
print(f"Verdict: {axis.check(larger).verdict}")
# > Verdict: pass

# %% [markdown] lang="en"
# Like any vertical screw, it also needs a brake or other fall protection. The lives above are THK's, without preload.
# The check also gives the nut's [life with preload](../choose/preload.md#life); the bearing's preload is not counted.

# %% [markdown] lang="zh-Hans"
# 与所有垂直丝杠一样，它还需要制动器或其他防坠装置。以上寿命按 THK 的公式计算，不含预压。校核还会给出螺母[计入预压的寿命](../choose/preload.md#life)；轴承的预压则不计。

# %% [markdown] lang="zh-Hant"
# 與所有垂直螺桿一樣，它還需要煞車或其他防墜裝置。以上壽命依 THK 的公式計算，不含預壓。檢核還會列出螺帽[計入預壓的壽命](../choose/preload.md#life)；軸承的預壓則不計。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Verdict | 结论 | 結論
# warn | 警告 | 警告
# pass | 通过 | 通過
# Nut | 螺母 | 螺帽
# Support unit | 支承单元 | 支撐單元
# Passes above | 高于此线即通过 | 高於此線即通過
# Static safety factor | 静态安全系数 | 靜態安全係數
