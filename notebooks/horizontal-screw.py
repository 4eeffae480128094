# %% [markdown] lang="en" section="examples" order=12 translates="en-af0096f221a1"
# # A fast horizontal screw (S1)
#
# A WTF2040-2 screw moves 80 kg over a meter at 1 m/s. Nearly all of its load is inertia, first one way and then the
# other. How long does it last, and what must the motor give? This is THK's own example.
#
# {{ layout("horizontal-screw") }}
#
# ## The design
#
# WTF is not in this handbook's tables, so the [design file](../use/design-file.md) gives its ratings.
# `buckling_mounting` follows THK, which takes the shaft between bearing and nut as fixed-fixed. The required life is
# our addition.

# %% [markdown] lang="zh-Hans"
# # 高速水平丝杠（S1）
#
# WTF2040-2 丝杠以 1 m/s 的速度把 80 kg 移动 1 m。其载荷几乎全是惯性力，方向一正一反。它的寿命有多长？电机需要多大扭矩？这是 THK 自己的算例。
#
# {{ layout("horizontal-screw") }}
#
# ## 设计
#
# 本手册的表格中没有 WTF，因此由[设计文件](../use/design-file.md)给出其额定值。`buckling_mounting` 沿用 THK 的做法，把轴承与螺母之间的一段视为固定-固定。要求寿命是我们补充的。

# %% [markdown] lang="zh-Hant"
# # 高速水平螺桿（S1）
#
# WTF2040-2 螺桿以 1 m/s 的速度把 80 kg 移動 1 m。其負荷幾乎全是慣性力，方向一正一反。它的壽命有多長？馬達需要多大扭矩？這是 THK 自己的範例。
#
# {{ layout("horizontal-screw") }}
#
# ## 設計
#
# 本手冊的表格中沒有 WTF，因此由[設計檔](../use/design-file.md)提供其額定值。`buckling_mounting` 沿用 THK 的做法，把軸承與螺帽之間的一段視為固定-固定。要求壽命是我們補上的。

# %%
from thkcalc import axis, screw

design = axis.loads("""
title = "THK example S1: fast horizontal transfer on a WTF2040-2 screw"

[motion]
orientation = "horizontal"
stroke = "1000 mm"
speed = "1 m/s"
accel_time = "0.15 s"
cycles_per_minute = 8

[[mass]]
mass = "80 kg"
at = ["0 mm", "0 mm", "0 mm"]

[conditions]
load_factor = 1.5
friction = 0.003
drag = "15 N"
gravity = "9.807 m/s^2"

[require]
life = "20000 h"

[screw]
mounting = "fixed-supported"
buckling_mounting = "fixed-fixed"
span = "1100 mm"
efficiency = 0.9

[screw.ratings]
name = "WTF2040-2"
lead = "40 mm"
diameter = "20 mm"
shaft_length = "1200 mm"
root_diameter = "17.5 mm"
ball_center_diameter = "20.75 mm"
dynamic_rating = "5.4 kN"
static_rating = "13.6 kN"
dn_limit = 70000

[motor]
inertia = "1e-3 kg*m^2"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## Speed
#
# On a shaft this long, whirling sets the limit before DN does.

# %% [markdown] lang="zh-Hans"
# ## 转速
#
# 这么长的丝杠轴，先达到的是危险速度而不是 DN 值的限制。

# %% [markdown] lang="zh-Hant"
# ## 轉速
#
# 這麼長的螺桿軸，先達到的是危險速度而不是 DN 值的限制。

# %%
print(f"Shaft speed: {found['screw.speed']:.0f} min⁻¹")
print(f"Limit from whirling: {int(found['screw.critical_speed'])} min⁻¹")
print(f"Limit from DN: {int(found['screw.dn_speed'])} min⁻¹")
# > Shaft speed: 1500 min⁻¹
# > Limit from whirling: 2183 min⁻¹
# > Limit from DN: 3373 min⁻¹

# %% [markdown] lang="en"
# ## Life
#
# Pushing and pulling load opposite flanks of the groove, and each flank fatigues on its own. Each direction gets its
# own mean over the whole travel, and
# the larger counts. If you dropped the signs, you would put both loads on one flank, and calculate only half the life.

# %% [markdown] lang="zh-Hans"
# ## 寿命
#
# 推和拉使沟槽的不同侧面疲劳。两个方向各自对全部行走距离求平均载荷，取较大者。若不计正负号，就等于让一个侧面承受两者，寿命会被算成一半。

# %% [markdown] lang="zh-Hant"
# ## 壽命
#
# 推與拉使溝槽的不同側面疲勞。兩個方向各自對全部行走距離求平均負荷，取較大者。若不計正負號，就等於讓一個側面承受兩者，壽命會被算成一半。

# %%
loads = [load.value for load in result.phase_loads["drive.axial_load"]]
distances = [phase.distance for phase in result.phases]
print("Loads while moving:", ", ".join(f"{load:.0f}" for load in loads[:6]), "N")
print(f"Mean load: {screw.mean_load(loads, distances):.0f} N")
unsigned = [abs(load) for load in loads]
print(f"Without signs (wrong): {screw.mean_load(unsigned, distances):.0f} N")
# > Loads while moving: 551, 17, -516, -551, -17, 516 N
# > Mean load: 225 N
# > Without signs (wrong): 284 N

# %%
screw.nominal_life.work(
    dynamic_rating=design.screw.ratings.dynamic_rating,
    axial_load=found["screw.mean_load"],
    load_factor=design.conditions.load_factor,
)
# > 4.086

# %% [markdown] lang="en"
# ## Torque
#
# The ramps take nearly forty times the torque of the run between them. Compare the peak with the motor's peak torque,
# and the RMS value with its rated torque.

# %% [markdown] lang="zh-Hans"
# ## 扭矩
#
# 加减速段的扭矩接近匀速段的 40 倍。峰值应与电机的最大扭矩比较，有效值（RMS）应与额定扭矩比较。

# %% [markdown] lang="zh-Hant"
# ## 扭矩
#
# 加減速段的扭矩接近等速段的 40 倍。峰值應與馬達的最大扭矩比較，有效值（RMS）應與額定扭矩比較。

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

# %% [markdown] lang="en"
# ## Beside THK's figures
#
# {{ validation("S1") }}
#
# The verdict of the check is `incomplete`: this design gives neither the screw's usable stroke nor its support unit.

# %% [markdown] lang="zh-Hans"
# ## 与 THK 的数值对照
#
# {{ validation("S1") }}
#
# 校核结论为“不完整”：这里没有给出丝杠的可用行程和支承单元。

# %% [markdown] lang="zh-Hant"
# ## 與 THK 的數值對照
#
# {{ validation("S1") }}
#
# 檢核結論為「不完整」：這裡沒有提供螺桿的可用行程與支撐單元。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Shaft speed | 丝杠轴转速 | 螺桿軸轉速
# Limit from whirling | 危险速度的限制 | 危險速度的限制
# Limit from DN | DN 值的限制 | DN 值的限制
# Loads while moving | 运动中的载荷 | 運動中的負荷
# Mean load | 平均载荷 | 平均負荷
# Without signs (wrong) | 不计正负号（错误） | 不計正負號（錯誤）
# Motor torque | 电机扭矩 | 馬達扭矩
# Time | 时间 | 時間
