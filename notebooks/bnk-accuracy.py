# %% [markdown] lang="en" section="examples" order=2 translates="en-9cbc391561c3"
# # Positioning accuracy of a BNK
#
# Can a BNK position to ±0.04 mm over 300 mm? The BNK catalog says yes, from the lead error alone. This page repeats
# that, corrects it for the real part, and adds the other errors. With them, the stock C5 screw misses.
#
# {{ layout("bnk-accuracy") }}
#
# ## The catalog's answer
#
# {{ table("bnk/lead_accuracy") }}
#
# THK looks up 300 mm and finds ±0.023 mm. But the table goes by thread length, and the thread must be longer than the
# stroke. The only BNK in the stock leaflet with a 300 mm stroke falls in the next row.

# %% [markdown] lang="zh-Hans"
# # BNK 的定位精度
#
# BNK 能否在 300 mm 的行程上达到 ±0.04 mm 的定位精度？BNK 产品目录仅凭导程误差就给出了肯定的回答。本页重现这一计算，按实际产品加以修正，再计入其他误差。计入之后，C5 级库存品达不到要求。
#
# {{ layout("bnk-accuracy") }}
#
# ## 产品目录的答案
#
# {{ table("bnk/lead_accuracy") }}
#
# THK 按 300 mm 查表，得到 ±0.023 mm。但此表是按螺纹长度划分的，而螺纹必须比行程长。唯一一款行程为 300 mm 的 BNK 库存品落在下一档。

# %% [markdown] lang="zh-Hant"
# # BNK 的定位精度
#
# BNK 能否在 300 mm 的行程上達到 ±0.04 mm 的定位精度？BNK 型錄只憑導程誤差就給了肯定的答案。本頁重現這項計算，依實際產品加以修正，再計入其他誤差。計入之後，C5 級庫存品達不到要求。
#
# {{ layout("bnk-accuracy") }}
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
# Both figures are inside ±0.04 mm. But they limit only the straight line that best fits the measured lead. The real
# lead wanders about that line, in a band as wide as the table's *fluctuation*.
#
# ## The whole budget
#
# The shaft, nut and bearing also deflect under load, and the shaft grows as it warms. Take a 20 kg table, and a screw
# that runs 2 K warm. The span is this example's choice: take yours from your drawing.

# %% [markdown] lang="zh-Hans"
# 两个数值都在 ±0.04 mm 以内。但它们限制的只是实测导程的拟合直线。实际导程在这条直线上下波动，波动带的宽度就是表中的**变动**。
#
# ## 各项误差合计
#
# 丝杠轴、螺母和轴承还会受力变形，丝杠轴也会受热伸长。设工作台为 20 kg，丝杠温升为 2 K。安装间距是本例自定的，实际请按您的图纸取值。

# %% [markdown] lang="zh-Hant"
# 兩個數值都在 ±0.04 mm 以內。但它們限制的只是實測導程的擬合直線。實際導程在這條直線上下起伏，起伏的寬度就是表中的**變動**。
#
# ## 各項誤差合計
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


# %%
def terms(result):
    """The errors that add up to the budget, in µm."""
    part, found = result.parts["screw"], result.results
    in_mm = {
        "Travel error": part.travel_error,
        "Lead fluctuation": part.fluctuation,
        "Thermal growth": found["screw.thermal_growth"].value,
        "Elastic deflection": found["screw.elastic_deflection"].value,
    }
    return {name: 1000 * error for name, error in in_mm.items()}


for name, error in terms(result).items():
    print(f"{name}: {error:.1f} µm")
print(f"Sum: {1000 * result.results['screw.positioning_budget'].value:.1f} µm")
# > Travel error: 25.0 µm
# > Lead fluctuation: 20.0 µm
# > Thermal growth: 8.6 µm
# > Elastic deflection: 1.0 µm
# > Sum: 54.7 µm

# %% [markdown] lang="en"
# The check fails. The two lead errors alone come to 45 µm, so neither cooling nor a lighter table can save it.
#
# ## What would meet it {#how-warm-may-it-run}
#
# The same screw in grade C3 has about half of each lead error.

# %% [markdown] lang="zh-Hans"
# 校核不通过。仅两项导程误差就有 45 µm，所以无论冷却还是减轻工作台都无济于事。
#
# ## 怎样才能达到
#
# 同一丝杠选用 C3 级，两项导程误差都约减半。

# %% [markdown] lang="zh-Hant"
# 檢核不通過。光是兩項導程誤差就有 45 µm，所以無論冷卻或減輕工作台都無濟於事。
#
# ## 如何才能達到
#
# 同一支螺桿選用 C3 級，兩項導程誤差都約減半。

# %%
import copy

changed = copy.deepcopy(design.document)
changed["screw"]["part"] = "BNK1402-3RRG0+416LC3Y"
finer = axis.check(changed)
budget = finer.results["screw.positioning_budget"].value
print(f"Sum: {1000 * budget:.1f} µm")

# What is left of the tolerance may go to heat.
left = design.require.positioning - budget + finer.results["screw.thermal_growth"].value
most = screw.thermal_growth.solve("temperature_rise", result=left, length=design.screw.span)
print(f"Largest temperature rise: {most:.1f} K")
# > Sum: 32.7 µm
# > Largest temperature rise: 3.7 K

# %%
import matplotlib.pyplot as plt
import numpy as np

figure, axes = plt.subplots(figsize=(6.4, 2.8))
start = np.zeros(2)
for name in terms(result):
    widths = np.array([terms(finer)[name], terms(result)[name]])
    axes.barh(["C3", "C5"], widths, left=start, height=0.55, label=name)
    start += widths
axes.axvline(1000 * design.require.positioning, color="black", linestyle="--", label="Required")
axes.set(xlabel="Positioning error [µm]")
axes.grid(axis="y", visible=False)
axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, columnspacing=4)
plt.show()

# %% [markdown] lang="en"
# At the 5 K that a check assumes when you give none, even C3 fails. The budget adds worst cases, with the nut at
# the far end and the whole band of fluctuation on one side, so a real screw usually does better. A G0 nut has no
# clearance to add. The table's tilt counts only if you give `pitching_angle`; the coupling and the control never
# do. We take 80% of the nut's listed rigidity, as THK's formula does, and do not correct it for preload, since our
# sources do not give that of a BNK.
#
# The example also warns, because its stroke uses all of the screw's travel.

# %% [markdown] lang="zh-Hans"
# 未给出温升时，校核按 5 K 计算，此时 C3 级也不通过。误差合计按螺母位于远端、整个变动带都偏向一侧，把各项最不利值相加，所以实际的丝杠通常更好。G0 螺母没有间隙，无须计入。工作台的倾斜只在给出 `pitching_angle` 时计入；联轴器和控制的误差不计。螺母刚性按 THK 的公式取表中数值的 80%；我们的资料没有给出 BNK 的预压，所以不再按预压修正。
#
# 本例的行程用尽了丝杠的全部行程，因此还会给出警告。

# %% [markdown] lang="zh-Hant"
# 未提供溫升時，檢核以 5 K 計算，此時 C3 級也不通過。誤差合計以螺帽位於遠端、整個變動寬度都偏向一側，把各項最不利值相加，所以實際的螺桿通常更好。G0 螺帽沒有間隙，不必計入。工作台的傾斜只在填了 `pitching_angle` 時計入；聯軸器與控制的誤差不計。螺帽剛性按 THK 的公式取表中數值的 80%；我們的資料沒有給出 BNK 的預壓，所以不再按預壓修正。
#
# 本例的行程用盡了螺桿的全部行程，因此還會提出警告。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Thread length | 螺纹长度 | 螺紋長度
# Travel error | 代表运行距离误差 | 代表移動距離誤差
# Lead fluctuation | 导程变动 | 導程變動
# Elastic deflection | 弹性变形 | 彈性變形
# Thermal growth | 热伸长 | 熱伸長
# Sum | 合计 | 合計
# Largest temperature rise | 最大容许温升 | 最大容許溫升
# Required | 要求值 | 要求值
# Positioning error | 定位误差 | 定位誤差
