# %% [markdown] lang="en" section="examples" order=11 translates="en-654b5be5b6b1"
# # A vertical lift on four blocks (G2)
#
# A lift raises 100 kg and comes down empty, on two rails with two HSR25CA blocks each. The drive carries all of the
# weight, yet the blocks are far from unloaded. This is THK's own example.
#
# {{ layout("vertical-guide") }}
#
# ## The design
#
# The design gives the ratings of 2006, as THK's example does; today's [HSR](../hsr/index.md) is rated higher. On a
# vertical axis `out` is up, so the payload has `during = "out"`. The speed, cycle rate, rail spacing and
# required life are our additions; they change none of the printed values.

# %% [markdown] lang="zh-Hans"
# # 四个滑块的垂直升降台（G2）
#
# 升降台装在两根轨道上，每根轨道有两个 HSR25CA 滑块；它载着 100 kg 上升，空载下降。重量全部由驱动装置承担，滑块却远非不受力。这是 THK 自己的算例。
#
# {{ layout("vertical-guide") }}
#
# ## 设计
#
# 与 THK 的算例一样，这里用的是 2006 年版的额定值；现行 [HSR](../hsr/index.md) 的额定值更高。垂直轴的 `out` 是上升，所以工件写作 `during = "out"`。速度、循环次数、轨道间距和要求寿命是我们补充的，不影响任何刊载值。

# %% [markdown] lang="zh-Hant"
# # 四個滑塊的垂直升降台（G2）
#
# 升降台裝在兩支軌道上，每支軌道有兩個 HSR25CA 滑塊；它載著 100 kg 上升，空載下降。重量全部由驅動裝置承擔，滑塊卻絕非不受力。這是 THK 自己的範例。
#
# {{ layout("vertical-guide") }}
#
# ## 設計
#
# 與 THK 的範例一樣，這裡用的是 2006 年版的額定值；現行 [HSR](../hsr/index.md) 的額定值更高。垂直軸的 `out` 是上升，所以工件寫成 `during = "out"`。速度、循環次數、軌道間距與要求壽命是我們補上的，不影響任何刊載值。

# %%
from thkcalc import axis, guide

design = axis.loads("""
title = "THK example G2: vertical lift on four HSR25CA blocks"

[motion]
orientation = "vertical"
stroke = "1000 mm"
speed = "0.2 m/s"
cycles_per_minute = 4

[[mass]]
mass = "200 kg"
at = ["0 mm", "50 mm", "150 mm"]

[[mass]]
mass = "100 kg"
at = ["0 mm", "50 mm", "250 mm"]

[[mass]]
mass = "100 kg"
at = ["0 mm", "80 mm", "280 mm"]
during = "out"

[conditions]
load_factor = 1.2
gravity = "9.8 m/s^2"

[require]
life = "20000 h"

[guide]
rails = 2
blocks_per_rail = 2
block_spacing = "300 mm"
rail_spacing = "400 mm"

[guide.ratings]
name = "HSR25CA"
dynamic_rating = "19.9 kN"
static_rating = "34.4 kN"
rolling_element = "ball"
rating_distance = "50 km"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## Loads from moments alone
#
# The masses hang in front of the drive and to one side of it. Their weight pulls the upper blocks off the rails,
# presses the lower ones on, and pushes both pairs sideways. All four carry the same magnitude: one value going up, a
# lower one coming down.

# %% [markdown] lang="zh-Hans"
# ## 载荷全部来自力矩
#
# 各质量悬在驱动装置的前方并偏向一侧。其重量把上方的滑块拉离轨道，把下方的滑块压向轨道，并把两对滑块推向侧面。四个滑块的载荷大小相同：上升时较大，下降时较小。

# %% [markdown] lang="zh-Hant"
# ## 負荷全部來自力矩
#
# 各質量懸在驅動裝置的前方並偏向一側。其重量把上方的滑塊拉離軌道，把下方的滑塊壓向軌道，並把兩對滑塊推向側面。四個滑塊的負荷大小相同：上升時較大，下降時較小。

# %%
up, down, at_rest = (load.value for load in result.phase_loads["guide.block_1"])
mean = guide.mean_load.work(load=[up, down], distance=[design.motion.stroke] * 2)
mean
# > 1495.1

# %%
guide.modified_life.work(
    modification_factor=1 / design.conditions.load_factor,
    dynamic_rating=design.guide.ratings.dynamic_rating,
    load=mean.value,
)
# > 68227

# %% [markdown] lang="en"
# ## Spread the blocks
#
# Both moments become forces on the upper and lower blocks, with the block spacing as their lever. So twice the
# spacing halves every load and gives eight times the life. The
# rail spacing does nothing here.

# %% [markdown] lang="zh-Hans"
# ## 拉开滑块间距
#
# 两个力矩都由滑块间距承受，因此间距加倍，所有载荷减半，寿命变为八倍。轨道间距在这里不起作用。

# %% [markdown] lang="zh-Hant"
# ## 拉開滑塊間距
#
# 兩個力矩都由滑塊間距承受，因此間距加倍，所有負荷減半，壽命變為八倍。軌道間距在這裡沒有作用。

# %%
import copy

import matplotlib.pyplot as plt

variant, spacings, lives = copy.deepcopy(design.document), range(150, 451, 10), []
for spacing in spacings:
    variant["guide"]["block_spacing"] = f"{spacing} mm"
    lives.append(axis.check(variant).results["guide.life"].value)
figure, axes = plt.subplots()
axes.plot(spacings, lives)
axes.plot(
    design.guide.block_spacing,
    found["guide.life"],
    "o",
    color="black",
    label="This design",
)
axes.set(xlabel="Block spacing [mm]", ylabel="Life [km]", ylim=(0, None))
axes.legend()
plt.show()

# %% [markdown] lang="en"
# ## Beside THK's figures
#
# {{ validation("G2") }}
#
# THK's example has no ramps, and the check warns of that. Give a real lift its `accel_time`: inertia adds to the
# weight. As in THK's example, no `preload` is given.

# %% [markdown] lang="zh-Hans"
# ## 与 THK 的数值对照
#
# {{ validation("G2") }}
#
# THK 的算例没有加减速段，校核对此会给出警告。实际的升降台请给出 `accel_time`，因为惯性力会叠加在重量上。与 THK 的算例一样，这里没有给出 `preload`。

# %% [markdown] lang="zh-Hant"
# ## 與 THK 的數值對照
#
# {{ validation("G2") }}
#
# THK 的範例沒有加減速段，檢核對此會提出警告。實際的升降台請提供 `accel_time`，因為慣性力會疊加在重量上。與 THK 的範例一樣，這裡沒有填 `preload`。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# This design | 本设计 | 本設計
# Block spacing | 滑块间距 | 滑塊間距
# Life | 寿命 | 壽命
