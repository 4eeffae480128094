# %% [markdown] lang="en" section="derivations" order=7 translates="en-cdfefa7b04ad"
# # Reliability and the 10/9 rule
#
# Identical parts under the same load do not all fail at the same time. Their lives scatter as Weibull's distribution
# describes, and
# the nominal life is the one that 90% reach. Two rules follow from that.
#
# ## Life at a higher reliability
#
# The share $S$ of parts that survive $a_1$ times the nominal life is below. The *slope* $\beta$ says how closely
# the lives cluster.

# %% [markdown] lang="zh-Hans"
# # 可靠度与 10/9 法则
#
# 相同的零件在相同的载荷下并不会同时失效。它们的寿命服从威布尔分布，额定寿命是其中 90% 能达到的寿命。由此可得两条法则。
#
# ## 更高可靠度下的寿命
#
# 运行到额定寿命的 $a_1$ 倍时仍完好的零件比例 $S$ 如下。**斜率** $\beta$ 表示寿命的集中程度。

# %% [markdown] lang="zh-Hant"
# # 可靠度與 10/9 法則
#
# 相同的零件在相同的負荷下並不會同時失效。它們的壽命服從韋伯分布，額定壽命是其中 90% 能達到的壽命。由此可得兩條法則。
#
# ## 更高可靠度下的壽命
#
# 運轉到額定壽命的 $a_1$ 倍時仍完好的零件比例 $S$ 如下。**斜率** $\beta$ 表示壽命的集中程度。

# %%
from thkcalc import derive, life

steps = derive.reliability()
steps["survival"]
# > exp(a_1**beta*log(9/10))

# %% [markdown] lang="en"
# Solved for the life:

# %% [markdown] lang="zh-Hans"
# 解出寿命：

# %% [markdown] lang="zh-Hant"
# 解出壽命：

# %%
steps["factor"]
# > (log(S)/log(9/10))**(1/beta)

# %% [markdown] lang="en"
# With $\beta = 3/2$ this is {{ formula("life.reliability_factor") }}. HIWIN prints the same factors, except 0.63 at 95%. Rexroth's are higher, 0.64 to 0.25, so these are the safer.

# %% [markdown] lang="zh-Hans"
# 取 $\beta = 3/2$ ，即为{{ formula("life.reliability_factor") }}。HIWIN 刊载的系数与此相同，只是 95% 时为 0.63。Rexroth 的系数较大，为 0.64 至 0.25，所以这里的取值更安全。

# %% [markdown] lang="zh-Hant"
# 取 $\beta = 3/2$ ，即為{{ formula("life.reliability_factor") }}。HIWIN 刊載的係數與此相同，只是 95% 時為 0.63。Rexroth 的係數較大，為 0.64 至 0.25，所以這裡的取值較安全。

# %%
for percent in (95, 96, 97, 98, 99):
    print(f"{percent}%: {life.reliability_factor(percent):.2f}")
# > 95%: 0.62
# > 96%: 0.53
# > 97%: 0.44
# > 98%: 0.33
# > 99%: 0.21

# %% [markdown] lang="en"
# ## Two sides, one life
#
# A preloaded nut fails when either side does. The chances that each survives multiply, and the product must be
# 90% at the nut's life $L$. In logarithms:

# %% [markdown] lang="zh-Hans"
# ## 两侧合成一个寿命
#
# 有预压的螺母，任一侧失效即告失效。两侧各自完好的概率相乘，在螺母的寿命 $L$ 处应等于 90%。取对数得：

# %% [markdown] lang="zh-Hant"
# ## 兩側合成一個壽命
#
# 有預壓的螺帽，任一側失效即告失效。兩側各自完好的機率相乘，在螺帽的壽命 $L$ 處應等於 90%。取對數得：

# %%
steps = derive.combined_life()
steps["both_survive"]
# > L**beta/L_1**beta

# %%
steps["life"]
# > (-1/beta)

# %% [markdown] lang="en"
# Here the makers take $\beta = 10/9$:
#
# {{ equation("life.combined") }}
#
# ## Why two slopes
#
# One part cannot have two slopes: each is a convention, and we keep each where the makers use it. The choice
# matters, as two equal sides and a reliability of 99% show. So take either result as an estimate.

# %% [markdown] lang="zh-Hans"
# 制造商在这里取 $\beta = 10/9$ ：
#
# {{ equation("life.combined") }}
#
# ## 为什么有两个斜率
#
# 同一个零件不可能有两个斜率：两者都是惯例，我们沿用制造商各自的用法。由两侧寿命相等和可靠度 99% 这两种情形可见，斜率的影响不小，所以两个结果都应视为估计值。

# %% [markdown] lang="zh-Hant"
# 製造商在這裡取 $\beta = 10/9$ ：
#
# {{ equation("life.combined") }}
#
# ## 為什麼有兩個斜率
#
# 同一個零件不可能有兩個斜率：兩者都是慣例，我們沿用製造商各自的用法。由兩側壽命相等與可靠度 99% 這兩種情形可見，斜率的影響不小，所以兩個結果都應視為估計值。

# %%
from math import log

for name, slope in {"10/9": 10 / 9, "3/2": 3 / 2}.items():
    sides, reliable = 2 ** (-1 / slope), (log(0.99) / log(0.9)) ** (1 / slope)
    print(f"β = {name}: Two equal sides {sides:.2f}; 99% {reliable:.2f}")
# > β = 10/9: Two equal sides 0.54; 99% 0.12
# > β = 3/2: Two equal sides 0.63; 99% 0.21

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Two equal sides | 两侧寿命相等 | 兩側壽命相等
