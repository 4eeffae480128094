# %% [markdown] lang="en" section="derivations" order=11 translates="en-a77873020d6f"
# # Inertia, as the motor feels it
#
# A motor that turns at $\omega$ drives a screw through a reduction $r$, and the screw moves a mass $m$ by its
# lead $Ph$ in each turn. The screw's shaft has the inertia $J_S$, its gear $J_A$, and the motor's pinion or
# coupling $J_B$. Together they store the kinetic energy:

# %% [markdown] lang="zh-Hans"
# # 折算到电机轴的转动惯量
#
# 电机以角速度 $\omega$ 转动，经减速比 $r$ 驱动丝杠；丝杠每转一圈，使质量 $m$ 移动一个导程 $Ph$ 。丝杠轴的转动惯量为 $J_S$ ，其上的齿轮为 $J_A$ ，电机上的小齿轮或联轴器为 $J_B$ 。它们的总动能为：

# %% [markdown] lang="zh-Hant"
# # 換算到馬達軸的轉動慣量
#
# 馬達以角速度 $\omega$ 轉動，經減速比 $r$ 驅動螺桿；螺桿每轉一圈，使質量 $m$ 移動一個導程 $Ph$ 。螺桿軸的轉動慣量為 $J_S$ ，其上的齒輪為 $J_A$ ，馬達上的小齒輪或聯軸器為 $J_B$ 。它們的總動能為：

# %%
from thkcalc import derive, motor

steps = derive.reflected_inertia()
steps["energy"]
# > J_B*omega**2/2

# %% [markdown] lang="en"
# The motor cannot tell them from one flywheel that stores the same $J\omega^2/2$. Its inertia is:

# %% [markdown] lang="zh-Hans"
# 对电机而言，它们与一个动能同为 $J\omega^2/2$ 的飞轮没有区别。该飞轮的转动惯量为：

# %% [markdown] lang="zh-Hant"
# 對馬達而言，它們與一個動能同為 $J\omega^2/2$ 的飛輪沒有差別。該飛輪的轉動慣量為：

# %%
steps["result"]
# > J_A/r**2 + J_B + J_S/r**2 + Ph**2*m/(4*pi**2*r**2)

# %% [markdown] lang="en"
# That is {{ formula("motor.load_inertia") }} put into {{ formula("motor.reflected_inertia") }}. A counterweight moves as fast as the table, so its mass adds to $m$, although its weight subtracts.
#
# ## What it means for a design
#
# All that lies behind the reduction shrinks with its square. Take the 80 kg table and 40 mm lead of [example
# S1](../examples/horizontal-screw.md), with ideal gears:

# %% [markdown] lang="zh-Hans"
# 这就是把{{ formula("motor.load_inertia") }}代入{{ formula("motor.reflected_inertia") }}的结果。配重与工作台速度相同，所以它的重力虽然相减，质量却要加到 $m$ 中。
#
# ## 对设计的意义
#
# 减速机构之后的惯量都按减速比的平方缩小。以[算例 S1](../examples/horizontal-screw.md) 的 80 kg 工作台和 40 mm 导程为例，不计齿轮的惯量：

# %% [markdown] lang="zh-Hant"
# 這就是把{{ formula("motor.load_inertia") }}代入{{ formula("motor.reflected_inertia") }}的結果。配重與工作台速度相同，所以它的重力雖然相減，質量卻要加到 $m$ 中。
#
# ## 對設計的意義
#
# 減速機構之後的慣量都依減速比的平方縮小。以[範例 S1](../examples/horizontal-screw.md) 的 80 kg 工作台與 40 mm 導程為例，不計齒輪的慣量：

# %%
at_screw = motor.load_inertia(mass=80, lead=40, shaft_inertia=1.48e-4)
for ratio in (1, 2, 3):
    inertia = motor.reflected_inertia(at_screw, screw_side_inertia=0, ratio=ratio, motor_side_inertia=0)
    print(f"r = {ratio}: {1e4 * inertia:.1f} kg·cm²")
# > r = 1: 33.9 kg·cm²
# > r = 2: 8.5 kg·cm²
# > r = 3: 3.8 kg·cm²

# %% [markdown] lang="en"
# The price is speed: the motor must turn, and speed up its own rotor, $r$ times as fast.

# %% [markdown] lang="zh-Hans"
# 代价是转速：电机的转速以及转子自身的角加速度都变为 $r$ 倍。

# %% [markdown] lang="zh-Hant"
# 代價是轉速：馬達的轉速以及轉子本身的角加速度都變為 $r$ 倍。
