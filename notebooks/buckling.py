# %% [markdown] lang="en" section="derivations" order=2 translates="en-13d069b6c0d7"
# # Axial limits: η₂ and 116
#
# A long shaft under compression bows out sideways well before its steel yields. A short one yields first. THK has a
# formula for each case, with a constant that this page derives.
#
# {{ equation("screw.buckling_load") }}
#
# ## The shaft as a column
#
# Let $w$ be how far the shaft bows at the place $\xi$, from 0 to 1 along the span. The load $P$ bends it further, and
# its stiffness $EI$ bends it back. With $k^2 = P \ell^2 / (E I)$ the two balance when:

# %% [markdown] lang="zh-Hans"
# # 轴向极限：η₂ 与 116
#
# 受压的长轴远在钢材屈服之前就会向侧面弯出，短轴则先屈服。THK 对两种情况各给出一个公式，本页推导其中的常数。
#
# {{ equation("screw.buckling_load") }}
#
# ## 把丝杠轴看作压杆
#
# 用 $w$ 表示轴在位置 $\xi$ （沿安装间距从 0 到 1）处的挠度。载荷 $P$ 使轴进一步弯曲，抗弯刚度 $EI$ 使它回直。令 $k^2 = P \ell^2 / (E I)$ ，两者平衡的条件是：

# %% [markdown] lang="zh-Hant"
# # 軸向極限：η₂ 與 116
#
# 受壓的長軸遠在鋼材降伏之前就會向側面彎出，短軸則先降伏。THK 對兩種情況各給一個公式，本頁推導其中的常數。
#
# {{ equation("screw.buckling_load") }}
#
# ## 把螺桿軸視為柱
#
# 以 $w$ 表示軸在位置 $\xi$ （沿安裝間距從 0 到 1）的撓度。負荷 $P$ 使軸更加彎曲，抗彎剛性 $EI$ 使它回直。令 $k^2 = P \ell^2 / (E I)$ ，兩者平衡的條件是：

# %%
from thkcalc import derive, factors, parts, screw

steps = derive.buckling("fixed-supported")
steps["equation"]
# > k**2*Derivative(w(xi), (xi, 2))

# %%
steps["solution"]
# > C1 + C2*xi + C3*sin(k*xi) + C4*cos(k*xi)

# %% [markdown] lang="en"
# The ends give four conditions, as they do for [whirling](whirling.md). Only the free end differs: the load keeps its
# direction while the shaft tilts, so the shear that vanishes is $w''' + k^2 w'$. A bowed shape needs the determinant
# of the conditions to be zero. For a fixed-supported shaft:

# %% [markdown] lang="zh-Hans"
# 与[危险速度](whirling.md)一样，两端给出四个条件。只有自由端不同：轴倾斜时载荷方向不变，所以为零的剪力是 $w''' + k^2 w'$ 。要存在弯曲的形状，这些条件的行列式必须为零。固定-支撑时：

# %% [markdown] lang="zh-Hant"
# 與[危險速度](whirling.md)相同，兩端提供四個條件。只有自由端不同：軸傾斜時負荷方向不變，所以為零的剪力是 $w''' + k^2 w'$ 。要存在彎曲的形狀，這些條件的行列式必須為零。固定-支撐時：

# %%
steps["characteristic"]
# > k*cos(k) - sin(k)

# %% [markdown] lang="en"
# Its lowest root gives Euler's load for a round bar:

# %% [markdown] lang="zh-Hans"
# 由最小的根得到圆轴的欧拉载荷：

# %% [markdown] lang="zh-Hant"
# 由最小的根得到圓棒的尤拉負荷：

# %%
steps["load"]
# > pi*E*d_1**4*k**2/(64*ell**2)

# %% [markdown] lang="en"
# ## The four factors
#
# Put in $E = 2.06 \times 10^5$ N/mm², keep half as THK does, and take out the $10^4$. The last figure is how far the
# factor in use lies above theory.

# %% [markdown] lang="zh-Hans"
# ## 四个系数
#
# 代入 $E = 2.06 \times 10^5$ N/mm²，按 THK 的做法取一半，再提出 $10^4$ 。最后一个数是所用系数比理论值高出的比例。

# %% [markdown] lang="zh-Hant"
# ## 四個係數
#
# 代入 $E = 2.06 \times 10^5$ N/mm²，依 THK 的做法取一半，再提出 $10^4$ 。最後一個數是所用係數比理論值高出的比例。

# %%
mountings = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"]
for mounting in mountings:
    steps, used = derive.buckling(mounting), factors.mounting(mounting).buckling_factor
    exact = float(steps["result"])
    theory = f"k = {steps['k']:.3f}  η2 = {exact:5.2f}"
    print(f"{theory}  in use {used:3g}  {used / exact - 1:+.1%}  {mounting}")
# > k = 1.571  η2 =  1.25  in use 1.3  +4.2%  fixed-free
# > k = 3.142  η2 =  4.99  in use   5  +0.2%  supported-supported
# > k = 4.493  η2 = 10.21  in use  10  -2.0%  fixed-supported
# > k = 6.283  η2 = 19.96  in use  20  +0.2%  fixed-fixed

# %% [markdown] lang="en"
# !!! note "Two factors to know about"
#
#     THK's 1.3 for a fixed-free shaft is 4% above theory, which takes a little of the safety factor of 2. Our THK
#     sources give no factor for a supported-supported shaft: the 5 is this derivation's, rounded.
#
# ## Tension and compression
#
# {{ equation("screw.tension_load") }}
#
# This limit is the permissible stress, 147 MPa, over the root section.

# %% [markdown] lang="zh-Hans"
# !!! note "需要留意的两个系数"
#
#     THK 对固定-自由给出的 1.3 比理论值高 4%，略微占用了 2 倍的安全系数。我们依据的 THK 资料没有给出支撑-支撑的系数，5 是本推导结果取整而得。
#
# ## 拉伸与压缩
#
# {{ equation("screw.tension_load") }}
#
# 这个极限是容许应力 147 MPa 乘以沟槽谷径处的截面积。

# %% [markdown] lang="zh-Hant"
# !!! note "需要留意的兩個係數"
#
#     THK 對固定-自由給的 1.3 比理論值高 4%，稍微用掉了 2 倍的安全係數。我們依據的 THK 資料沒有給出支撐-支撐的係數，5 是本推導結果取整數而得。
#
# ## 拉伸與壓縮
#
# {{ equation("screw.tension_load") }}
#
# 這個極限是容許應力 147 MPa 乘以溝槽谷徑處的截面積。

# %%
derive.tension()["load"]
# > pi*d_1**2*sigma/4

# %%
print(f"{derive.tension()['result']:.2f} N/mm²")
# > 115.45 N/mm²

# %% [markdown] lang="en"
# THK's 116 is this rounded up, by half a percent.
#
# ## Which limit comes first
#
# The plot shows both limits for the root diameter of a BNK0802. The flat top is the stress limit.

# %% [markdown] lang="zh-Hans"
# THK 的 116 是此值向上取整的结果，高出约 0.5%。
#
# ## 先达到哪个极限
#
# 下图按 BNK0802 的沟槽谷径画出两个极限，顶部的水平段是应力极限。

# %% [markdown] lang="zh-Hant"
# THK 的 116 是此值無條件進位的結果，高出約 0.5%。
#
# ## 先達到哪個極限
#
# 下圖依 BNK0802 的溝槽谷徑畫出兩個極限，頂部的水平段是應力極限。

# %%
import matplotlib.pyplot as plt
import numpy as np

bnk, span = parts.resolve("BNK0802"), np.linspace(20, 500, 241)
figure, axes = plt.subplots()
for mounting, style in zip(mountings, ["-", "--", "-.", ":"], strict=True):
    buckling = screw.buckling_load(
        factors.mounting(mounting).buckling_factor,
        bnk.root_diameter,
        span,
    )
    axes.plot(
        span,
        np.minimum(buckling, screw.tension_load(bnk.root_diameter)),
        style,
        label=mounting,
    )
axes.axhline(bnk.static_rating, color="black", linewidth=1)
axes.text(5, bnk.static_rating + 100, "Nut, C0a")
axes.set(
    xlabel="Span [mm]",
    ylabel="Permissible axial load [N]",
    xlim=(0, 500),
    ylim=(0, 6200),
)
axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)
plt.show()

# %% [markdown] lang="en"
# Fixed-supported, a shaft as short as a BNK0802's carries more than its nut. Fixed-free, it can buckle first. THK's
# examples take the length between bearing and nut as fixed-fixed; `thkcalc check` takes the shaft's own mounting,
# which is safer, unless you set `buckling_mounting`.

# %% [markdown] lang="zh-Hans"
# 固定-支撑时，像 BNK0802 这样短的轴比螺母更能承载；固定-自由时则可能先发生压曲。THK 的算例把轴承与螺母之间的一段按固定-固定计算；`thkcalc check` 默认按轴本身的安装方式计算，这样更安全，也可用 `buckling_mounting` 另行指定。

# %% [markdown] lang="zh-Hant"
# 固定-支撐時，像 BNK0802 這麼短的軸比螺帽更能承受負荷；固定-自由時則可能先發生挫曲。THK 的範例把軸承與螺帽之間的一段視為固定-固定；`thkcalc check` 預設採用軸本身的安裝方式，這樣較安全，也可用 `buckling_mounting` 另行指定。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# fixed-free | 固定-自由 | 固定-自由
# supported-supported | 支撑-支撑 | 支撐-支撐
# fixed-supported | 固定-支撑 | 固定-支撐
# fixed-fixed | 固定-固定 | 固定-固定
# in use | 采用值 | 採用值
# Nut, C0a | 螺母 C0a | 螺帽 C0a
# Span | 安装间距 | 安裝間距
# Permissible axial load | 容许轴向载荷 | 容許軸向負荷
