# %% [markdown] lang="en" section="derivations" order=8 translates="en-da31a2c86c2e"
# # The cube mean, from Miner's rule
#
# Why is the mean load of a cycle not its average? Because fatigue adds up as damage. By Miner's rule, a distance
# $s$ under a load $P$ uses up the share $s/L$ of the life $L$ at that load, and the shares add.
#
# The mean load $P_m$ is the steady one that does the same damage over the same distance. For three loads, with
# the life $L_0 (C/P)^p$:

# %% [markdown] lang="zh-Hans"
# # 由迈纳法则导出三次方平均
#
# 一个循环的平均载荷为什么不是算术平均值？因为疲劳是按损伤累积的。按迈纳（Miner）法则，在载荷 $P$ 下走过距离 $s$ ，就耗掉该载荷下寿命 $L$ 的 $s/L$ ，各段耗掉的份额相加。
#
# 平均载荷 $P_m$ 是在相同距离内造成相同损伤的恒定载荷。以三段载荷为例，寿命为 $L_0 (C/P)^p$ ：

# %% [markdown] lang="zh-Hant"
# # 由 Miner 法則導出三次方平均
#
# 一個循環的平均負荷為什麼不是算術平均值？因為疲勞是以損傷累積的。依 Miner 法則，在負荷 $P$ 下走過距離 $s$ ，就耗掉該負荷下壽命 $L$ 的 $s/L$ ，各段耗掉的比例相加。
#
# 平均負荷 $P_m$ 是在相同距離內造成相同損傷的固定負荷。以三段負荷為例，壽命為 $L_0 (C/P)^p$ ：

# %%
from thkcalc import derive, guide

steps = derive.mean_load("ball")
steps["same_damage"]
# > s_1/(L_0*(C/P_1)**p)

# %% [markdown] lang="en"
# The rating cancels, so the mean does not depend on the part. For balls $p = 3$; rollers have 10/3.

# %% [markdown] lang="zh-Hans"
# 额定载荷被约去，所以平均载荷与所选零件无关。钢球的 $p = 3$ ，滚柱为 10/3。

# %% [markdown] lang="zh-Hant"
# 額定負荷被消去，所以平均負荷與所選零件無關。滾珠的 $p = 3$ ，滾柱為 10/3。

# %%
steps["result"]
# > (P_1**3*s_1 + P_2**3*s_2 + P_3**3*s_3)**(1/3)

# %% [markdown] lang="en"
# That is {{ formula("guide.mean_load") }}. A screw takes it for each direction of load, because each direction fatigues its own flank of the groove.
#
# ## What it means for a design
#
# Short heavy loads govern. Take 1000 N over a tenth of the travel, and 100 N over the rest:

# %% [markdown] lang="zh-Hans"
# 这就是{{ formula("guide.mean_load") }}。丝杠要按载荷方向分别计算，因为每个方向只使沟槽的一侧疲劳。
#
# ## 对设计的意义
#
# 短暂的重载起决定作用。设十分之一的行程承受 1000 N，其余承受 100 N：

# %% [markdown] lang="zh-Hant"
# 這就是{{ formula("guide.mean_load") }}。螺桿要依負荷方向分別計算，因為每個方向只使溝槽的一側疲勞。
#
# ## 對設計的意義
#
# 短暫的重負荷起決定作用。設十分之一的行程承受 1000 N，其餘承受 100 N：

# %%
mean, average = guide.mean_load(load=[1000, 100], distance=[10, 90]), 0.1 * 1000 + 0.9 * 100
print(f"Cube mean: {mean:.0f} N")
print(f"Plain average: {average:.0f} N")
print(f"Ratio of the lives: {(mean / average) ** 3:.0f}")
# > Cube mean: 466 N
# > Plain average: 190 N
# > Ratio of the lives: 15

# %% [markdown] lang="en"
# A load at rest has no distance, and so no part in the mean. It counts in static safety.
#
# ## Loads that change smoothly
#
# For these THK gives three short rules (General Catalog A-97). The sum becomes an integral, which shows how good
# each is, as a share of the peak load:

# %% [markdown] lang="zh-Hans"
# 静止时的载荷没有距离，不计入平均载荷，只计入静态安全。
#
# ## 连续变化的载荷
#
# 对这类载荷，THK 给出了三条简便公式（综合产品目录 A-97）。把求和换成积分，即可看出各公式的准确程度。以下数值是与峰值载荷之比：

# %% [markdown] lang="zh-Hant"
# 靜止時的負荷沒有距離，不計入平均負荷，只計入靜態安全。
#
# ## 連續變化的負荷
#
# 對這類負荷，THK 提供了三條簡便公式（綜合型錄 A-97）。把加總換成積分，即可看出各公式的準確程度。以下數值是與峰值負荷之比：

# %%
from sympy import Symbol, cos, integrate, pi, sin

s = Symbol("s")
shapes = {
    "Rising from zero": (s, guide.mean_load_monotonic(min_load=0, max_load=1)),
    "Whole sine wave": ((1 - cos(2 * pi * s)) / 2, guide.mean_load_sine(max_load=1)),
    "Half sine wave": (sin(pi * s), guide.mean_load_half_sine(max_load=1)),
}
for name, (load, rule) in shapes.items():
    exact = float(integrate((load**3).expand(), (s, 0, 1))) ** (1 / 3)
    print(f"{name}: THK {rule:.2f}, exact {exact:.2f}")
# > Rising from zero: THK 0.67, exact 0.63
# > Whole sine wave: THK 0.65, exact 0.68
# > Half sine wave: THK 0.75, exact 0.75

# %% [markdown] lang="en"
# Only the rule for the whole wave gives too low a load, and so too long a life. Our text of the catalog lacks its
# drawings, so we
# matched its two sine factors to these shapes by their values.

# %% [markdown] lang="zh-Hans"
# 只有完整正弦波的公式算出的载荷偏小，寿命因而偏长。我们所用的产品目录文本没有插图，两个正弦系数与波形的对应关系是按数值判断的。

# %% [markdown] lang="zh-Hant"
# 只有完整正弦波的公式算出的負荷偏小，壽命因而偏長。我們所用的型錄文字沒有插圖，兩個正弦係數與波形的對應關係是依數值判斷的。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Cube mean | 三次方平均 | 三次方平均
# Plain average | 算术平均 | 算術平均
# Ratio of the lives | 寿命之比 | 壽命之比
# Rising from zero | 由零单调上升 | 由零單調上升
# Whole sine wave | 完整正弦波 | 完整正弦波
# Half sine wave | 半波正弦 | 半波正弦
# exact | 精确值 | 精確值
