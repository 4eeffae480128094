# %% [markdown] lang="en" section="examples" order=2 translates="en-ff3ab384674f"
# # Positioning accuracy of a BNK
#
# Can a BNK position to ±0.04 mm over 300 mm? The BNK catalog says yes, from the lead error alone. This page repeats
# that, corrects it for the real part, and adds what load and heat do.
#
# ## The catalog's answer
#
# {{ table("bnk/lead_accuracy") }}
#
# THK looks up 300 mm and finds ±0.023 mm. But the table goes by thread length, and the thread must be longer than the
# stroke. The one stock BNK with a 300 mm stroke falls in the next row.

# %% [markdown] lang="zh-Hans"
# # BNK 的定位精度
#
# BNK 能否在 300 mm 的行程上达到 ±0.04 mm 的定位精度？BNK 产品目录仅凭导程误差就给出了肯定的回答。本页重现这一计算，按实际产品加以修正，再计入载荷和发热的影响。
#
# ## 产品目录的答案
#
# {{ table("bnk/lead_accuracy") }}
#
# THK 按 300 mm 查表，得到 ±0.023 mm。但此表是按螺纹长度划分的，而螺纹必须比行程长。唯一一款行程为 300 mm 的 BNK 库存品落在下一档。

# %% [markdown] lang="zh-Hant"
# # BNK 的定位精度
#
# BNK 能否在 300 mm 的行程上達到 ±0.04 mm 的定位精度？BNK 型錄只憑導程誤差就給了肯定的答案。本頁重現這項計算，依實際產品加以修正，再計入負荷與發熱的影響。
#
# ## 型錄的答案
#
# {{ table("bnk/lead_accuracy") }}
#
# THK 以 300 mm 查表，得到 ±0.023 mm。但此表是依螺紋長度劃分，而螺紋必須比行程長。唯一一款行程為 300 mm 的 BNK 庫存品落在下一級。

# %%
from thkcalc import axis, parts, screw

bnk = parts.resolve("BNK1402-3RRG0+416LC5Y")
print(bnk.number)
print(f"Thread length: {bnk.thread_length:.0f} mm")
print(f"Travel error: ±{bnk.travel_error} mm")
# > BNK1402-3RRG0+416LC5Y
# > Thread length: 335 mm
# > Travel error: ±0.025 mm

# %% [markdown] lang="en"
# Both figures are inside ±0.04 mm. Design with the part's own ±0.025 mm.
#
# ## The whole budget
#
# The shaft, nut and bearing also give under load, and the shaft grows as it warms. Take a 20 kg table, and a screw
# that runs 2 K warm. The span is this example's choice: take yours from your drawing.

# %% [markdown] lang="zh-Hans"
# 两个数值都在 ±0.04 mm 以内。设计时请采用该产品本身的 ±0.025 mm。
#
# ## 完整的误差预算
#
# 丝杠轴、螺母和轴承还会受力变形，丝杠轴也会受热伸长。设工作台为 20 kg，丝杠温升为 2 K。安装间距是本例自定的，实际请按您的图纸取值。

# %% [markdown] lang="zh-Hant"
# 兩個數值都在 ±0.04 mm 以內。設計時請採用該產品本身的 ±0.025 mm。
#
# ## 完整的誤差預算
#
# 螺桿軸、螺帽與軸承還會受力變形，螺桿軸也會受熱伸長。設工作台為 20 kg，螺桿溫升為 2 K。安裝間距是本例自訂的，實際請依您的圖面取值。

# %%
design = axis.loads("""
title = "Positioning to ±0.04 mm over 300 mm with a BNK1402"

[motion]
orientation = "horizontal"
stroke = "300 mm"
speed = "50 mm/s"
accel_time = "0.05 s"
cycles_per_minute = 3

[[mass]]
mass = "20 kg"
at = ["0 mm", "0 mm", "0 mm"]

[conditions]
temperature_rise = "2 K"
drag = "10 N"

[require]
life = "20000 h"
positioning = "0.04 mm"

[screw]
part = "BNK1402-3RRG0+416LC5Y"
mounting = "fixed-supported"
span = "360 mm"
""")
result = axis.check(design)
found = {name: quantity.value for name, quantity in result.results.items()}

# %%
budget = {
    "Travel error": bnk.travel_error,
    "Elastic deflection": found["screw.elastic_deflection"],
    "Thermal growth": found["screw.thermal_growth"],
    "Sum": found["screw.positioning_error"],
}
for name, error in budget.items():
    print(f"{name}: {1000 * error:.1f} µm")
# > Travel error: 25.0 µm
# > Elastic deflection: 1.0 µm
# > Thermal growth: 8.6 µm
# > Sum: 34.7 µm

# %% [markdown] lang="en"
# ## How warm may it run?
#
# Load hardly matters here; heat does. Solve for the temperature rise that uses up the rest of the budget.

# %% [markdown] lang="zh-Hans"
# ## 允许多大的温升？
#
# 这里载荷几乎没有影响，关键在于发热。求出恰好用完剩余误差余量的温升。

# %% [markdown] lang="zh-Hant"
# ## 容許多大的溫升？
#
# 這裡負荷幾乎沒有影響，關鍵在於發熱。求出剛好用完剩餘誤差餘裕的溫升。

# %%
allowed, span = design.require.positioning, design.screw.span
left = allowed - budget["Travel error"] - budget["Elastic deflection"]
most = screw.thermal_growth.solve("temperature_rise", result=left, length=span)
print(f"Temperature rise: {most:.1f} K")
# > Temperature rise: 3.2 K

# %%
import matplotlib.pyplot as plt
import numpy as np

rise = np.linspace(0, 6, 7)
layers = [np.full(7, budget["Travel error"]), np.full(7, budget["Elastic deflection"])]
layers.append(screw.thermal_growth(rise, span))
figure, axes = plt.subplots()
axes.stackplot(rise, 1000 * np.array(layers), labels=list(budget)[:3], alpha=0.6)
axes.axhline(1000 * allowed, color="C3", linestyle="--", label="Required")
axes.plot(most, 1000 * allowed, "o", color="C3")
axes.set(xlabel="Temperature rise [K]", ylabel="Positioning error [µm]", xlim=(0, 6))
axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)
plt.show()

# %% [markdown] lang="en"
# At the 5 K that a check assumes when you give none, this axis fails. The budget adds worst cases, with the nut at
# the far end. It leaves out the table's tilt, the coupling and the control; and it takes the nut at 0.8 of its table
# rigidity, since BNK's preload is not published.

# %% [markdown] lang="zh-Hans"
# 未给出温升时，校核按 5 K 计算，此时这根轴不通过。误差预算按螺母位于远端，把各项最不利值相加；其中不含工作台的倾斜、联轴器和控制的误差。由于 BNK 的预压未公布，螺母刚性按表中数值的 0.8 倍计。

# %% [markdown] lang="zh-Hant"
# 未提供溫升時，檢核以 5 K 計算，此時這支軸不通過。誤差預算以螺帽位於遠端，把各項最不利值相加；其中不含工作台的傾斜、聯軸器與控制的誤差。由於 BNK 的預壓未公布，螺帽剛性以表列數值的 0.8 倍計。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Thread length | 螺纹长度 | 螺紋長度
# Travel error | 代表运行距离误差 | 代表移動距離誤差
# Elastic deflection | 弹性变形 | 彈性變形
# Thermal growth | 热伸长 | 熱伸長
# Sum | 合计 | 合計
# Temperature rise | 温升 | 溫升
# Required | 要求值 | 要求值
# Positioning error | 定位误差 | 定位誤差
