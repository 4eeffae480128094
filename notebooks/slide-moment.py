# %% [markdown] lang="en" section="examples" order=22 translates="en-c75c0d38a339"
# # An LSP slide under a moment
#
# A 0.8 kg gripper sits 60 mm to the side of an LSP2080. Slides are small, so a short lever is enough to matter more
# than the weight.
#
# {{ layout("slide-moment") }}
#
# ## The design

# %% [markdown] lang="zh-Hans"
# # 承受力矩的 LSP 滑座
#
# 一个 0.8 kg 的夹爪装在 LSP2080 侧面 60 mm 处。滑座很小，因此很短的力臂就会比重量本身影响更大。
#
# {{ layout("slide-moment") }}
#
# ## 设计

# %% [markdown] lang="zh-Hant"
# # 承受力矩的 LSP 滑座
#
# 一個 0.8 kg 的夾爪裝在 LSP2080 側邊 60 mm 處。滑座很小，因此很短的力臂就會比重量本身影響更大。
#
# {{ layout("slide-moment") }}
#
# ## 設計

# %%
from thkcalc import axis, guide, loads, slide

design = axis.loads("""
title = "Gripper beside an LSP2080 slide"

[motion]
orientation = "horizontal"
stroke = "40 mm"
speed = "100 mm/s"
accel_time = "0.1 s"
cycles_per_minute = 20

[[mass]]
mass = "0.8 kg"
at = ["0 mm", "60 mm", "25 mm"]

[require]
life = "20000 h"

[slide]
part = "LSP2080"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## Force and moment act together {#one-at-a-time-is-not-enough}
#
# The catalog gives one safety factor for a load and another for a moment. Taken alone, the weight looks harmless:

# %% [markdown] lang="zh-Hans"
# ## 力和力矩同时作用
#
# 产品目录对载荷和力矩各给出一个安全系数。单看重量，似乎毫无问题：

# %% [markdown] lang="zh-Hant"
# ## 力與力矩同時作用
#
# 型錄對負荷與力矩各給一個安全係數。單看重量，似乎毫無問題：

# %%
lsp, (gripper,) = result.parts["slide"], design.mass
weight = loads.weight(gripper.mass, gravity=9.80665)
guide.static_safety.work(static_rating=lsp.static_rating, load=weight)
# > 71.25

# %% [markdown] lang="en"
# The safety factor for its roll moment is far lower:

# %% [markdown] lang="zh-Hans"
# 它的滚转力矩所留的余量则小得多：

# %% [markdown] lang="zh-Hant"
# 它的滾轉力矩所留的餘裕則小得多：

# %%
guide.static_safety_moment.work(
    permissible_moment=lsp.moment_c,
    moment=weight * gripper.at[1] / 1000,
)
# > 9.581

# %% [markdown] lang="en"
# The same balls carry both, and during the ramps pitch and yaw as well. The check turns each moment into a load and
# adds them. For slides THK then divides by the load factor, here 1.2.

# %% [markdown] lang="zh-Hans"
# 两者由同一组钢球承受，加减速时还要加上俯仰和偏摆。校核把各力矩换算为载荷后相加。对于滑座，THK 还要再除以负荷系数，这里为 1.2。

# %% [markdown] lang="zh-Hant"
# 兩者由同一組滾珠承受，加減速時還要加上俯仰與偏擺。檢核把各力矩換算為負荷後相加。對於滑座，THK 還要再除以負荷係數，這裡為 1.2。

# %%
slide.modified_static_safety.work(
    static_safety=found["slide.static_safety"],
    load_factor=1.2,
)
# > 6.053

# %% [markdown] lang="en"
# ## Life is the limit
#
# Static safety is still ample, but the life only just meets the requirement. Another 10 mm of offset would fail it.

# %% [markdown] lang="zh-Hans"
# ## 起决定作用的是寿命
#
# 静态安全系数仍然充裕，寿命却只是刚好满足要求。偏置再增加 10 mm 就不通过了。

# %% [markdown] lang="zh-Hant"
# ## 關鍵在於壽命
#
# 靜態安全係數仍然充裕，壽命卻只是剛好滿足要求。偏置再增加 10 mm 就不通過了。

# %%
print(f"Life: {int(found['slide.life_hours'])} h")
print(f"Verdict: {result.verdict} ({result.governing.id})")
# > Life: 25549 h
# > Verdict: pass (slide.life)

# %%
import copy

import matplotlib.pyplot as plt

variant, offsets = copy.deepcopy(design.document), range(20, 141, 4)
figure, axes = plt.subplots()
for model, style in {"LSP2080": "-", "LSP20100": "--", "LSP25100": "-."}.items():
    variant["slide"]["part"], lives = model, []
    for offset in offsets:
        variant["mass"][0]["at"][1] = f"{offset} mm"
        lives.append(axis.check(variant).results["slide.life_hours"].value)
    axes.semilogy(offsets, lives, style, label=model)
axes.axhline(design.require.life.value, color="C3", linestyle=":", label="Required")
axes.plot(
    gripper.at[1],
    found["slide.life_hours"],
    "o",
    color="black",
    label="This design",
)
axes.set(xlabel="Offset to the side [mm]", ylabel="Life [h]")
axes.yaxis.set_major_formatter("{x:.0f}")
axes.legend(ncols=2)
plt.show()

# %% [markdown] lang="en"
# Against roll, the wider LSP25100 gains much more than the longer LSP20100. A large moment is also one of the causes
# of [cage creep](../slides/handling.md#cage-creep), which is why this design has an LSP and not an LS.

# %% [markdown] lang="zh-Hans"
# 对于滚转，更宽的 LSP25100 比更长的 LSP20100 有效得多。较大的力矩也是[保持架偏移](../slides/handling.md#cage-creep)的原因之一，所以本设计选用 LSP 而不是 LS。

# %% [markdown] lang="zh-Hant"
# 對於滾轉，加寬（LSP25100）比加長（LSP20100）有效得多。較大的力矩也是[保持器偏移](../slides/handling.md#cage-creep)的原因之一，所以本設計選用 LSP 而不是 LS。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Life | 寿命 | 壽命
# Verdict | 结论 | 結論
# pass | 通过 | 通過
# Required | 要求值 | 要求值
# This design | 本设计 | 本設計
# Offset to the side | 侧向偏置 | 側向偏置
