# %% [markdown] lang="en" section="derivations" order=9 translates="en-fb88c1e630bd"
# # Fixed at both ends: why four times
#
# A shaft that is held axially at one end is a bar of rigidity $AE/a$, with the nut at $a$ from the bearing. It is
# softest with the nut at the far end of the span $\ell$.
#
# Hold both ends, and the nut stretches one part as far as it shortens the other. The two parts are springs side
# by side:

# %% [markdown] lang="zh-Hans"
# # 两端固定：为什么是 4 倍
#
# 只有一端轴向固定的丝杠轴，相当于刚性为 $AE/a$ 的拉压杆， $a$ 是螺母到轴承的距离。螺母位于安装间距 $\ell$ 的远端时刚性最低。
#
# 两端都固定后，螺母把一段拉长多少，就把另一段压短多少。两段相当于并联的弹簧：

# %% [markdown] lang="zh-Hant"
# # 兩端固定：為什麼是 4 倍
#
# 只有一端軸向固定的螺桿軸，相當於剛性為 $AE/a$ 的拉壓桿， $a$ 是螺帽到軸承的距離。螺帽位於安裝間距 $\ell$ 的遠端時剛性最低。
#
# 兩端都固定後，螺帽把一段拉長多少，就把另一段壓短多少。兩段相當於並聯的彈簧：

# %%
from thkcalc import derive

steps = derive.fixed_fixed_rigidity()
steps["rigidity"]
# > A*E/a

# %% [markdown] lang="en"
# This is least where its slope is zero:

# %% [markdown] lang="zh-Hans"
# 导数为零处刚性最低：

# %% [markdown] lang="zh-Hant"
# 導數為零處剛性最低：

# %%
steps["weakest"]
# > ell/2

# %% [markdown] lang="en"
# There, each half is twice as rigid as the whole span, and there are two:

# %% [markdown] lang="zh-Hans"
# 此处每一半的刚性是全长的 2 倍，而且有两半：

# %% [markdown] lang="zh-Hant"
# 此處每一半的剛性是全長的 2 倍，而且有兩半：

# %%
print(steps["result"])
# > 4

# %%
import matplotlib.pyplot as plt
import numpy as np

place = np.linspace(0, 1, 101)
figure, axes = plt.subplots()
axes.plot(place, place, label="One end fixed")
axes.plot(place, place * (1 - place), label="Both ends fixed")
axes.set(xlabel="Position of the nut ÷ span", ylabel="Relative deflection", xlim=(0, 1), ylim=(0, 1))
axes.legend()
plt.show()

# %% [markdown] lang="en"
# ## What it means for a design
#
# Only the shaft gains. The nut and the bearing are [in series](../choose/preload.md#screw) with it, so the drive
# gains less: in [example D3](../reference/validation.md#d3), it does not quite double. Both bearings must take
# axial load, and the shaft then cannot grow freely as it warms. The force that this puts on the bearings is not
# checked.

# %% [markdown] lang="zh-Hans"
# ## 对设计的意义
#
# 提高的只是丝杠轴的刚性。螺母和轴承与它[串联](../choose/preload.md#screw)，所以整个传动系统提高得较少：在[算例 D3](../reference/validation.md#d3) 中还不到 2 倍。两端的轴承都须承受轴向载荷，丝杠轴受热时便不能自由伸长；由此加在轴承上的力不在校核之列。

# %% [markdown] lang="zh-Hant"
# ## 對設計的意義
#
# 提高的只是螺桿軸的剛性。螺帽與軸承和它[串聯](../choose/preload.md#screw)，所以整個傳動系統提高得較少：在[範例 D3](../reference/validation.md#d3) 中還不到 2 倍。兩端的軸承都須承受軸向負荷，螺桿軸受熱時便無法自由伸長；因此加在軸承上的力不在檢核之列。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# One end fixed | 一端固定 | 一端固定
# Both ends fixed | 两端固定 | 兩端固定
# Position of the nut ÷ span | 螺母位置 ÷ 安装间距 | 螺帽位置 ÷ 安裝間距
# Relative deflection | 相对变形 | 相對變形
