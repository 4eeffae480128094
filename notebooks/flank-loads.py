# %% [markdown] lang="en" section="derivations" order=6 translates="en-0deefd77b896"
# # Preload: the load on each side
#
# A preloaded nut has two sets of balls pressed against each other, each with the preload $F_{pr}$. An outside
# load $F$ does not simply add to that: it presses one side harder and relieves the other. Life depends on what
# each side carries.
#
# ## Exactly, from Hertz contact
#
# A ball's force goes with the [3/2 power](preload-release.md) of its squeeze. If the load shifts the nut by $x$
# times the squeeze of the preload, the two sides carry:

# %% [markdown] lang="zh-Hans"
# # 预压：两侧各自的载荷
#
# 有预压的螺母中，两组钢球相互压紧，各承受预压 $F_{pr}$ 。外载荷 $F$ 并非直接与之相加：它使一侧压得更紧，另一侧放松。寿命取决于每一侧实际承受的力。
#
# ## 由赫兹接触求精确解
#
# 钢球的受力与压入量的 [3/2 次方](preload-release.md)成正比。若载荷使螺母移动了预压压入量的 $x$ 倍，两侧的受力为：

# %% [markdown] lang="zh-Hant"
# # 預壓：兩側各自的負荷
#
# 有預壓的螺帽中，兩組滾珠互相壓緊，各承受預壓 $F_{pr}$ 。外部負荷 $F$ 並非直接與之相加：它使一側壓得更緊，另一側放鬆。壽命取決於每一側實際承受的力。
#
# ## 由赫茲接觸求精確解
#
# 滾珠的受力與壓入量的 [3/2 次方](preload-release.md)成正比。若負荷使螺帽移動了預壓壓入量的 $x$ 倍，兩側的受力為：

# %%
from sympy import Tuple

from thkcalc import derive, life

steps = derive.flank_loads()
Tuple(steps["loaded"].expr, steps["relieved"].expr)
# > (F_pr*(x + 1)**(3/2), F_pr*(1 - x)**(3/2))

# %% [markdown] lang="en"
# ## The makers' formula
#
# $F$ is the difference of the two. That is awkward to solve for $x$, but it is nearly a straight line up to $x = 1$,
# where the relieved side lets go at $F = 2^{3/2} F_{pr}$. Take it as straight:

# %% [markdown] lang="zh-Hans"
# ## 制造商的公式
#
# $F$ 是两者之差。由此反解 $x$ 很麻烦，但在 $x = 1$ 之前它几乎是一条直线；到 $x = 1$ 时 $F = 2^{3/2} F_{pr}$ ，放松的一侧脱开。按直线处理：

# %% [markdown] lang="zh-Hant"
# ## 製造商的公式
#
# $F$ 是兩者之差。由此反解 $x$ 很麻煩，但在 $x = 1$ 之前它幾乎是一條直線；到 $x = 1$ 時 $F = 2^{3/2} F_{pr}$ ，放鬆的一側脫離。以直線處理：

# %%
steps["shift"]
# > sqrt(2)*F/(4*F_pr)

# %% [markdown] lang="en"
# Put into the loaded side, that gives the formula of HIWIN and Rexroth. The other side carries $F$ less. Past the
# release load, the loaded side carries $F$ alone.
#
# {{ equation("life.loaded_side") }}
#
# How large is the error of that straight line?

# %% [markdown] lang="zh-Hans"
# 代入受压的一侧，即得 HIWIN 和 Rexroth 的公式；另一侧比它小 $F$ 。超过预压消失的载荷后， $F$ 全由受压的一侧承受。
#
# {{ equation("life.loaded_side") }}
#
# 按直线处理的误差有多大？

# %% [markdown] lang="zh-Hant"
# 代入受壓的一側，即得 HIWIN 與 Rexroth 的公式；另一側比它小 $F$ 。超過預壓消失的負荷後， $F$ 全由受壓的一側承受。
#
# {{ equation("life.loaded_side") }}
#
# 以直線處理的誤差有多大？

# %%
import numpy as np

shift = np.linspace(0, 1, 101)
pressed, relieved = (1 + shift) ** 1.5, (1 - shift) ** 1.5
by_formula = life.loaded_side(pressed - relieved, preload=1, release_load=life.release_load(1))
print(f"Largest excess: {max(by_formula / pressed) - 1:.1%}")
# > Largest excess: 2.5%

# %%
import matplotlib.pyplot as plt

load = np.linspace(0, 4, 201)
loaded = life.loaded_side(load, preload=1, release_load=life.release_load(1))
figure, axes = plt.subplots()
axes.plot(load, loaded, label="Loaded side")
axes.plot(load, life.relieved_side(loaded, load), label="Relieved side")
exact = (pressed - relieved)[::10]
axes.plot(exact, pressed[::10], ".", exact, relieved[::10], ".", color="black")
axes.plot([], [], ".", color="black", label="Exact")
axes.plot(load, load, ":", color="C3", label="Without preload")
axes.set(xlabel="Load ÷ preload", ylabel="Load on a side ÷ preload", xlim=(0, 4))
axes.legend()
plt.show()

# %% [markdown] lang="en"
# ## What it means for a design
#
# The formula errs on the safe side. Under a heavy load, preload adds nothing to it. Under a light one, the
# balls still carry the whole preload, so that it alone sets the life: see [life against
# preload](../examples/preload-life.md).

# %% [markdown] lang="zh-Hans"
# ## 对设计的意义
#
# 该公式偏于安全。重载时，预压不再增加钢球的受力；轻载时，钢球仍承受全部预压，寿命完全由它决定。见[寿命与预压](../examples/preload-life.md)。

# %% [markdown] lang="zh-Hant"
# ## 對設計的意義
#
# 此公式偏於安全。重負荷時，預壓不再增加滾珠的受力；輕負荷時，滾珠仍承受全部預壓，壽命完全由它決定。見[壽命與預壓](../examples/preload-life.md)。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Largest excess | 最大偏大量 | 最大偏大量
# Loaded side | 受载侧 | 受力側
# Relieved side | 卸载侧 | 卸載側
# Exact | 精确解 | 精確解
# Without preload | 无预压 | 無預壓
# Load ÷ preload | 载荷 ÷ 预压 | 負荷 ÷ 預壓
# Load on a side ÷ preload | 单侧受力 ÷ 预压 | 單側受力 ÷ 預壓
