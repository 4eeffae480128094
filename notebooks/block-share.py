# %% [markdown] lang="en" section="derivations" order=10 translates="en-3f32cfc2f88e"
# # How n blocks share a moment
#
# With two blocks on a rail, statics alone gives their loads. With more it does not, and their stiffness decides.
# Take the table as rigid and the blocks as equal springs $k$. When the table tilts by $\theta$, the block at $x$
# from their center carries:

# %% [markdown] lang="zh-Hans"
# # n 个滑块如何分担力矩
#
# 一根轨道上有两个滑块时，仅凭静力学就能求出载荷；滑块更多时则要由刚性决定。设工作台为刚体，各滑块是刚度同为 $k$ 的弹簧。工作台倾斜 $\theta$ 时，距滑块组中心 $x$ 的滑块受力为：

# %% [markdown] lang="zh-Hant"
# # n 個滑塊如何分擔力矩
#
# 一支軌道上有兩個滑塊時，只憑靜力學就能求出負荷；滑塊更多時則要由剛性決定。設工作台為剛體，各滑塊是剛性同為 $k$ 的彈簧。工作台傾斜 $\theta$ 時，距滑塊組中心 $x$ 的滑塊受力為：

# %%
from thkcalc import derive, loads

steps = derive.block_share()
steps["force"]
# > k*theta*x

# %% [markdown] lang="en"
# Together, these forces balance the moment:

# %% [markdown] lang="zh-Hans"
# 这些力合起来与力矩平衡：

# %% [markdown] lang="zh-Hant"
# 這些力合起來與力矩平衡：

# %%
steps["balance"]
# > k*theta*Sum(x[i]**2, (i, 1, n))

# %% [markdown] lang="en"
# Stiffness and tilt cancel, and leave each block's share:

# %% [markdown] lang="zh-Hans"
# 约去刚度和倾角，即得每个滑块分担的力：

# %% [markdown] lang="zh-Hant"
# 消去剛性與傾角，即得每個滑塊分擔的力：

# %%
steps["result"]
# > M*x/Sum(x[i]**2, (i, 1, n))

# %% [markdown] lang="en"
# That is {{ formula("loads.block_share") }}.
#
# ## What it means for a design
#
# Put 120 N·m on one rail, with its outer blocks 300 mm apart, and add blocks between them. The outer block
# carries:

# %% [markdown] lang="zh-Hans"
# 这就是{{ formula("loads.block_share") }}。
#
# ## 对设计的意义
#
# 设一根轨道承受 120 N·m，两端滑块相距 300 mm，再在其间增加滑块。端部滑块的受力为：

# %% [markdown] lang="zh-Hant"
# 這就是{{ formula("loads.block_share") }}。
#
# ## 對設計的意義
#
# 設一支軌道承受 120 N·m，兩端滑塊相距 300 mm，再於其間增加滑塊。端部滑塊的受力為：

# %%
for count in range(2, 7):
    places = [300 * block / (count - 1) - 150 for block in range(count)]
    print(f"n = {count}: {loads.block_share(moment=120, x=150, square_sum=loads.square_sum(places)):.0f} N")
# > n = 2: 400 N
# > n = 3: 400 N
# > n = 4: 360 N
# > n = 5: 320 N
# > n = 6: 286 N

# %% [markdown] lang="en"
# A middle block helps with a force, and not at all with a moment. Against a moment, spread the blocks. The more
# blocks there are, the more the result depends on a stiff table and a true base.

# %% [markdown] lang="zh-Hans"
# 正中的滑块能分担力，却完全不分担力矩。要抵抗力矩，应拉开滑块的间距。滑块越多，结果越依赖于工作台的刚性和基座的精度。

# %% [markdown] lang="zh-Hant"
# 正中的滑塊能分擔力，卻完全不分擔力矩。要抵抗力矩，應拉開滑塊的間距。滑塊越多，結果越依賴工作台的剛性與基座的精度。
