# %% [markdown] lang="en" section="examples" order=24 translates="en-f559e7aa913e"
# # An indexing press
#
# A table indexes a tray three times by 100 mm, stands while a ram presses on it with 18 kN, and returns empty. No
# single stroke describes that, so the cycle is written as [steps](../use/design-file.md#steps).
#
# {{ figure("indexing-press", caption="examples.figure_press") }}
#
# The tray and the ram name the steps in which they act. The press has a step of its own, because a step's name
# covers both its move and its dwell.

# %% [markdown] lang="zh-Hans"
# # 分度压装工作台
#
# 工作台载着托盘分三次各前进 100 mm，停下承受压头 18 kN 的压力，然后空载返回。这无法用单一行程描述，所以把循环写成若干[步骤](../use/design-file.md#steps)。
#
# {{ figure("indexing-press", caption="examples.figure_press") }}
#
# 托盘和压头各自写明在哪些步骤中起作用。压装单列为一步，因为步骤名同时涵盖该步的移动和停留。

# %% [markdown] lang="zh-Hant"
# # 分度壓裝工作台
#
# 工作台載著托盤分三次各前進 100 mm，停下承受壓頭 18 kN 的壓力，然後空載返回。這無法以單一行程描述，所以把循環寫成數個[步驟](../use/design-file.md#steps)。
#
# {{ figure("indexing-press", caption="examples.figure_press") }}
#
# 托盤與壓頭各自寫明在哪些步驟中作用。壓裝單獨列為一步，因為步驟名稱同時涵蓋該步的移動與停留。

# %%
from thkcalc import axis

design = axis.loads("""
title = "Indexing table under a press"

[motion]
accel_time = "0.1 s"

[[step]]
name = "index"
move = "100 mm"
move_time = "0.5 s"
dwell = "0.6 s"
repeat = 3

[[step]]
name = "press"
dwell = "1.5 s"

[[step]]
name = "home"
move = "-300 mm"
speed = "400 mm/s"
dwell = "1 s"

[[mass]]
name = "table"
mass = "40 kg"
at = ["0 mm", "0 mm", "30 mm"]

[[mass]]
name = "tray"
mass = "15 kg"
at = ["0 mm", "0 mm", "80 mm"]
during = ["index", "press"]

[[force]]
name = "ram"
force = ["0 kN", "0 kN", "-18 kN"]
at = ["60 mm", "0 mm", "100 mm"]
during = "press"

[conditions]
load_factor = 1.5
friction = 0.003
drag = "25 N"

[require]
life = "20000 h"
static_safety = 3

[screw]
part = "BNK1510-5.6G0+521LC5Y"

[guide]
part = "HSR20A3SS+760L"
rails = 2
block_spacing = "160 mm"
rail_spacing = "220 mm"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## The cycle
#
# Each index has 0.5 s, with ramps of 0.1 s, so it runs at 100 mm ÷ 0.4 s = 250 mm/s. With no `cycles_per_minute`,
# the steps start again at once.

# %% [markdown] lang="zh-Hans"
# ## 循环
#
# 每次分度用时 0.5 s，加减速各 0.1 s，所以速度为 100 mm ÷ 0.4 s = 250 mm/s。未给出 `cycles_per_minute`，各步骤结束后立即重新开始。

# %% [markdown] lang="zh-Hant"
# ## 循環
#
# 每次分度費時 0.5 s，加減速各 0.1 s，所以速度為 100 mm ÷ 0.4 s = 250 mm/s。未填 `cycles_per_minute`，各步驟結束後立即重新開始。

# %%
print(f"Cycle: {sum(phase.time for phase in result.phases):.2f} s")
print(f"Peak thrust: {found['drive.peak_force']:.0f} N")
print(f"RMS thrust: {found['drive.rms_force']:.1f} N")
# > Cycle: 6.65 s
# > Peak thrust: 186 N
# > RMS thrust: 52.2 N

# %%
import matplotlib.pyplot as plt
import numpy as np

edges = np.cumsum([0, *(phase.time for phase in result.phases)])
figure, (upper, lower) = plt.subplots(2, sharex=True, figsize=(6.4, 4.4))
for axes, name, color in ((upper, "drive.axial_load", "C0"), (lower, "guide.block_3", "C1")):
    axes.stairs([load.value for load in result.phase_loads[name]], edges, color=color, linewidth=1.8)
upper.set(ylabel="Thrust [N]")
lower.set(xlabel="Time [s]", ylabel="Front block [N]", xlim=(0, edges[-1]))
plt.show()

# %% [markdown] lang="en"
# The thrust peaks on the empty return, which has the hardest ramps. The ram presses across the travel, so its force
# goes into the blocks and not into the screw.
#
# ## The blocks
#
# All six share the ram's force, 3000 N each, and the weight, 90 N each. Its 60 mm offset makes 1080 N·m, which
# [only the four outer blocks carry](../derivations/block-share.md): about 1700 N more on each front one.

# %% [markdown] lang="zh-Hans"
# 推力的峰值出现在空载返回时，因为那时加速度最大。压头的力不经过丝杠，全由滑块承受。
#
# ## 滑块
#
# 六个滑块平分压头的力（各 3000 N）和重量（各 90 N）。压头偏心 60 mm，产生 1080 N·m 的力矩，[只由两端的四个滑块承受](../derivations/block-share.md)：前端的每个滑块再增加约 1700 N。

# %% [markdown] lang="zh-Hant"
# 推力的峰值出現在空載返回時，因為那時加速度最大。壓頭的力不經過螺桿，全由滑塊承受。
#
# ## 滑塊
#
# 六個滑塊平分壓頭的力（各 3000 N）與重量（各 90 N）。壓頭偏心 60 mm，產生 1080 N·m 的力矩，[只由兩端的四個滑塊承受](../derivations/block-share.md)：前端的每個滑塊再增加約 1700 N。

# %%
print(f"Peak load: {found['guide.max_load']:.0f} N")
print(f"Static safety: {found['guide.static_safety']:.1f}")
print(f"Mean load: {found['guide.mean_load']:.0f} N")
# > Peak load: 4777 N
# > Static safety: 5.7
# > Mean load: 80 N

# %% [markdown] lang="en"
# The ram acts at rest, so it sets the static safety and has no part in the mean load. Size this guide by its
# static rating. The life formula counts only rolling: it says nothing of millions of pressings on one spot, so
# ask THK about those, or let an anvil take the ram's force.

# %% [markdown] lang="zh-Hans"
# 压头在静止时作用，所以它决定静态安全系数，而不计入平均载荷。这种导轨应按额定静载荷选型。寿命公式只计滚动，并不涉及在同一位置的数百万次压装；对此请咨询 THK，或改由砧座承受压头的力。

# %% [markdown] lang="zh-Hant"
# 壓頭在靜止時作用，所以它決定靜態安全係數，而不計入平均負荷。這種導軌應依靜額定負荷選型。壽命公式只計滾動，並不涉及在同一位置的數百萬次壓裝；對此請洽詢 THK，或改由砧座承受壓頭的力。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Cycle | 循环时间 | 循環時間
# Peak thrust | 峰值推力 | 峰值推力
# RMS thrust | 有效推力 | 有效推力
# Thrust | 推力 | 推力
# Time | 时间 | 時間
# Front block | 前端滑块 | 前端滑塊
# Peak load | 峰值载荷 | 峰值負荷
# Static safety | 静态安全系数 | 靜態安全係數
# Mean load | 平均载荷 | 平均負荷
