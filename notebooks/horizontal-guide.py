# %% [markdown] lang="en" section="examples" order=10 translates="en-5ae694e9aeb8"
# # A horizontal table on four blocks (G1)
#
# A table carries 800 kg off center and 500 kg in the middle, on two rails with two HSR35LA blocks each. It starts
# hard and stops gently. Which block wears out first, and when? This is THK's own example, so its printed results
# close the page.
#
# {{ layout("horizontal-guide") }}
#
# ## The design
#
# THK's example dates from 2006, and [HSR](../hsr/index.md) has been given higher ratings since. To reproduce the
# printed figures, the [design file](../use/design-file.md) gives the old ratings in place of a part number. The cycle
# rate
# and the required life are our additions; they change none of the printed values.

# %% [markdown] lang="zh-Hans"
# # 四个滑块的水平工作台（G1）
#
# 工作台装在两根轨道上，每根轨道有两个 HSR35LA 滑块，台上有偏置的 800 kg 和居中的 500 kg。它启动急、停止缓。哪个滑块最先达到寿命？何时达到？这是 THK 自己的算例，页末列出其刊载的结果。
#
# {{ layout("horizontal-guide") }}
#
# ## 设计
#
# THK 的这个算例出自 2006 年版，此后 [HSR](../hsr/index.md) 的额定值已经提高。为了重现刊载的数值，[设计文件](../use/design-file.md)不写型号，而是直接给出当时的额定值。循环次数和要求寿命是我们补充的，不影响任何刊载值。

# %% [markdown] lang="zh-Hant"
# # 四個滑塊的水平工作台（G1）
#
# 工作台裝在兩支軌道上，每支軌道有兩個 HSR35LA 滑塊，台上有偏置的 800 kg 與置中的 500 kg。它啟動急、停止緩。哪個滑塊最先達到壽命？何時達到？這是 THK 自己的範例，頁末列出其刊載的結果。
#
# {{ layout("horizontal-guide") }}
#
# ## 設計
#
# THK 的這個範例出自 2006 年版，此後 [HSR](../hsr/index.md) 的額定值已經提高。為了重現刊載的數值，[設計檔](../use/design-file.md)不寫型號，而是直接給出當時的額定值。循環次數與要求壽命是我們補上的，不影響任何刊載值。

# %%
from thkcalc import axis, guide

design = axis.loads("""
title = "THK example G1: horizontal table on four HSR35LA blocks"

[motion]
orientation = "horizontal"
stroke = "1450 mm"
speed = "0.5 m/s"
accel_time = "0.05 s"
decel_time = "0.15 s"
cycles_per_minute = 6

[[mass]]
mass = "800 kg"
at = ["120 mm", "50 mm", "350 mm"]

[[mass]]
mass = "500 kg"
at = ["0 mm", "0 mm", "200 mm"]

[conditions]
load_factor = 1.5
gravity = "9.8 m/s^2"

[require]
life = "15000 h"

[guide]
rails = 2
blocks_per_rail = 2
block_spacing = "600 mm"
rail_spacing = "400 mm"

[guide.ratings]
name = "HSR35LA"
dynamic_rating = "50.2 kN"
static_rating = "81.4 kN"
rolling_element = "ball"
rating_distance = "50 km"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## The load on each block
#
# The weight is shared equally. Its offsets and the inertia of the tall masses then shift load from block to block.
# Blocks 1 and 2 are on the +y rail; 2 and 3 are at the +x end.

# %% [markdown] lang="zh-Hans"
# ## 各滑块的载荷
#
# 重量由各滑块均分；重心的偏置和高处质量的惯性力再使载荷在滑块之间转移。滑块 1、2 在 +y 侧的轨道上，滑块 2、3 在 +x 端。

# %% [markdown] lang="zh-Hant"
# ## 各滑塊的負荷
#
# 重量由各滑塊平均分擔；質心的偏置與高處質量的慣性力再使負荷在滑塊之間轉移。滑塊 1、2 在 +y 側的軌道上，滑塊 2、3 在 +x 端。

# %%
import matplotlib.pyplot as plt
import numpy as np

figure, axes = plt.subplots()
for block in [1, 2, 3, 4]:
    loads = [load.value for load in result.phase_loads[f"guide.block_{block}"][:6]]
    axes.bar(np.arange(6) + (block - 2.5) * 0.2, loads, 0.2, label=f"Block {block}")
axes.set_xticks(
    range(6),
    [f"{way}\n{part}" for way in ["Out", "Back"] for part in ["start", "run", "stop"]],
)
axes.set(ylabel="Equivalent load [N]")
axes.grid(False, axis="x")
axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=4)
plt.show()

# %% [markdown] lang="en"
# ## Static safety
#
# The peak is on block 2 as the table starts back, when the masses lean toward +x. It lasts only 12.5 mm, but one
# overload is enough to dent a raceway.

# %% [markdown] lang="zh-Hans"
# ## 静态安全系数
#
# 峰值出现在回程启动时的滑块 2 上，此时质量向 +x 方向倾压。它只持续 12.5 mm，但一次过载就足以在滚动面上留下压痕。

# %% [markdown] lang="zh-Hant"
# ## 靜態安全係數
#
# 峰值出現在回程啟動時的滑塊 2，此時質量往 +x 方向傾壓。它只持續 12.5 mm，但一次過載就足以在滾動面上留下壓痕。

# %%
ratings = design.guide.ratings
guide.static_safety.work(
    static_rating=ratings.static_rating,
    load=found["guide.max_load"],
)
# > 10.22

# %% [markdown] lang="en"
# ## Life
#
# Fatigue weighs each load by its distance, so the long run at constant speed sets the mean.

# %% [markdown] lang="zh-Hans"
# ## 寿命
#
# 疲劳按距离对各载荷加权，因此平均载荷主要由较长的匀速段决定。

# %% [markdown] lang="zh-Hant"
# ## 壽命
#
# 疲勞依距離對各負荷加權，因此平均負荷主要由較長的等速段決定。

# %%
for block in [1, 2, 3, 4]:
    print(f"Block {block}: {found[f'guide.block_{block}_mean_load']:.0f} N")
# > Block 1: 2940 N
# > Block 2: 4492 N
# > Block 3: 3520 N
# > Block 4: 1985 N

# %% [markdown] lang="en"
# The worst block sets the life of the axis. Block 4 would last eleven times as long, so try moving the 800 kg toward
# the center before you choose a larger guide.

# %% [markdown] lang="zh-Hans"
# 整根轴的寿命由最不利的滑块决定。滑块 4 的寿命是它的 11 倍，因此在加大导轨之前，应先考虑把 800 kg 移到中央。

# %% [markdown] lang="zh-Hant"
# 整支軸的壽命由最不利的滑塊決定。滑塊 4 的壽命是它的 11 倍，因此在加大導軌之前，應先考慮把 800 kg 移到中央。

# %%
guide.modified_life.work(
    modification_factor=1 / design.conditions.load_factor,
    dynamic_rating=ratings.dynamic_rating,
    load=found["guide.mean_load"],
)
# > 20673

# %% [markdown] lang="en"
# ## Beside THK's figures
#
# {{ validation("G1") }}
#
# As in THK's example, no `preload` is given. The verdict of the check is `incomplete`: without the lengths of block
# and rail, it
# cannot tell whether they fit.

# %% [markdown] lang="zh-Hans"
# ## 与 THK 的数值对照
#
# {{ validation("G1") }}
#
# 与 THK 的算例一样，这里没有给出 `preload`。校核结论为“不完整”：没有滑块和轨道的长度，就无法判断它们是否装得下。

# %% [markdown] lang="zh-Hant"
# ## 與 THK 的數值對照
#
# {{ validation("G1") }}
#
# 與 THK 的範例一樣，這裡沒有填 `preload`。檢核結論為「不完整」：沒有滑塊與軌道的長度，就無法判斷它們是否裝得下。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Block | 滑块 | 滑塊
# Out | 去程 | 去程
# Back | 回程 | 回程
# start | 加速 | 加速
# run | 匀速 | 等速
# stop | 减速 | 減速
# Equivalent load | 等效载荷 | 等效負荷
