# %% [markdown] lang="en" section="derivations" order=4 translates="en-9c85c8b48eb6"
# # Life in hours
#
# The life formulas give a distance for a guide, and revolutions for a screw, but a maintenance plan needs hours. The
# catalogs convert with the constants 2, 60 and $10^6$. This page shows where each comes from.
#
# ## A guide
#
# One cycle runs the stroke $\ell_s$ out and back. At $n_1$ cycles a minute, the life $L_{10}$ is used up after $L_h$
# hours. Written with its units:

# %% [markdown] lang="zh-Hans"
# # 寿命时间
#
# 导轨的疲劳按距离计，丝杠按转数计，维护计划却按小时排。产品目录用 2、60 和 $10^6$ 来换算，本页说明这些常数的由来。
#
# ## 导轨
#
# 一个循环是沿行程 $\ell_s$ 往返一次。每分钟 $n_1$ 个循环时，寿命 $L_{10}$ 在 $L_h$ 小时后耗尽。连同单位写出：

# %% [markdown] lang="zh-Hant"
# # 壽命時間
#
# 導軌的疲勞以距離計，螺桿以轉數計，保養計畫卻以小時安排。型錄用 2、60 與 $10^6$ 來換算，本頁說明這些常數的由來。
#
# ## 導軌
#
# 一個循環是沿行程 $\ell_s$ 往返一次。每分鐘 $n_1$ 個循環時，壽命 $L_{10}$ 在 $L_h$ 小時後用盡。連同單位寫出：

# %%
import sympy
from IPython.display import Math

from thkcalc import derive, guide, screw

for_guide = derive.life_hours("guide")
Math(sympy.latex(for_guide["used_up"], mul_symbol="dot"))
# > L_{10} \cdot \text{km}

# %% [markdown] lang="en"
# SymPy converts the units and solves for the hours.

# %% [markdown] lang="zh-Hans"
# SymPy 换算单位，并解出小时数。

# %% [markdown] lang="zh-Hant"
# SymPy 換算單位，並解出小時數。

# %%
for_guide["result"]
# > 25000*L_10/(3*n_1*ℓ_s)

# %% [markdown] lang="en"
# The catalog leaves the same fraction unreduced: $10^6$ millimeters in a kilometer, 2 ways in a cycle, 60 minutes in
# an hour.
#
# {{ equation("guide.life_hours") }}
#
# ## A screw
#
# Each of its $L$ turns moves the nut by one lead, $Ph$. The rest is the same.

# %% [markdown] lang="zh-Hans"
# 产品目录只是没有约分：1 km 为 $10^6$ mm，一个循环有 2 个单程，1 小时为 60 分钟。
#
# {{ equation("guide.life_hours") }}
#
# ## 丝杠
#
# 寿命共 $L$ 转，每转一圈螺母移动一个导程 $Ph$ ，其余相同。

# %% [markdown] lang="zh-Hant"
# 型錄只是沒有約分：1 km 為 $10^6$ mm，一個循環有 2 個單程，1 小時為 60 分鐘。
#
# {{ equation("guide.life_hours") }}
#
# ## 螺桿
#
# 壽命共 $L$ 轉，每轉一圈螺帽移動一個導程 $Ph$ ，其餘相同。

# %%
for_screw = derive.life_hours("screw")
Math(sympy.latex(for_screw["used_up"], mul_symbol="dot"))
# > L \cdot Ph \cdot \text{mm}

# %%
for_screw["result"]
# > L*Ph/(120*n_1*ℓ_s)

# %% [markdown] lang="en"
# {{ equation("screw.life_hours") }}
#
# ## Against the catalog
#
# Divided by the catalog's formula, each derived one leaves exactly 1.

# %% [markdown] lang="zh-Hans"
# {{ equation("screw.life_hours") }}
#
# ## 与产品目录对照
#
# 推导出的公式除以产品目录的公式，结果都恰好为 1。

# %% [markdown] lang="zh-Hant"
# {{ equation("screw.life_hours") }}
#
# ## 與型錄對照
#
# 推導出的公式除以型錄的公式，結果都恰好為 1。

# %%
print("Guide:", sympy.simplify(for_guide["result"] / guide.life_hours.expression))
print("Screw:", sympy.simplify(for_screw["result"] / screw.life_hours.expression))
# > Guide: 1
# > Screw: 1

# %% [markdown] lang="en"
# !!! warning "Count cycles, not strokes"
#
#     $n_1$ counts round trips, with the pauses in. Counting single strokes halves the life. The result is running
#     hours: time switched off comes on top.

# %% [markdown] lang="zh-Hans"
# !!! warning "数循环，不要数单程"
#
#     $n_1$ 是往返次数，停顿时间包含在内。按单程计数会使算出的寿命减半。结果是运行时间，停机时间另计。

# %% [markdown] lang="zh-Hant"
# !!! warning "算循環，不要算單程"
#
#     $n_1$ 是往返次數，停頓時間包含在內。以單程計數會使算出的壽命減半。結果是運轉時間，停機時間另計。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Guide | 导轨 | 導軌
# Screw | 丝杠 | 螺桿
