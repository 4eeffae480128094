# %% [markdown] lang="en" section="examples" order=40 translates="en-3e39489cfccc"
# # Comparing 50 km and 100 km ratings
#
# A supplier offers a ball guide with a dynamic rating of 25 kN in place of an HDR25C. It looks weaker. But its small
# print says that the rating is for 100 km, and THK's is for 50 km. Which lasts longer under 3 kN? The other guide is
# made up for this example.
#
# ## Put both on one basis

# %% [markdown] lang="zh-Hans"
# # 比较 50 km 与 100 km 的额定值
#
# 某供应商建议用一款额定动载荷为 25 kN 的钢球导轨代替 HDR25C。它看起来更弱，但小字注明该额定值以 100 km 为基准，而 THK 以 50 km 为基准。在 3 kN 载荷下哪个寿命更长？这款导轨是为本例虚构的。
#
# ## 换算到同一基准

# %% [markdown] lang="zh-Hant"
# # 比較 50 km 與 100 km 的額定值
#
# 某供應商建議用一款動額定負荷為 25 kN 的滾珠導軌取代 HDR25C。它看起來較弱，但小字註明該額定值以 100 km 為基準，而 THK 以 50 km 為基準。在 3 kN 負荷下哪個壽命較長？這款導軌是為本例虛構的。
#
# ## 換算到同一基準

# %%
from thkcalc import guide, parts

hdr = parts.resolve("HDR25C").dynamic_rating
offered, load = 25_000, 3000
print(f"HDR25C: {hdr:.0f} N")
# > HDR25C: 29200 N

# %%
converted = guide.rating_50km.work(rating_100km=offered)
converted
# > 31500

# %% [markdown] lang="en"
# On THK's basis, the offered guide has the higher rating. [Where 1.26 comes from](../derivations/rating-ratio.md).
#
# ## The lives
#
# The {{ formula("guide.nominal_life") }} formula takes a 50 km rating. Given the unconverted one, it halves the life
# and reverses the ranking.

# %% [markdown] lang="zh-Hans"
# 按 THK 的基准，这款替代导轨的额定值反而更高。参见 [1.26 的由来](../derivations/rating-ratio.md)。
#
# ## 寿命
#
# 公式“{{ formula("guide.nominal_life") }}”要求 50 km 的额定值。若代入未换算的值，算出的寿命会减半，高低也随之颠倒。

# %% [markdown] lang="zh-Hant"
# 依 THK 的基準，這款替代導軌的額定值反而較高。參見 [1.26 的由來](../derivations/rating-ratio.md)。
#
# ## 壽命
#
# 公式「{{ formula("guide.nominal_life") }}」需要 50 km 的額定值。若代入未換算的值，算出的壽命會減半，高低也跟著顛倒。

# %%
ratings = {
    "HDR25C": hdr,
    "Offered, converted": converted.value,
    "Offered, not converted (wrong)": offered,
}
lives = {name: guide.nominal_life(rating, load) for name, rating in ratings.items()}
for name, life in lives.items():
    print(f"{name}: {int(life)} km")
# > HDR25C: 46105 km
# > Offered, converted: 57881 km
# > Offered, not converted (wrong): 28935 km

# %%
import matplotlib.pyplot as plt

figure, axes = plt.subplots(figsize=(6.4, 2.4))
bars = axes.barh(
    list(lives),
    list(lives.values()),
    color=["C0", "C0", "C3"],
    height=0.6,
)
axes.bar_label(bars, [int(life) for life in lives.values()], padding=4)
axes.set(xlabel="Nominal life [km]", xlim=(0, 70_000))
axes.grid(False, axis="y")
axes.invert_yaxis()
plt.show()

# %% [markdown] lang="en"
# The opposite slip is the dangerous one: THK's rating in a spreadsheet made for 100 km ratings doubles the life.
#
# In a design file, give such a guide under `[guide.ratings]` with `rating_distance = "100 km"`, and the check
# converts it. A static rating has no distance and is never converted.

# %% [markdown] lang="zh-Hans"
# 反过来的错误更危险：把 THK 的额定值填入按 100 km 基准编写的电子表格，寿命会被算成两倍。
#
# 在设计文件中，把这类导轨写在 `[guide.ratings]` 下并注明 `rating_distance = "100 km"`，校核时会自动换算。额定静载荷与距离无关，不需要换算。

# %% [markdown] lang="zh-Hant"
# 反過來的錯誤更危險：把 THK 的額定值填入依 100 km 基準編寫的試算表，壽命會被算成兩倍。
#
# 在設計檔中，把這類導軌寫在 `[guide.ratings]` 下並註明 `rating_distance = "100 km"`，檢核時會自動換算。靜額定負荷與距離無關，不需要換算。

# %% [raw] labels="en | zh-Hans | zh-Hant"
# Offered, converted | 替代导轨，已换算 | 替代導軌，已換算
# Offered, not converted (wrong) | 替代导轨，未换算（错误） | 替代導軌，未換算（錯誤）
# Nominal life | 额定寿命 | 額定壽命
