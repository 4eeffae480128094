# %% [markdown] lang="en" section="derivations" order=3 translates="en-10b7d68b2cdf"
# # Rating bases: 1.26 and 1.23
#
# A dynamic rating is the load that a guide survives for an agreed distance. Some catalogs use 50 km and others 100
# km, so one guide has two ratings. THK converts with a constant:
#
# {{ equation("guide.rating_100km") }}
#
# ## One guide, one life
#
# Life goes with the rating over the load, to a power $p$: 3 for balls and 10/3 for rollers. The real life does not
# depend on how the guide was rated, so both ratings must give the same life under any load $P$.

# %% [markdown] lang="zh-Hans"
# # 额定基准：1.26 与 1.23
#
# 额定动载荷是导轨能走完约定距离的载荷。有的产品目录约定 50 km，有的约定 100 km，因此同一导轨有两个额定值。THK 用一个常数换算：
#
# {{ equation("guide.rating_100km") }}
#
# ## 同一导轨，同一寿命
#
# 寿命与额定载荷和载荷之比的 $p$ 次方成正比：钢球为 3，滚柱为 10/3。导轨的寿命与标定方式无关，所以在任何载荷 $P$ 下，两个额定值必须给出相同的寿命。

# %% [markdown] lang="zh-Hant"
# # 額定基準：1.26 與 1.23
#
# 動額定負荷是導軌能走完約定距離的負荷。有的型錄約定 50 km，有的約定 100 km，因此同一導軌有兩個額定值。THK 以一個常數換算：
#
# {{ equation("guide.rating_100km") }}
#
# ## 同一導軌，同一壽命
#
# 壽命與額定負荷和負荷之比的 $p$ 次方成正比：滾珠為 3，滾柱為 10/3。導軌的壽命與標示方式無關，所以在任何負荷 $P$ 下，兩個額定值必須得出相同的壽命。

# %%
from thkcalc import derive

steps = derive.rating_ratio("ball")
steps["same_life"]
# > 100*(C_100/P)**p

# %% [markdown] lang="en"
# The load cancels, and only the exponent is left.

# %% [markdown] lang="zh-Hans"
# 载荷被约去，只剩下指数。

# %% [markdown] lang="zh-Hant"
# 負荷被消去，只剩下指數。

# %%
steps["ratio"]
# > 2**(1/p)

# %%
for element in ["ball", "roller"]:
    ratio = derive.rating_ratio(element)["result"]
    print(f"{element}: {ratio} = {float(ratio):.4f} ≈ {float(ratio):.2f}")
# > ball: 2**(1/3) = 1.2599 ≈ 1.26
# > roller: 2**(3/10) = 1.2311 ≈ 1.23

# %% [markdown] lang="en"
# ## What it means for a design
#
# The same ratio tells you what a longer life takes: a ball guide needs 26% more rating to last twice as long. And a
# rating put into
# the formula for the other basis gives a life that is wrong by a factor of two.
# [Comparing two ratings](../examples/rating-basis.md) shows how that misleads.

# %% [markdown] lang="zh-Hans"
# ## 对设计的意义
#
# 这个比值也是寿命的代价：要使钢球导轨的寿命加倍，额定载荷需增加 26%。把额定值代入另一种基准的公式，寿命就会差一倍。它如何造成误判，见[比较两个额定值](../examples/rating-basis.md)。

# %% [markdown] lang="zh-Hant"
# ## 對設計的意義
#
# 這個比值也是壽命的代價：要讓滾珠導軌的壽命加倍，額定負荷需增加 26%。把額定值代入另一種基準的公式，壽命就會差一倍。它如何造成誤判，見[比較兩個額定值](../examples/rating-basis.md)。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# ball | 钢球 | 滾珠
# roller | 滚柱 | 滾柱
