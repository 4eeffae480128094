# %% [markdown] lang="en" section="derivations" order=1 translates="en-1f79df17fdb4"
# # Critical speed: the factor λ₂
#
# A shaft whirls when its speed of rotation matches its natural frequency of bending. THK puts everything about the
# ends, the
# steel and the safety margin into one factor, $\lambda_2$. Here that factor comes out of the beam equation.
#
# {{ equation("screw.critical_speed") }}
#
# ## The shaft as a beam
#
# Take a plain bar of the root diameter, and let $w$ be how far it bows at the place $\xi$, from 0 at one bearing to 1
# at the other. Its stiffness pulls it straight while its mass flings it out. One number weighs the two:
# $\lambda_1^4 = \rho A \omega^2 \ell^4 / (E I)$, with the section's area $A$ and second moment $I$.

# %% [markdown] lang="zh-Hans"
# # 危险速度：系数 λ₂
#
# 丝杠轴的转速一旦等于它的弯曲固有频率，就会发生共振。THK 把两端的支承方式、钢材和安全裕度都归入一个系数 $\lambda_2$ 。本页从梁的方程推导出这个系数。
#
# {{ equation("screw.critical_speed") }}
#
# ## 把丝杠轴看作梁
#
# 取一根直径等于沟槽谷径的光轴，用 $w$ 表示它在位置 $\xi$ 处的挠度；一端轴承处为 0，另一端为 1。刚度把轴拉直，质量把轴向外甩。两者之比可用一个数表示： $\lambda_1^4 = \rho A \omega^2 \ell^4 / (E I)$ ，其中 $A$ 为截面积， $I$ 为截面惯性矩。

# %% [markdown] lang="zh-Hant"
# # 危險速度：係數 λ₂
#
# 螺桿軸的轉速一旦等於它的彎曲固有頻率，就會發生共振。THK 把兩端的支撐方式、鋼材與安全裕度都併入一個係數 $\lambda_2$ 。本頁從樑的方程式推導出這個係數。
#
# {{ equation("screw.critical_speed") }}
#
# ## 把螺桿軸視為樑
#
# 取一支直徑等於溝槽谷徑的圓棒，以 $w$ 表示它在位置 $\xi$ 的撓度；一端軸承處為 0，另一端為 1。剛性把軸拉直，質量把軸往外甩。兩者之比可用一個數表示： $\lambda_1^4 = \rho A \omega^2 \ell^4 / (E I)$ ，其中 $A$ 為截面積， $I$ 為截面二次矩。

# %%
from thkcalc import derive, factors

steps = derive.whirling("fixed-supported")
steps["equation"]
# > lambda_1**4*w(xi)

# %% [markdown] lang="en"
# SymPy solves it. Four constants are left for the ends to decide.

# %% [markdown] lang="zh-Hans"
# 用 SymPy 求解，剩下四个常数由两端的条件决定。

# %% [markdown] lang="zh-Hant"
# 以 SymPy 求解，剩下四個常數由兩端的條件決定。

# %%
steps["solution"]
# > C4*cos(lambda_1*xi)

# %% [markdown] lang="en"
# ## What the ends allow
#
# | End | What is zero there |
# |---|---|
# | Fixed: a pair of angular contact bearings | deflection $w$ and slope $w'$ |
# | Supported: one radial bearing | deflection $w$ and bending moment $w''$ |
# | Free | bending moment $w''$ and shear $w'''$ |
#
# Two ends give four conditions on the four constants. These are their coefficients for a fixed-supported shaft, a
# condition a row.

# %% [markdown] lang="zh-Hans"
# ## 两端的约束
#
# | 轴端 | 该处为零的量 |
# |---|---|
# | 固定：一对角接触球轴承 | 挠度 $w$ 和转角 $w'$ |
# | 支撑：一个向心轴承 | 挠度 $w$ 和弯矩 $w''$ |
# | 自由 | 弯矩 $w''$ 和剪力 $w'''$ |
#
# 两端对四个常数给出四个条件。下面是固定-支撑时的系数，每行一个条件。

# %% [markdown] lang="zh-Hant"
# ## 兩端的拘束
#
# | 軸端 | 該處為零的量 |
# |---|---|
# | 固定：一對斜角滾珠軸承 | 撓度 $w$ 與斜率 $w'$ |
# | 支撐：一個徑向軸承 | 撓度 $w$ 與彎矩 $w''$ |
# | 自由 | 彎矩 $w''$ 與剪力 $w'''$ |
#
# 兩端對四個常數提供四個條件。以下是固定-支撐時的係數，每列一個條件。

# %%
steps["conditions"]
# > -lambda_1**2*cos(lambda_1)

# %% [markdown] lang="en"
# A straight shaft always meets them. A bowed one does only where the determinant is zero:

# %% [markdown] lang="zh-Hans"
# 笔直的轴总能满足这些条件；弯曲的轴只有在行列式为零时才能满足：

# %% [markdown] lang="zh-Hant"
# 筆直的軸一定滿足這些條件；彎曲的軸只有在行列式為零時才能滿足：

# %%
steps["characteristic"]
# > cos(lambda_1)*sinh(lambda_1)

# %% [markdown] lang="en"
# ## From the root to a speed
#
# The lowest root $\lambda_1$ sets the first natural frequency. For a round bar it is:

# %% [markdown] lang="zh-Hans"
# ## 由根求转速
#
# 最小的根 $\lambda_1$ 决定一阶固有频率。对于圆轴：

# %% [markdown] lang="zh-Hant"
# ## 由根求轉速
#
# 最小的根 $\lambda_1$ 決定第一自然頻率。對圓棒而言：

# %%
steps["frequency"]
# > sqrt(E)*d_1*lambda_1**2/(4*ell**2*sqrt(rho))

# %% [markdown] lang="en"
# That is the catalog's $d_1/\ell^2$. Put in steel ($E = 2.06 \times 10^5$ N/mm², $\rho = 7.85 \times 10^{-6}$
# kg/mm³), change to turns a minute, keep 80% as THK does, and take out the $10^7$. What remains is $\lambda_2$.

# %% [markdown] lang="zh-Hans"
# 这正是产品目录中的 $d_1/\ell^2$ 。代入钢的数值（ $E = 2.06 \times 10^5$ N/mm²， $\rho = 7.85 \times 10^{-6}$ kg/mm³），换算成每分钟转数，按 THK 的做法取 80%，再提出 $10^7$ ，剩下的就是 $\lambda_2$ 。

# %% [markdown] lang="zh-Hant"
# 這正是型錄中的 $d_1/\ell^2$ 。代入鋼的數值（ $E = 2.06 \times 10^5$ N/mm²， $\rho = 7.85 \times 10^{-6}$ kg/mm³），換算成每分鐘轉數，依 THK 的做法取 80%，再提出 $10^7$ ，剩下的就是 $\lambda_2$ 。

# %%
mountings = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"]
for mounting in mountings:
    steps, printed = (
        derive.whirling(mounting),
        factors.mounting(mounting).mounting_factor,
    )
    root, exact = steps["lambda1"], steps["result"]
    print(f"λ1 = {root:.3f}  λ2 = {exact:5.2f}  THK {printed:4}  {mounting}")
# > λ1 = 1.875  λ2 =  3.44  THK  3.4  fixed-free
# > λ1 = 3.142  λ2 =  9.66  THK  9.7  supported-supported
# > λ1 = 3.927  λ2 = 15.08  THK 15.1  fixed-supported
# > λ1 = 4.730  λ2 = 21.89  THK 21.9  fixed-fixed

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy

place = np.linspace(0, 1, 101)
figure, axes = plt.subplots()
for mounting, style in zip(mountings, ["-", "--", "-.", ":"], strict=True):
    shape = derive.whirling(mounting)["shape"]
    bow = abs(sympy.lambdify(shape.variables, shape.expr)(place))
    axes.plot(place, bow / bow.max(), style, label=mounting)
axes.set(xlabel="Place along the span", ylabel="Relative deflection")
axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)
plt.show()

# %% [markdown] lang="en"
# ## What it means for a design
#
# - A bearing at the far end raises the permissible speed of a fixed-free shaft more than four times. Fixing that end
# too adds less than
#   half again.
# - Halving the span gives four times the speed. Doubling the diameter gives only twice.
# - A real bearing is never perfectly fixed, and this calculation includes neither the nut nor an axial load. Keep the
# 20% margin.
#
# The handbook calculates with THK's printed factors. The [BNK0801 example](../examples/bnk0801.md) uses them.

# %% [markdown] lang="zh-Hans"
# ## 对设计的意义
#
# - 在固定-自由的轴的远端加一个轴承，危险速度可提高到四倍以上；再把这一端改为固定，增幅不到一半。
# - 安装间距减半，危险速度变为四倍；直径加倍，只变为两倍。
# - 实际的轴承不可能完全固定，模型中也没有螺母和轴向载荷。请保留这 20% 的裕度。
#
# 本手册按 THK 刊载的系数计算，用法见 [BNK0801 算例](../examples/bnk0801.md)。

# %% [markdown] lang="zh-Hant"
# ## 對設計的意義
#
# - 在固定-自由的軸的遠端加一個軸承，危險速度可提高到四倍以上；再把這一端改為固定，增幅不到一半。
# - 安裝間距減半，危險速度變為四倍；直徑加倍，只變為兩倍。
# - 實際的軸承不可能完全固定，模型中也沒有螺帽與軸向負荷。請保留這 20% 的裕度。
#
# 本手冊以 THK 刊載的係數計算，用法見 [BNK0801 範例](../examples/bnk0801.md)。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# fixed-free | 固定-自由 | 固定-自由
# supported-supported | 支撑-支撑 | 支撐-支撐
# fixed-supported | 固定-支撑 | 固定-支撐
# fixed-fixed | 固定-固定 | 固定-固定
# Place along the span | 在安装间距上的位置 | 在安裝間距上的位置
# Relative deflection | 相对挠度 | 相對撓度
