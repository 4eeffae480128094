# %% [markdown] lang="en" section="examples" order=21 translates="en-7a6f9dd08776"
# # One HDR rail on a wall
#
# A 25 kg head hangs 150 mm out from a single rail on a wall. Its weight is about 1% of one block's dynamic rating, so
# the guide looks far too large. But the overhang makes a roll moment, which loads the blocks far more than the weight
# does.
#
# {{ layout("wall-guide") }}
#
# ## The design
#
# On a wall, weight acts along −y, and z is the distance out from the rail.

# %% [markdown] lang="zh-Hans"
# # 壁挂安装的单根 HDR 轨道
#
# 一个 25 kg 的机头装在墙面的单根轨道上，向外悬伸 150 mm。其重量仅约为一个滑块额定动载荷的 1%，导轨看似大得多余；但悬伸会产生滚转力矩，它给滑块的载荷远大于重量。
#
# {{ layout("wall-guide") }}
#
# ## 设计
#
# 壁挂安装时，重量沿 −y 方向作用，z 是离开轨道的距离。

# %% [markdown] lang="zh-Hant"
# # 壁掛安裝的單支 HDR 軌道
#
# 一個 25 kg 的機頭裝在牆面的單支軌道上，向外懸伸 150 mm。其重量只約為一個滑塊動額定負荷的 1%，導軌看似大得多餘；但懸伸會產生滾轉力矩，它給滑塊的負荷遠大於重量。
#
# {{ layout("wall-guide") }}
#
# ## 設計
#
# 壁掛安裝時，重量沿 −y 方向作用，z 是離開軌道的距離。

# %%
from thkcalc import axis, guide, loads

design = axis.loads("""
title = "Overhanging load on one wall-mounted HDR20 rail"

[motion]
orientation = "wall"
stroke = "400 mm"
speed = "0.4 m/s"
accel_time = "0.2 s"
cycles_per_minute = 10

[[mass]]
mass = "25 kg"
at = ["0 mm", "0 mm", "150 mm"]

[require]
life = "20000 h"

[guide]
part = "HDR20C2UU+700L"
rails = 1
blocks_per_rail = 2
block_spacing = "150 mm"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## The moment becomes a load
#
# With one rail, each block must resist the roll moment itself. The permissible moment stresses its balls as
# much as the static rating does, and the ratio of the two turns a moment into a load.

# %% [markdown] lang="zh-Hans"
# ## 力矩换算为载荷
#
# 只有一根轨道时，滚转力矩只能由各滑块自身承受。静态容许力矩与额定静载荷在钢球上产生的应力相同，因此可用两者之比把力矩换算为载荷。

# %% [markdown] lang="zh-Hant"
# ## 力矩換算為負荷
#
# 只有一支軌道時，滾轉力矩只能由各滑塊自身承受。靜態容許力矩與靜額定負荷在滾珠上產生的應力相同，因此可用兩者之比把力矩換算為負荷。

# %%
block, (head,) = result.parts["guide"], design.mass
factor = guide.moment_factor.work(
    static_rating=block.static_rating,
    permissible_moment=block.moment_c,
)
factor
# > 0.078736

# %%
weight = loads.weight(head.mass, gravity=9.80665)
guide.moment_load.work(
    moment_factor=factor.value,
    moment=weight * head.at[2] / 1000,
    shares=2,
)
# > 1447.7

# %% [markdown] lang="en"
# That is twelve times the block's share of the weight. The ramps add a small pitch moment, which becomes opposite
# forces on the two blocks.

# %% [markdown] lang="zh-Hans"
# 这是滑块所分担重量的 12 倍。加减速还带来少量俯仰力矩，由滑块间距承受。

# %% [markdown] lang="zh-Hant"
# 這是滑塊所分擔重量的 12 倍。加減速還帶來少量俯仰力矩，由滑塊間距承受。

# %%
print(f"Share of the weight: {weight / 2:.0f} N")
print(f"Peak load: {found['guide.max_load']:.0f} N")
print(f"Life: {int(found['guide.life_hours'])} h")
print(f"Verdict: {result.verdict}")
# > Share of the weight: 123 N
# > Peak load: 1620 N
# > Life: 60673 h
# > Verdict: pass

# %% [markdown] lang="en"
# ## Overhang costs life
#
# Life falls almost with the cube of the overhang. Spreading the two blocks does nothing for roll: shorten the
# overhang, take a larger size, or add a second rail. This guide has normal clearance, so no preload is counted.

# %% [markdown] lang="zh-Hans"
# ## 悬伸量与寿命
#
# 寿命几乎与悬伸量的三次方成反比。拉开两个滑块对滚转没有帮助；应缩短悬伸量、选用更大的规格，或增加一根轨道。该导轨为普通间隙，因此不计预压。

# %% [markdown] lang="zh-Hant"
# ## 懸伸量與壽命
#
# 壽命幾乎與懸伸量的三次方成反比。拉開兩個滑塊對滾轉沒有幫助；應縮短懸伸量、選用更大的規格，或增加一支軌道。此導軌為普通間隙，因此不計預壓。

# %%
import copy

import matplotlib.pyplot as plt

variant, overhangs = copy.deepcopy(design.document), range(50, 401, 10)
figure, axes = plt.subplots()
for model, style in {"HDR15C": "-.", "HDR20C": "-", "HDR25C": "--"}.items():
    variant["guide"]["part"], lives = model, []
    for overhang in overhangs:
        variant["mass"][0]["at"][2] = f"{overhang} mm"
        lives.append(axis.check(variant).results["guide.life_hours"].value)
    axes.semilogy(overhangs, lives, style, label=model)
axes.axhline(design.require.life.value, color="C3", linestyle=":", label="Required")
axes.plot(
    head.at[2],
    found["guide.life_hours"],
    "o",
    color="black",
    label="This design",
)
axes.set(xlabel="Overhang [mm]", ylabel="Life [h]")
axes.yaxis.set_major_formatter("{x:.0f}")
axes.legend(ncols=2)
plt.show()

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Share of the weight | 分担的重量 | 分擔的重量
# Peak load | 峰值载荷 | 峰值負荷
# Life | 寿命 | 壽命
# Verdict | 结论 | 結論
# pass | 通过 | 通過
# Required | 要求值 | 要求值
# This design | 本设计 | 本設計
# Overhang | 悬伸量 | 懸伸量
