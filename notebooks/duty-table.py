# %% [markdown] lang="en" section="examples" order=14 translates="en-5dcbf1fab9c9"
# # D1: a screw from a duty table
#
# For a machine tool, the motion is seldom known move by move. What is known is how much of the time the screw
# works at each load and speed. This table is Rexroth's example. The lead and the required life are ours; the life
# in hours does not depend on the lead.

# %% [markdown] lang="zh-Hans"
# # D1：按工况表计算丝杠
#
# 机床的运动很少能逐段确定，已知的往往是丝杠在各种载荷和转速下工作的时间比例。这张表取自 Rexroth 的算例。导程和要求寿命是我们自定的；以小时计的寿命与导程无关。

# %% [markdown] lang="zh-Hant"
# # D1：依工況表計算螺桿
#
# 工具機的運動很少能逐段確定，已知的往往是螺桿在各種負荷與轉速下工作的時間比例。這張表取自 Rexroth 的範例。導程與要求壽命是我們自訂的；以小時計的壽命與導程無關。

# %%
from thkcalc import axis

design = axis.loads("""
title = "Rexroth example D1: a screw sized from a duty table"

[[duty]]
axial_load = "50 kN"
speed = "10 rpm"
share = "6 %"

[[duty]]
axial_load = "25 kN"
speed = "30 rpm"
share = "22 %"

[[duty]]
axial_load = "8 kN"
speed = "100 rpm"
share = "47 %"

[[duty]]
axial_load = "2 kN"
speed = "1000 rpm"
share = "25 %"

[conditions]
load_factor = 1

[require]
life = "20000 h"

[screw.ratings]
dynamic_rating = "88.8 kN"
lead = "10 mm"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %%
print(f"Mean speed: {found['screw.mean_speed']:.0f} min⁻¹")
print(f"Mean load: {found['screw.mean_load'] / 1000:.2f} kN")
print(f"Life: {round(found['screw.life_hours'], -2):.0f} h")
# > Mean speed: 304 min⁻¹
# > Mean load: 8.76 kN
# > Life: 57200 h

# %% [markdown] lang="en"
# {{ validation("D1") }}
#
# ## Which row uses up the life?
#
# Each row counts by its revolutions, times the [cube of its load](../derivations/cube-mean.md). The two heavy
# rows make under 3% of the revolutions, and do most of the damage.

# %% [markdown] lang="zh-Hans"
# {{ validation("D1") }}
#
# ## 哪一行最耗寿命？
#
# 每一行的权重是其转数乘以[载荷的三次方](../derivations/cube-mean.md)。两行重载的转数不到 3%，却造成了大部分损伤。

# %% [markdown] lang="zh-Hant"
# {{ validation("D1") }}
#
# ## 哪一列最耗壽命？
#
# 每一列的權重是其轉數乘以[負荷的三次方](../derivations/cube-mean.md)。兩列重負荷的轉數不到 3%，卻造成了大部分損傷。

# %%
import matplotlib.pyplot as plt
import numpy as np

load = np.array([row.axial_load for row in design.duty])
turns = np.array([row.speed.value * row.share for row in design.duty])
damage, rows = turns * load**3, np.arange(len(load))
figure, axes = plt.subplots()
axes.bar(rows - 0.2, 100 * turns / turns.sum(), 0.4, label="Revolutions")
axes.bar(rows + 0.2, 100 * damage / damage.sum(), 0.4, label="Damage")
axes.set_xticks(rows, [f"{value / 1000:g}" for value in load])
axes.set(xlabel="Axial load [kN]", ylabel="Share [%]")
axes.legend()
plt.show()

# %% [markdown] lang="en"
# The verdict is `incomplete`: the example gives nothing to check speed, buckling or static safety with. A duty
# table has no ramps either, so its loads must include inertia.
#
# ## From a spreadsheet
#
# The same table, saved as CSV or XLSX, needs no design file:
#
# ```text title="duty.csv"
# axial_load [kN],speed [rpm],share [%]
# 50,10,6
# 25,30,22
# 8,100,47
# 2,1000,25
# ```
#
# {{ run("thkcalc calc screw.duty_mean_load --table duty.csv") }}
#
# {{ run("thkcalc calc screw.mean_speed --table duty.csv") }}
#
# Then {{ formula("screw.nominal_life") }} and {{ formula("screw.life_hours_at_speed") }} give the hours.

# %% [markdown] lang="zh-Hans"
# 结论为“不完整”：算例没有给出校核转速、压曲和静态安全所需的数据。工况表也没有加减速段，所以表中的载荷须已包含惯性力。
#
# ## 直接用电子表格
#
# 同一张表存为 CSV 或 XLSX 后，不需要设计文件：
#
# ```text title="duty.csv"
# axial_load [kN],speed [rpm],share [%]
# 50,10,6
# 25,30,22
# 8,100,47
# 2,1000,25
# ```
#
# {{ run("thkcalc calc screw.duty_mean_load --table duty.csv") }}
#
# {{ run("thkcalc calc screw.mean_speed --table duty.csv") }}
#
# 再用{{ formula("screw.nominal_life") }}和{{ formula("screw.life_hours_at_speed") }}即可求出小时数。

# %% [markdown] lang="zh-Hant"
# 結論為「不完整」：範例沒有提供檢核轉速、挫曲與靜態安全所需的資料。工況表也沒有加減速段，所以表中的負荷須已包含慣性力。
#
# ## 直接用試算表
#
# 同一張表存成 CSV 或 XLSX 後，不需要設計檔：
#
# ```text title="duty.csv"
# axial_load [kN],speed [rpm],share [%]
# 50,10,6
# 25,30,22
# 8,100,47
# 2,1000,25
# ```
#
# {{ run("thkcalc calc screw.duty_mean_load --table duty.csv") }}
#
# {{ run("thkcalc calc screw.mean_speed --table duty.csv") }}
#
# 再用{{ formula("screw.nominal_life") }}與{{ formula("screw.life_hours_at_speed") }}即可求出時數。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Mean speed | 平均转速 | 平均轉速
# Mean load | 平均载荷 | 平均負荷
# Life | 寿命 | 壽命
# Revolutions | 转数 | 轉數
# Damage | 损伤 | 損傷
# Axial load | 轴向载荷 | 軸向負荷
# Share | 占比 | 占比
