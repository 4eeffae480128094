# %% [markdown] lang="en" section="derivations" order=5 translates="en-763e87ee6226"
# # Preload: why 2.8 times
#
# THK says that a preload stiffens a guide until the load reaches about
# {{ value("general/preload_effect", "release_ratio") }} times the preload. Two ordinary springs pressed against each
# other would separate at twice the preload. Balls stay in contact up to a higher load, because a ball gets stiffer
# the harder it is pressed.
#
# ## One ball
#
# A ball of radius $R$ that is pressed in by $\delta$ touches over a circle of radius $\sqrt{R\delta}$, and in Hertz's
# theory the pressure over that circle is half an ellipse. SymPy sums the pressure to a force, and the sinking that it
# causes to $\delta$. With $E$ for the combined modulus of ball and raceway:

# %% [markdown] lang="zh-Hans"
# # 预压：为什么是 2.8 倍
#
# THK 指出，在载荷达到预压的约 {{ value("general/preload_effect", "release_ratio") }} 倍之前，预压都能提高导轨的刚性。两个互相压紧的普通弹簧在 2 倍时就会脱开；钢球越压越硬，所以能保持接触到更大的载荷。
#
# ## 一个钢球
#
# 半径为 $R$ 的钢球被压入 $\delta$ 时，接触区是半径为 $\sqrt{R\delta}$ 的圆；按赫兹理论，圆内的压力呈半椭圆分布。SymPy 把压力积分为力，把压力引起的下沉积分为 $\delta$ 。以 $E$ 表示钢球与滚动面的当量弹性模量：

# %% [markdown] lang="zh-Hant"
# # 預壓：為什麼是 2.8 倍
#
# THK 指出，在負荷達到預壓的約 {{ value("general/preload_effect", "release_ratio") }} 倍之前，預壓都能提高導軌的剛性。兩個互相壓緊的一般彈簧在 2 倍時就會分離；滾珠越壓越硬，所以能保持接觸到更大的負荷。
#
# ## 一顆滾珠
#
# 半徑為 $R$ 的滾珠被壓入 $\delta$ 時，接觸區是半徑為 $\sqrt{R\delta}$ 的圓；依赫茲理論，圓內的壓力呈半橢圓分布。SymPy 把壓力積分為力，把壓力造成的下沉積分為 $\delta$ 。以 $E$ 表示滾珠與滾動面的等效彈性模數：

# %%
from thkcalc import derive

steps = derive.preload_release()
steps["hertz"]
# > 4*E*sqrt(R)*delta**(3/2)/3

# %% [markdown] lang="en"
# The force grows with the 3/2 power: the harder a ball is pressed, the stiffer it is. A curved groove changes the
# factor in front, but not that power.
#
# ## Two rows against each other
#
# A preload presses opposite rows of balls by the same $\delta$. An outside load then moves the block by $x$ times
# $\delta$, which presses one row more and relieves the other. The load is the difference of their forces. As a
# multiple of the preload, with the material and the size canceled:

# %% [markdown] lang="zh-Hans"
# 力按 3/2 次方增长：钢球压得越紧就越硬。圆弧沟槽只改变前面的系数，不改变这个指数。
#
# ## 两列钢球相互压紧
#
# 预压把相对的两列钢球各压入相同的 $\delta$ 。外载荷使滑块移动 $\delta$ 的 $x$ 倍，一列压得更紧，另一列则放松；载荷就是两列受力之差。以预压的倍数表示时，材料和尺寸都被约去：

# %% [markdown] lang="zh-Hant"
# 力依 3/2 次方增加：滾珠壓得越緊就越硬。圓弧溝槽只改變前面的係數，不改變這個指數。
#
# ## 兩列滾珠互相壓緊
#
# 預壓把相對的兩列滾珠各壓入相同的 $\delta$ 。外部負荷使滑塊移動 $\delta$ 的 $x$ 倍，一列壓得更緊，另一列則放鬆；負荷就是兩列受力之差。以預壓的倍數表示時，材料與尺寸都被消去：

# %%
steps["load"].expr
# > (x + 1)**(3/2)

# %% [markdown] lang="en"
# At $x = 1$ the relieved row carries nothing, and the preload is gone. The load is then:

# %% [markdown] lang="zh-Hans"
# 当 $x = 1$ 时，放松的一列不再受力，预压消失。此时的载荷为：

# %% [markdown] lang="zh-Hant"
# 當 $x = 1$ 時，放鬆的一列不再受力，預壓消失。此時的負荷為：

# %%
print(
    f"{steps['result']} = {float(steps['result']):.3f} ≈ {float(steps['result']):.1f}",
)
# > 2*sqrt(2) = 2.828 ≈ 2.8

# %%
import matplotlib.pyplot as plt
import numpy as np

shift = np.linspace(0, 1.5, 151)
load = (1 + shift) ** 1.5 - np.maximum(1 - shift, 0) ** 1.5
bare = np.linspace(0, load[-1] ** (2 / 3), 151)
release = float(steps["result"])
figure, axes = plt.subplots()
axes.plot(load, shift, label="With preload")
axes.plot(bare**1.5, bare, "--", label="Without preload")
axes.plot([release, release], [1, 2], "o:", color="black")
axes.text(release + 0.08, 0.8, "Preload lost")
axes.set(xlabel="Load ÷ preload", ylabel="Deflection ÷ δ", xlim=(0, 4), ylim=(0, 2.6))
axes.legend()
plt.show()

# %% [markdown] lang="en"
# ## What it means for a design
#
# Up to the dots, the preloaded block is nearly a linear spring and gives at most half as far. Beyond them both curves
# have the same slope: the preload adds no more stiffness. So a preload should be at least about a third of the load
# that it is to stiffen against. [Clearance and preload](../choose/preload.md) covers the choice.

# %% [markdown] lang="zh-Hans"
# ## 对设计的意义
#
# 在圆点之前，有预压的滑块几乎是线性弹簧，变形最多只有无预压时的一半。过了圆点，两条曲线斜率相同，预压不再增加刚性。因此，预压至少应约为所要抵抗的载荷的三分之一。如何选择，见[间隙与预压](../choose/preload.md)。

# %% [markdown] lang="zh-Hant"
# ## 對設計的意義
#
# 在圓點之前，有預壓的滑塊幾乎是線性彈簧，變形最多只有無預壓時的一半。過了圓點，兩條曲線斜率相同，預壓不再增加剛性。因此，預壓至少應約為所要抵抗之負荷的三分之一。如何選擇，見[間隙與預壓](../choose/preload.md)。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# With preload | 有预压 | 有預壓
# Without preload | 无预压 | 無預壓
# Preload lost | 预压消失 | 預壓消失
# Load ÷ preload | 载荷 ÷ 预压 | 負荷 ÷ 預壓
# Deflection | 变形 | 變形
