# %% [markdown] lang="en" section="examples" order=1 translates="en-520a095c136a"
# # Permissible speed of a BNK0801
#
# How fast may a BNK0801 turn on a 160 mm span, fixed at one end and supported at the other? Two things limit it: the
# shaft whirls, and the balls can only circulate so fast. The lower limit counts. THK works this example in the BNK
# catalog, under "Permissible rotational speed", and the build fails if our numbers differ from the printed ones.
#
# ## The screw
#
# Its diameters come from the catalog's tables.

# %% [markdown] lang="zh-Hans"
# # BNK0801 的容许转速
#
# BNK0801 一端固定、一端支撑，安装间距为 160 mm，它最快能转多少？限制有两个：丝杠轴会发生共振，钢球的循环速度也有上限。以较低者为准。THK 在 BNK 产品目录的“容许转速”一节中计算了这个例子；如果我们的数值与刊载值不同，手册的构建就会失败。
#
# ## 丝杠
#
# 各直径取自产品目录的表格。

# %% [markdown] lang="zh-Hant"
# # BNK0801 的容許轉速
#
# BNK0801 一端固定、一端支撐，安裝間距為 160 mm，它最快能轉多少？限制有兩個：螺桿軸會發生共振，滾珠的循環速度也有上限。以較低者為準。THK 在 BNK 型錄的「容許轉速」一節中計算了這個範例；如果我們的數值與刊載值不同，手冊的建置就會失敗。
#
# ## 螺桿
#
# 各直徑取自型錄的表格。

# %%
from thkcalc import factors, parts, screw

bnk = parts.resolve("BNK0801")
print(f"Root diameter: {bnk.root_diameter} mm")
print(f"Ball center diameter: {bnk.ball_center_diameter} mm")
# > Root diameter: 7.3 mm
# > Ball center diameter: 8.2 mm

# %% [markdown] lang="en"
# ## The two limits
#
# At its critical speed, the shaft whirls. THK's formula permits 80% of that speed, so its result is a permissible
# speed and not the critical speed itself. It depends on how the ends are held, through the
# mounting factor $\lambda_2$, and falls with the square of the span.

# %% [markdown] lang="zh-Hans"
# ## 两个限制
#
# 丝杠轴在危险速度下发生共振。THK 的公式取该转速的 80%，所以算出的是容许转速，而不是危险速度本身。它通过安装系数 $\lambda_2$ 取决于两端的支承方式，并与安装间距的平方成反比。

# %% [markdown] lang="zh-Hant"
# ## 兩個限制
#
# 螺桿軸在危險速度下發生共振。THK 的公式取該轉速的 80%，所以算出的是容許轉速，而不是危險速度本身。它透過安裝係數 $\lambda_2$ 取決於兩端的支撐方式，並與安裝間距的平方成反比。

# %%
critical = screw.critical_speed.work(
    mounting_factor=factors.mounting("fixed-supported").mounting_factor,
    root_diameter=bnk.root_diameter,
    span=160,
)
critical
# > 43058

# %% [markdown] lang="en"
# The DN limit caps the speed of the balls. It depends on the screw alone.

# %% [markdown] lang="zh-Hans"
# DN 值限制的是钢球的速度，只取决于丝杠本身。

# %% [markdown] lang="zh-Hant"
# DN 值限制的是滾珠的速度，只取決於螺桿本身。

# %%
dn = screw.dn_speed.work(ball_center_diameter=bnk.ball_center_diameter)
dn
# > 8536

# %% [markdown] lang="en"
# ## The permissible speed
#
# The lower of the two is the DN limit. Limits are shown rounded down.

# %% [markdown] lang="zh-Hans"
# ## 容许转速
#
# 两者中较低的是 DN 值的限制。限值一律向下舍入显示。

# %% [markdown] lang="zh-Hant"
# ## 容許轉速
#
# 兩者中較低的是 DN 值的限制。限值一律以無條件捨去顯示。

# %%
screw.permissible_speed.work(critical_speed=critical.value, dn_speed=dn.value)
# > 8536

# %% [markdown] lang="en"
# !!! warning "THK also gives a lower guideline"
#
#     THK's general ball screw catalog (A15-32, A15-33) adds a guideline maximum of
#     {{ value("bnk/guideline_speed", "guideline_speed") }}, which the BNK catalog omits. Ask THK before you run
#     faster than that. `thkcalc check` warns above it.
#
# ## Where whirling takes over
#
# A longer span lowers the limit from whirling until it meets the DN limit. Solve for that span, for two mountings.

# %% [markdown] lang="zh-Hans"
# !!! warning "THK 另有一个更低的参考上限"
#
#     THK 的滚珠丝杠综合产品目录（A15-32、A15-33）另外给出 {{ value("bnk/guideline_speed", "guideline_speed") }} 的参考最高转速，BNK 产品目录中没有这一项。要超过它运行，请先咨询 THK。超过时 `thkcalc check` 会给出警告。
#
# ## 间距多长时共振成为限制
#
# 安装间距越长，由危险速度决定的容许转速越低，直到与 DN 值的限制相等。下面对两种安装方式求出这个间距。

# %% [markdown] lang="zh-Hant"
# !!! warning "THK 另有一個更低的參考上限"
#
#     THK 的滾珠螺桿綜合型錄（A15-32、A15-33）另外列出 {{ value("bnk/guideline_speed", "guideline_speed") }} 的參考最高轉速，BNK 型錄中沒有這一項。若要超過它運轉，請先洽詢 THK。超過時 `thkcalc check` 會提出警告。
#
# ## 間距多長時共振成為限制
#
# 安裝間距越長，由危險速度決定的容許轉速越低，直到與 DN 值的限制相等。以下對兩種安裝方式求出這個間距。

# %%
mountings = ["fixed-supported", "fixed-free"]
crossover = {}
for mounting in mountings:
    factor = factors.mounting(mounting).mounting_factor
    crossover[mounting] = screw.critical_speed.solve(
        "span", result=dn.value, mounting_factor=factor, root_diameter=bnk.root_diameter
    )
    print(f"{mounting}: {int(crossover[mounting])} mm")
# > fixed-supported: 359 mm
# > fixed-free: 170 mm

# %%
import matplotlib.pyplot as plt
import numpy as np

span = np.linspace(50, 600, 276)
figure, axes = plt.subplots()
for mounting, style in zip(mountings, ["-", "--"], strict=True):
    whirling = screw.critical_speed(factors.mounting(mounting).mounting_factor, bnk.root_diameter, span)
    (line,) = axes.plot(span, screw.permissible_speed(whirling, dn.value), style, label=mounting)
    knee = crossover[mounting]
    axes.plot(knee, dn.value, "o", color=line.get_color())
    axes.text(knee, dn.value + 300, f"{int(knee)} mm", color=line.get_color(), ha="center")
axes.axhline(bnk.guideline_speed, color="C3", linestyle=":", label="THK's guideline")
axes.set(xlabel="Span [mm]", ylabel="Permissible speed [min⁻¹]", xlim=(0, 600), ylim=(0, 10000))
axes.legend(loc="lower left")
plt.show()

# %% [markdown] lang="en"
# Left of each dot the DN limit governs, and a stiffer mounting gains nothing. Right of it whirling governs. The curves
# run past the longest BNK0801 shaft to show the trend. To check a whole axis, use the [calculator](../calculator.md).

# %% [markdown] lang="zh-Hans"
# 在各圆点左侧由 DN 值决定，采用刚性更高的安装方式没有好处；在右侧则由共振决定。为显示趋势，曲线画到了 BNK0801 最长的丝杠轴以外。要校核整根轴，请使用[计算器](../calculator.md)。

# %% [markdown] lang="zh-Hant"
# 在各圓點左側由 DN 值決定，採用剛性更高的安裝方式沒有好處；在右側則由共振決定。為顯示趨勢，曲線畫到了 BNK0801 最長的螺桿軸以外。要檢核整支軸，請使用[計算器](../calculator.md)。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Root diameter | 沟槽谷径 | 溝槽谷徑
# Ball center diameter | 钢球中心直径 | 滾珠中心直徑
# fixed-supported | 固定-支撑 | 固定-支撐
# fixed-free | 固定-自由 | 固定-自由
# THK's guideline | THK 的参考上限 | THK 的參考上限
# Span | 安装间距 | 安裝間距
# Permissible speed | 容许转速 | 容許轉速
