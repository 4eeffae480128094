# %% [markdown] lang="en" section="examples" order=23 translates="en-1060d490217d"
# # Life against preload
#
# THK's life formula counts only the outside load. In a preloaded nut under a light load, the balls carry far more
# than that. How much life does the preload cost?
#
# {{ layout("preload-life") }}
#
# This is the stage that `thkcalc new` starts with: 8 kg on a BNK0802 without clearance. Here its preload is
# given, as 5% of the dynamic rating.

# %% [markdown] lang="zh-Hans"
# # 寿命与预压
#
# THK 的寿命公式只计外载荷。有预压的螺母在轻载时，钢球的受力远大于外载荷。预压要耗掉多少寿命？
#
# {{ layout("preload-life") }}
#
# 本例就是 `thkcalc new` 模板中的工作台：8 kg，由无间隙的 BNK0802 驱动。这里给出了它的预压，为额定动载荷的 5%。

# %% [markdown] lang="zh-Hant"
# # 壽命與預壓
#
# THK 的壽命公式只計外部負荷。有預壓的螺帽在輕負荷時，滾珠的受力遠大於外部負荷。預壓要耗掉多少壽命？
#
# {{ layout("preload-life") }}
#
# 本例就是 `thkcalc new` 範本中的工作台：8 kg，由無間隙的 BNK0802 驅動。這裡填入了它的預壓，為動額定負荷的 5%。

# %%
from thkcalc import axis

design = axis.loads("""
title = "Inspection stage on a BNK0802 with a known preload"

[motion]
stroke = "140 mm"
speed = "60 mm/s"
accel_time = "0.1 s"
cycles_per_minute = 6

[[mass]]
mass = "8 kg"
at = ["0 mm", "20 mm", "40 mm"]

[[force]]
force = ["-30 N", "0 N", "0 N"]
at = ["0 mm", "0 mm", "60 mm"]
during = "out"

[require]
life = "20000 h"

[screw]
part = "BNK0802-3RRG0+235LC5Y"
span = "190 mm"
preload = "5 %"

[guide]
part = "HDR15C1UU+280L"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %%
print(f"Preload: {found['screw.preload']:.0f} N")
print(f"Without preload: {found['screw.life_hours']:.3g} h")
print(f"With preload: {found['screw.life_hours_preloaded']:.0f} h")
# > Preload: 70 N
# > Without preload: 1.15e+06 h
# > With preload: 41836 h

# %% [markdown] lang="en"
# The preload cuts the life to about 4% of THK's figure. Each side of the nut carries [about the
# preload](../derivations/flank-loads.md),
# whichever way the table moves, and the nut fails when [either side](../derivations/weibull.md) does.
#
# ## If the preload is not known
#
# Our sources do not give the preload of a BNK, so we try several values, up to the 10% that THK advises as the maximum.

# %% [markdown] lang="zh-Hans"
# 计入预压后，寿命只有 THK 公式结果的 4% 左右。无论去程还是回程，螺母的两侧都承受着[接近预压的力](../derivations/flank-loads.md)，而且[任一侧](../derivations/weibull.md)失效，寿命即告结束。
#
# ## 预压未知时
#
# 我们的资料没有给出 BNK 的预压，因此在 THK 建议的上限 10% 以内逐一试算。

# %% [markdown] lang="zh-Hant"
# 計入預壓後，壽命只有 THK 公式結果的 4% 左右。無論去程或回程，螺帽的兩側都承受著[接近預壓的力](../derivations/flank-loads.md)，而且[任一側](../derivations/weibull.md)失效，壽命即告結束。
#
# ## 預壓未知時
#
# 我們的資料沒有給出 BNK 的預壓，因此在 THK 建議的上限 10% 以內逐一試算。

# %%
import copy


def hours(percent):
    changed = copy.deepcopy(design.document)
    changed["screw"]["preload"] = f"{percent} %"
    return axis.check(changed).results["screw.life_hours_preloaded"].value


for percent in (2, 5, 10):
    print(f"{percent}%: {hours(percent):.0f} h")
# > 2%: 371563 h
# > 5%: 41836 h
# > 10%: 5855 h

# %%
import matplotlib.pyplot as plt
import numpy as np

shares = np.linspace(0.25, 10, 40)
figure, axes = plt.subplots()
axes.semilogy(shares, [hours(share) for share in shares], label="With preload")
axes.axhline(found["screw.life_hours"], color="C1", linestyle=":", label="Without preload")
axes.axhline(design.require.life.value, color="C3", linestyle="--", label="Required")
axes.plot(5, hours(5), "o", color="C0")
axes.set(xlabel="Preload ÷ dynamic rating [%]", ylabel="Life [h]", xlim=(0, 10))
axes.yaxis.set_major_formatter("{x:,.0f}")
axes.legend(loc="center right", bbox_to_anchor=(1, 0.7))
plt.show()

# %% [markdown] lang="en"
# The stage lasts its 20,000 h at 5%, and not at 10%. Without `preload`, a check takes 5% as [our
# estimate](../choose/preload.md#life). If that falls short it warns, and says up to what preload the life is met:
# that is the figure to ask THK about.
#
# A larger nut gains less than you would expect, since its preload grows with its rating. A longer lead does help,
# because it takes fewer turns. So does a nut with clearance, if the axis can tolerate the backlash.

# %% [markdown] lang="zh-Hans"
# 预压为 5% 时能达到 20,000 h，10% 时则不能。未给出 `preload` 时，校核按[我们的估计值](../choose/preload.md#life) 5% 计算；若寿命不足则给出警告，并指出预压不超过多少才能满足要求。这正是应向 THK 询问的数值。
#
# 加大螺母的效果不如预期，因为预压随额定载荷一起增大。加大导程则有效，因为转数减少了。若该轴允许反向间隙，也可改用有间隙的螺母。

# %% [markdown] lang="zh-Hant"
# 預壓為 5% 時能達到 20,000 h，10% 時則不能。未填 `preload` 時，檢核以[我們的估計值](../choose/preload.md#life) 5% 計算；若壽命不足則提出警告，並指出預壓不超過多少才能滿足要求。這正是應向 THK 洽詢的數值。
#
# 加大螺帽的效果不如預期，因為預壓隨額定負荷一起增加。加大導程則有效，因為轉數減少了。若該軸容許背隙，也可改用有間隙的螺帽。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Preload | 预压 | 預壓
# Without preload | 不计预压 | 不計預壓
# With preload | 计入预压 | 計入預壓
# Required | 要求值 | 要求值
# Preload ÷ dynamic rating | 预压 ÷ 额定动载荷 | 預壓 ÷ 動額定負荷
# Life | 寿命 | 壽命
