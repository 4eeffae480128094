# %% [markdown] lang="en" section="examples" order=13 translates="en-d1274e9c50e4"
# # A vertical screw (S2)
#
# A BLK1510-5.6 screw lifts a 40 kg table, with 10 kg on it while it moves. Unlike a
# [horizontal screw](horizontal-screw.md), it is never unloaded, and neither is its motor. This is THK's own example.
#
# {{ layout("vertical-screw") }}
#
# ## The design
#
# The payload has `during = "moving"`, so the motor holds only the table at rest. The required life is our addition.

# %% [markdown] lang="zh-Hans"
# # 垂直丝杠（S2）
#
# BLK1510-5.6 丝杠升降 40 kg 的工作台，运动时台上另有 10 kg。与[水平丝杠](horizontal-screw.md)不同，它始终承受载荷，电机也是如此。这是 THK 自己的算例。
#
# {{ layout("vertical-screw") }}
#
# ## 设计
#
# 工件写作 `during = "moving"`，因此停止时电机只需保持工作台。要求寿命是我们补充的。

# %% [markdown] lang="zh-Hant"
# # 垂直螺桿（S2）
#
# BLK1510-5.6 螺桿升降 40 kg 的工作台，運動時台上另有 10 kg。與[水平螺桿](horizontal-screw.md)不同，它始終承受負荷，馬達也是如此。這是 THK 自己的範例。
#
# {{ layout("vertical-screw") }}
#
# ## 設計
#
# 工件寫成 `during = "moving"`，因此停止時馬達只需保持工作台。要求壽命是我們補上的。

# %%
from thkcalc import axis, screw

design = axis.loads("""
title = "THK example S2: vertical conveyor on a BLK1510-5.6 screw"

[motion]
orientation = "vertical"
stroke = "600 mm"
speed = "0.3 m/s"
accel_time = "0.2 s"
cycles_per_minute = 5

[[mass]]
mass = "40 kg"
at = ["0 mm", "0 mm", "0 mm"]

[[mass]]
mass = "10 kg"
at = ["0 mm", "0 mm", "0 mm"]
during = "moving"

[conditions]
load_factor = 1.5
drag = "20 N"
gravity = "9.807 m/s^2"

[require]
life = "20000 h"

[screw]
mounting = "fixed-supported"
buckling_mounting = "fixed-fixed"
span = "700 mm"
efficiency = 0.9

[screw.ratings]
name = "BLK1510-5.6"
lead = "10 mm"
diameter = "15 mm"
shaft_length = "800 mm"
root_diameter = "12.5 mm"
ball_center_diameter = "15.75 mm"
dynamic_rating = "9.8 kN"
static_rating = "25.2 kN"
dn_limit = 70000

[motor]
inertia = "5e-5 kg*m^2"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## One flank does all the work
#
# The weight is greater than inertia and drag together, so the load keeps its sign, even on the way down. The mean is
# close to the weight itself.

# %% [markdown] lang="zh-Hans"
# ## 载荷全由一个侧面承受
#
# 重量大于惯性力与阻力之和，所以即使在下降时，载荷的方向也不变。平均载荷接近重量本身。

# %% [markdown] lang="zh-Hant"
# ## 負荷全由一個側面承受
#
# 重量大於慣性力與阻力之和，所以即使在下降時，負荷的方向也不變。平均負荷接近重量本身。

# %%
loads = [load.value for load in result.phase_loads["drive.axial_load"]]
print("Loads while moving:", ", ".join(f"{load:.0f}" for load in loads[:6]), "N")
print(f"Mean load: {found['screw.mean_load']:.0f} N")
# > Loads while moving: 585, 510, 435, 395, 470, 545 N
# > Mean load: 492 N

# %%
screw.life_hours.work(
    life=found["screw.life_revolutions"],
    lead=design.screw.ratings.lead,
    stroke=design.motion.stroke,
    cycles_per_minute=design.motion.cycles_per_minute,
)
# > 64923

# %% [markdown] lang="en"
# ## The motor gets no rest
#
# The motor holds the table still for most of the cycle. Its heat is proportional to the square of the torque times
# the time, so half of the heat is made at standstill.

# %% [markdown] lang="zh-Hans"
# ## 电机停止时也在出力
#
# 一个循环的大部分时间里，电机都在保持工作台。发热与扭矩的平方乘以时间成正比，其中一半产生于停止期间。

# %% [markdown] lang="zh-Hant"
# ## 馬達停止時也在出力
#
# 一個循環的大部分時間裡，馬達都在保持工作台。發熱與扭矩的平方乘以時間成正比，其中一半產生於停止期間。

# %%
import matplotlib.pyplot as plt
import numpy as np

torques = [torque.value for torque in result.phase_loads["motor.torque"]]
times = [phase.time for phase in result.phases]
figure, axes = plt.subplots()
axes.stairs(torques, np.cumsum([0, *times]), linewidth=1.8, label="Motor torque")
axes.axhline(found["motor.rms_torque"], color="C1", linestyle="--", label="RMS")
axes.set(xlabel="Time [s]", ylabel="Motor torque [N·m]")
axes.legend(loc="upper right")
plt.show()

# %%
heat = [torque**2 * time for torque, time in zip(torques, times, strict=True)]
print(f"Share of the heat made at rest: {heat[-1] / sum(heat):.0%}")
# > Share of the heat made at rest: 50%

# %% [markdown] lang="en"
# !!! warning "A ball screw does not hold itself"
#
#     Without power the table falls. A vertical axis needs a brake or other fall protection.
#
# ## Beside THK's figures
#
# {{ validation("S2") }}

# %% [markdown] lang="zh-Hans"
# !!! warning "滚珠丝杠不能自锁"
#
#     断电后工作台会坠落。垂直轴需要制动器或其他防坠装置。
#
# ## 与 THK 的数值对照
#
# {{ validation("S2") }}

# %% [markdown] lang="zh-Hant"
# !!! warning "滾珠螺桿無法自鎖"
#
#     斷電後工作台會掉落。垂直軸需要煞車或其他防墜裝置。
#
# ## 與 THK 的數值對照
#
# {{ validation("S2") }}

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Loads while moving | 运动中的载荷 | 運動中的負荷
# Mean load | 平均载荷 | 平均負荷
# Share of the heat made at rest | 停止期间的发热占比 | 停止期間的發熱占比
# Motor torque | 电机扭矩 | 馬達扭矩
# Time | 时间 | 時間
