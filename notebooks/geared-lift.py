# %% [markdown] lang="en" section="examples" order=25 translates="en-f7c32badc4d5"
# # A geared lift with a counterweight
#
# An 80 kg carriage lifts a 40 kg crate by 500 mm, and comes down empty. Can a small motor, rated at 0.32 N·m, do
# that through a 3 : 1 belt?
#
# {{ figure("geared-lift", caption="examples.figure_lift") }}
#
# The motor's figures are this example's own. The guide is left out, apart from its drag.

# %% [markdown] lang="zh-Hans"
# # 带减速和配重的升降台
#
# 80 kg 的升降架把 40 kg 的料箱提升 500 mm，再空载下降。额定扭矩 0.32 N·m 的小电机，经 3 : 1 的同步带减速后能否胜任？
#
# {{ figure("geared-lift", caption="examples.figure_lift") }}
#
# 电机的参数是本例自定的。文件中不含导轨，只计入它的阻力。

# %% [markdown] lang="zh-Hant"
# # 帶減速與配重的升降台
#
# 80 kg 的升降架把 40 kg 的料箱舉升 500 mm，再空載下降。額定扭矩 0.32 N·m 的小馬達，經 3 : 1 的時規皮帶減速後能否勝任？
#
# {{ figure("geared-lift", caption="examples.figure_lift") }}
#
# 馬達的參數是本例自訂的。檔案中不含導軌，只計入它的阻力。

# %%
from thkcalc import axis

design = axis.loads("""
title = "Geared lift with a counterweight"

[motion]
orientation = "vertical"
stroke = "500 mm"
speed = "150 mm/s"
accel_time = "0.15 s"
cycles_per_minute = 5

[[mass]]
name = "carriage"
mass = "80 kg"

[[mass]]
name = "crate"
mass = "40 kg"
during = "out"

[counterweight]
mass = "100 kg"

[conditions]
drag = "20 N"

[require]
life = "20000 h"

[screw]
part = "BNK2010-2.5RRG0+799LC5Y"

[drive]
ratio = 3
efficiency = 0.95
motor_side_inertia = "1e-5 kg*m^2"
screw_side_inertia = "3e-4 kg*m^2"
drag_torque = "0.05 N*m"

[motor]
inertia = "2.6e-5 kg*m^2"
rated_torque = "0.32 N*m"
peak_torque = "0.95 N*m"
max_speed = "3000 rpm"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %% [markdown] lang="en"
# ## With and without the counterweight
#
# The screw turns at 900 min⁻¹, and the motor three times as fast.

# %% [markdown] lang="zh-Hans"
# ## 有无配重的比较
#
# 丝杠的转速为 900 min⁻¹，电机是它的 3 倍。

# %% [markdown] lang="zh-Hant"
# ## 有無配重的比較
#
# 螺桿的轉速為 900 min⁻¹，馬達是它的 3 倍。

# %%
import copy


def with_counterweight(mass):
    changed = copy.deepcopy(design.document)
    changed["counterweight"]["mass"] = f"{mass} kg"
    return {name: quantity.value for name, quantity in axis.check(changed).results.items()}


bare = with_counterweight(0)
print(f"Motor speed: {found['motor.speed']:.0f} min⁻¹")
for label, name in {"Peak torque": "peak", "RMS torque": "rms", "Brake torque": "holding"}.items():
    print(f"{label}: {bare[f'motor.{name}_torque']:.2f} → {found[f'motor.{name}_torque']:.2f} N·m")
print(f"Inertia ratio: {bare['motor.inertia_ratio']:.1f} → {found['motor.inertia_ratio']:.1f}")
# > Motor speed: 2700 min⁻¹
# > Peak torque: 1.01 → 0.45 N·m
# > RMS torque: 0.58 → 0.17 N·m
# > Brake torque: 0.42 → 0.10 N·m
# > Inertia ratio: 3.4 → 4.5

# %% [markdown] lang="en"
# Without a counterweight, the motor fails on both peak and RMS torque. With 100 kg of counterweight it has about
# twice what it needs. The
# inertia ratio rises, because the counterweight [must be accelerated too](../derivations/reflected-inertia.md).
# That is why the design file has a `[counterweight]` section: entered as a plain `[[force]]`, its inertia would be lost.
#
# ## How heavy?

# %% [markdown] lang="zh-Hans"
# 没有配重时，电机的两项扭矩都不通过；加上 100 kg 配重后，约有两倍的裕度。惯量比增大了，因为配重[也要被加速](../derivations/reflected-inertia.md)。所以配重单列一节：若只写成 `[[force]]`，就漏掉了它的惯性。
#
# ## 配重取多重？

# %% [markdown] lang="zh-Hant"
# 沒有配重時，馬達的兩項扭矩都不通過；加上 100 kg 配重後，約有兩倍的裕度。慣量比增加了，因為配重[也要被加速](../derivations/reflected-inertia.md)。所以配重自成一節：若只寫成 `[[force]]`，就漏掉了它的慣性。
#
# ## 配重要多重？

# %%
import matplotlib.pyplot as plt
import numpy as np

masses = np.linspace(0, 160, 33)
tried = [with_counterweight(mass) for mass in masses]
figure, axes = plt.subplots()
axes.plot(masses, [row["motor.peak_torque"] for row in tried], label="Peak torque")
axes.plot(masses, [row["motor.rms_torque"] for row in tried], label="RMS torque")
axes.axhline(design.motor.peak_torque, color="C0", linestyle="--")
axes.axhline(design.motor.rated_torque, color="C1", linestyle="--")
axes.plot([], [], "--", color="black", label="Motor's limits")
axes.set(xlabel="Counterweight [kg]", ylabel="Torque [N·m]", xlim=(0, 160), ylim=(0, 1.1))
axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3)
plt.show()

# %% [markdown] lang="en"
# The best mass lies near the middle between the empty and the loaded carriage. The lift still needs a brake:
# empty, it now runs away *upward*. If the rope breaks, the screw carries the whole weight, so check the file once
# more without the counterweight, and fit a catch.

# %% [markdown] lang="zh-Hans"
# 最佳的配重约在空载与满载质量的中间。升降台仍需要制动器：空载时它会**向上**失控。钢丝绳一旦断裂，全部重量都由丝杠承受，所以请去掉配重再校核一次，并加装防坠装置。

# %% [markdown] lang="zh-Hant"
# 最佳的配重約在空載與滿載質量的中間。升降台仍需要煞車：空載時它會**向上**失控。鋼索一旦斷裂，全部重量都由螺桿承受，所以請拿掉配重再檢核一次，並加裝防墜裝置。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Motor speed | 电机转速 | 馬達轉速
# Peak torque | 峰值扭矩 | 峰值扭矩
# RMS torque | 有效扭矩 | 有效扭矩
# Brake torque | 制动扭矩 | 煞車扭矩
# Inertia ratio | 惯量比 | 慣量比
# Motor's limits | 电机的限值 | 馬達的限值
# Counterweight | 配重 | 配重
# Torque | 扭矩 | 扭矩
