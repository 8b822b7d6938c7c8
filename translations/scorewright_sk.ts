<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sk_SK" sourcelanguage="en">
<context>
<name>Scorewright</name>
<message>
<source> (IV %1 → %2)</source>
<translation> (IV %1 → %2)</translation>
</message>
<message>
<source>"%1" cannot be both bad and indeterminate.</source>
<translation>Hodnota „%1“ nemôže byť zároveň zlá aj neurčitá.</translation>
</message>
<message>
<source>"%1" cannot be forced in. %2</source>
<translation>Premennú „%1“ nemožno vynútiť. %2</translation>
</message>
<message>
<source>"%1" crosses "%2", which has no bins. It must be a predictor, and not a cross itself.</source>
<translation>„%1“ kríži premennú „%2“, ktorá nemá biny. Musí byť prediktorom a sama nesmie byť krížením.</translation>
</message>
<message>
<source>"%1" does not enter by its WoE, so its override has no effect.</source>
<translation>Premenná „%1“ nevstupuje cez WoE, takže jeho prepísanie nemá účinok.</translation>
</message>
<message>
<source>"%1" does not vary in the rows that have all the columns.</source>
<translation>„%1“ sa v riadkoch, ktoré majú všetky stĺpce, nemení.</translation>
</message>
<message>
<source>"%1" follows from the other variables. Leave it out.</source>
<translation>Premenná „%1“ vyplýva z ostatných premenných. Vynechajte ju.</translation>
</message>
<message>
<source>"%1" for "%2"</source>
<translation>„%1“ namiesto „%2“</translation>
</message>
<message>
<source>"%1" has %2 levels, and dummies allow %3. Bin it first.</source>
<translation>Počet úrovní premennej „%1“ je %2, no dummy premenné ich dovoľujú %3. Najprv ju binujte.</translation>
</message>
<message>
<source>"%1" has %2 levels, many of them of only a few loans, and the export lists them by name. Check that none identifies a customer.</source>
<translation>„%1“ má veľa úrovní (%2), mnohé len s niekoľkými úvermi, a export ich uvádza menovite. Overte, že žiadna neidentifikuje klienta.</translation>
</message>
<message>
<source>"%1" has a VIF of %2: the other variables largely explain it.</source>
<translation>Premenná „%1“ má VIF %2: z veľkej časti ju vysvetľujú ostatné premenné.</translation>
</message>
<message>
<source>"%1" has impossible constants, such as a lower limit above its upper one.</source>
<translation>„%1“ má neplatné konštanty, napr. dolný limit nad horným.</translation>
</message>
<message>
<source>"%1" has no bins.</source>
<translation>„%1“ nemá biny.</translation>
</message>
<message>
<source>"%1" has no ordinary value in the training sample for "%2" to learn from.</source>
<translation>„%1“ nemá v trénovacej vzorke žiadnu bežnú hodnotu, z ktorej by sa premenná „%2“ mohla učiť.</translation>
</message>
<message>
<source>"%1" has only one value, so it cannot be in the model.</source>
<translation>„%1“ má len jednu hodnotu, takže nemôže byť v modeli.</translation>
</message>
<message>
<source>"%1" has over %2 values, too many for grades.</source>
<translation>„%1“ má viac než %2 hodnôt, čo je na stupne priveľa.</translation>
</message>
<message>
<source>"%1" has over %2 values, too many for periods, segments or grades.</source>
<translation>„%1“ má viac než %2 hodnôt, čo je na obdobia, segmenty alebo stupne priveľa.</translation>
</message>
<message>
<source>"%1" has the wrong sign: its safer bins get fewer points.</source>
<translation>Premenná „%1“ má nesprávne znamienko: jej bezpečnejšie biny dostávajú menej bodov.</translation>
</message>
<message>
<source>"%1" has too many levels for dummies. Code it by its WoE (--woe).</source>
<translation>Premenná „%1“ má na dummy premenné priveľa úrovní. Kódujte ju pomocou WoE (--woe).</translation>
</message>
<message>
<source>"%1" has under two periods, so there is nothing to compare.</source>
<translation>„%1“ má menej než dve obdobia, takže nie je čo porovnávať.</translation>
</message>
<message>
<source>"%1" has values outside the training range of %2 to %3. Rows: %4.</source>
<translation>„%1“ má hodnoty mimo trénovacieho rozsahu %2 až %3. Riadky: %4.</translation>
</message>
<message>
<source>"%1" has values that differ from a known level only in case, and count as unseen: %2.</source>
<translation>„%1“ má hodnoty, ktoré sa od známej úrovne líšia len veľkosťou písmen a počítajú sa ako neznáme: %2.</translation>
</message>
<message>
<source>"%1" has values too large for a regression. Rescale it.</source>
<translation>Premenná „%1“ má na regresiu príliš veľké hodnoty. Preškálujte ju.</translation>
</message>
<message>
<source>"%1" has values unseen in training (%2). Rows: %3. %4</source>
<translation>„%1“ má hodnoty neznáme z tréningu (%2). Riadky: %3. %4</translation>
</message>
<message>
<source>"%1" holds a control character, which PMML cannot express.</source>
<translation>„%1“ obsahuje riadiaci znak, ktorý PMML nedokáže vyjadriť.</translation>
</message>
<message>
<source>"%1" holds categories, so it cannot be cut (--%2).</source>
<translation>„%1“ obsahuje kategórie, takže sa nedá deliť rezmi (--%2).</translation>
</message>
<message>
<source>"%1" holds categories, so it has no raw value. Use WoE or dummies.</source>
<translation>„%1“ obsahuje kategórie, takže nemá pôvodnú číselnú hodnotu. Použite WoE alebo dummy premenné.</translation>
</message>
<message>
<source>"%1" holds categories, so it takes no cuts (--cuts).</source>
<translation>„%1“ obsahuje kategórie, takže rezy nemožno použiť (--cuts).</translation>
</message>
<message>
<source>"%1" in row %2</source>
<translation>„%1“ v riadku %2</translation>
</message>
<message>
<source>"%1" is a folder, not a file.</source>
<translation>„%1“ je priečinok, nie súbor.</translation>
</message>
<message>
<source>"%1" is an input, and will not be overwritten. Choose another name for the output.</source>
<translation>„%1“ je vstup a nebude prepísaný. Zvoľte pre výstup iný názov.</translation>
</message>
<message>
<source>"%1" is derived, so its type follows from its definition.</source>
<translation>Premenná „%1“ je odvodená, takže jej typ vyplýva z definície.</translation>
</message>
<message>
<source>"%1" is derived. Choose a column of the data itself.</source>
<translation>„%1“ je odvodená premenná. Vyberte stĺpec samotných dát.</translation>
</message>
<message>
<source>"%1" is expected here.</source>
<translation>Tu sa očakáva „%1“.</translation>
</message>
<message>
<source>"%1" is forced into the model, but is not among the predictors.</source>
<translation>Premenná „%1“ je v modeli vynútená, ale nie je medzi prediktormi.</translation>
</message>
<message>
<source>"%1" is in more than one bin.</source>
<translation>„%1“ je vo viac než jednom bine.</translation>
</message>
<message>
<source>"%1" is larger than the limit of %2 bytes.</source>
<translation>„%1“ prekračuje limit %2 bajtov.</translation>
</message>
<message>
<source>"%1" is locked. Unlock it to change its bins.</source>
<translation>Premenná „%1“ je zamknutá. Ak chcete zmeniť jej biny, odomknite ju.</translation>
</message>
<message>
<source>"%1" is never '%2', which a formula compares it with.</source>
<translation>„%1“ nikdy nemá hodnotu '%2', s ktorou sa vo vzorci porovnáva.</translation>
</message>
<message>
<source>"%1" is never '%2', which a formula compares it with. Did you mean '%3'?</source>
<translation>„%1“ nikdy nemá hodnotu '%2', s ktorou sa vo vzorci porovnáva. Mysleli ste '%3'?</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>„%1“ nie je číslo.</translation>
</message>
<message>
<source>"%1" is not a possible cut.</source>
<translation>„%1“ nie je možný rez.</translation>
</message>
<message>
<source>"%1" is not used, so no loan counts as in default. For today's book, give it as --days-past-due.</source>
<translation>„%1“ sa nepoužíva, takže žiadny úver sa nepovažuje za zlyhaný. Pri dnešnom portfóliu ho zadajte ako --days-past-due.</translation>
</message>
<message>
<source>"%1" is set up on another table. Choose that one, or give --%2.</source>
<translation>Analýza „%1“ je nastavená na inej tabuľke. Vyberte tú alebo zadajte --%2.</translation>
</message>
<message>
<source>"%1" is the project's data, and will not be overwritten. Choose another name.</source>
<translation>„%1“ sú dáta projektu a nebudú prepísané. Zvoľte iný názov.</translation>
</message>
<message>
<source>"%1" is used by "%2". Change that first.</source>
<translation>„%1“ sa používa v „%2“. Najprv zmeňte to.</translation>
</message>
<message>
<source>"%1" must hold dates, or months such as 202401.</source>
<translation>„%1“ musí obsahovať dátumy alebo mesiace ako 202401.</translation>
</message>
<message>
<source>"%1" needs a lower or an upper limit, in that order. A percentile lies between 0% and 100%.</source>
<translation>„%1“ potrebuje dolný alebo horný limit, v tomto poradí. Percentil je medzi 0 % a 100 %.</translation>
</message>
<message>
<source>"%1" needs one column.</source>
<translation>„%1“ potrebuje jeden stĺpec.</translation>
</message>
<message>
<source>"%1" needs two different variables.</source>
<translation>„%1“ potrebuje dve rôzne premenné.</translation>
</message>
<message>
<source>"%1" was binned as categories, but now holds numbers. Set its type (--categories), or reset its bins.</source>
<translation>Premenná „%1“ bola binovaná ako kategórie, ale teraz obsahuje čísla. Nastavte jej typ (--categories) alebo obnovte jej biny.</translation>
</message>
<message>
<source>"%1" was binned as numbers, but now holds text. Set its type (--numbers), or reset its bins.</source>
<translation>Premenná „%1“ bola binovaná ako čísla, ale teraz obsahuje text. Nastavte jej typ (--numbers) alebo obnovte jej biny.</translation>
</message>
<message>
<source>"%1" was not expected. Lists take commas, and a value with spaces needs quotes.</source>
<translation>Neočakávaný argument „%1“. Zoznamy sa oddeľujú čiarkami a hodnota s medzerami patrí do úvodzoviek.</translation>
</message>
<message>
<source>"%1" would turn ordinary values into the special value %2. Give that code another number in a formula first.</source>
<translation>Premenná „%1“ by zmenila bežné hodnoty na špeciálnu hodnotu %2. Najprv dajte tomuto kódu vo vzorci iné číslo.</translation>
</message>
<message>
<source>#</source>
<translation>#</translation>
</message>
<message>
<source>%1
of loans</source>
<translation>%1
úverov</translation>
</message>
<message>
<source>%1 (%2)</source>
<translation>%1 (%2)</translation>
</message>
<message>
<source>%1 (WoE set by hand)</source>
<translation>%1 (ručné WoE)</translation>
</message>
<message>
<source>%1 (champion)</source>
<translation>%1 (šampión)</translation>
</message>
<message>
<source>%1 + %2 × value, or %3 for a missing one</source>
<translation>%1 + %2 × hodnota, alebo %3, ak chýba</translation>
</message>
<message>
<source>%1 + %2 × value, rounded; a missing or special value counts as %3</source>
<translation>%1 + %2 × hodnota, zaokrúhlene; chýbajúca alebo špeciálna hodnota sa počíta ako %3</translation>
</message>
<message>
<source>%1 Grades made: %2.</source>
<translation>%1 Vytvorené stupne: %2.</translation>
</message>
<message>
<source>%1 Required for a table.</source>
<translation>%1 Pre tabuľku povinné.</translation>
</message>
<message>
<source>%1 So no loan counts as bad.</source>
<translation>%1 Žiadny úver sa teda nepočíta ako zlý.</translation>
</message>
<message>
<source>%1 The overall light is %2.</source>
<translation>%1 Celková farba semaforu je %2.</translation>
</message>
<message>
<source>%1 and %2 more</source>
<translation>%1 a ďalšie (%2)</translation>
</message>
<message>
<source>%1 bad</source>
<translation>%1 zlých</translation>
</message>
<message>
<source>%1 by period</source>
<translation>%1 podľa obdobia</translation>
</message>
<message>
<source>%1 has a fault. %2</source>
<translation>%1 obsahuje chybu. %2</translation>
</message>
<message>
<source>%1 has shifted, with a PSI of %2, which moves the mean score by %3 points.</source>
<translation>Premenná %1 sa posunula, PSI je %2, čo mení priemerné skóre o %3 b.</translation>
</message>
<message>
<source>%1 has shifted, with a PSI of %2.</source>
<translation>Premenná %1 sa posunula, PSI je %2.</translation>
</message>
<message>
<source>%1 is required. %2</source>
<translation>Treba zadať %1. %2</translation>
</message>
<message>
<source>%1 more</source>
<translation>ešte %1</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 z %2</translation>
</message>
<message>
<source>%1 of %2 shown. Those in the model are bold.</source>
<translation>Zobrazené: %1 z %2. Premenné v modeli sú tučné.</translation>
</message>
<message>
<source>%1 ranks about as well as the champion: Gini %2 against %3 (%4).</source>
<translation>%1 radí úvery približne rovnako dobre ako šampión: Gini %2 oproti %3 (%4).</translation>
</message>
<message>
<source>%1 ranks better than the champion: Gini %2 against %3 (%4).</source>
<translation>%1 radí úvery lepšie než šampión: Gini %2 oproti %3 (%4).</translation>
</message>
<message>
<source>%1 ranks worse than the champion: Gini %2 against %3 (%4).</source>
<translation>%1 radí úvery horšie než šampión: Gini %2 oproti %3 (%4).</translation>
</message>
<message>
<source>%1 rows</source>
<translation>Riadky: %1</translation>
</message>
<message>
<source>%1 rows, %2 columns</source>
<translation>Riadky: %1, stĺpce: %2</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>%1 – %2</translation>
</message>
<message>
<source>%1 with its 95% band</source>
<translation>%1 s 95 % pásmom</translation>
</message>
<message>
<source>%1 → %2</source>
<translation>%1 → %2</translation>
</message>
<message>
<source>%1 ↓   %2 →</source>
<translation>%1 ↓   %2 →</translation>
</message>
<message>
<source>%1%</source>
<translation>%1 %</translation>
</message>
<message>
<source>%1% from</source>
<translation>%1 % od</translation>
</message>
<message>
<source>%1% to</source>
<translation>%1 % do</translation>
</message>
<message>
<source>%1, Bayesian</source>
<translation>%1, bayesovsky</translation>
</message>
<message>
<source>%1, after</source>
<translation>%1, po</translation>
</message>
<message>
<source>%1, automatic bins</source>
<translation>%1, automatické biny</translation>
</message>
<message>
<source>%1, before</source>
<translation>%1, pred</translation>
</message>
<message>
<source>%1, by quantile</source>
<translation>%1, podľa kvantilu</translation>
</message>
<message>
<source>%1, by value</source>
<translation>%1, podľa hodnoty</translation>
</message>
<message>
<source>%1, first order</source>
<translation>%1, prvý rád</translation>
</message>
<message>
<source>%1, or was cut short: it cannot be unzipped.</source>
<translation>%1 alebo neúplný: nedá sa rozbaliť.</translation>
</message>
<message>
<source>%1, out of time</source>
<translation>%1, out-of-time</translation>
</message>
<message>
<source>%1, second order</source>
<translation>%1, druhý rád</translation>
</message>
<message>
<source>%1, test</source>
<translation>%1, test</translation>
</message>
<message>
<source>%1, tested on: %2</source>
<translation>%1, testované na: %2</translation>
</message>
<message>
<source>%1, train</source>
<translation>%1, tréning</translation>
</message>
<message>
<source>%1, without outliers</source>
<translation>%1, bez odľahlých hodnôt</translation>
</message>
<message>
<source>%1. Left out: %2.</source>
<translation>%1. Vynechané: %2.</translation>
</message>
<message>
<source>%1: %2</source>
<translation>%1: %2</translation>
</message>
<message>
<source>%1: %2 %3</source>
<translation>%1: %2 %3</translation>
</message>
<message>
<source>%1: %2 loans, %3 bad</source>
<translation>%1: úvery %2, zlé %3</translation>
</message>
<message>
<source>%1: %2 rows</source>
<translation>%1: počet riadkov %2</translation>
</message>
<message>
<source>%1: %2.</source>
<translation>%1: %2.</translation>
</message>
<message>
<source>%1: Gini %2</source>
<translation>%1: Gini %2</translation>
</message>
<message>
<source>%1: Name one of its tables, or give a SELECT (--query). The tables are: %2.</source>
<translation>%1: Zadajte jednu z jej tabuliek alebo SELECT (--query). Dostupné tabuľky: %2.</translation>
</message>
<message>
<source>%1: The database says: %2</source>
<translation>%1: Databáza hlási: %2</translation>
</message>
<message>
<source>%1: The pack is damaged, at %2. %3</source>
<translation>%1: Balík je poškodený, v časti %2. %3</translation>
</message>
<message>
<source>%1: The pack is damaged: its results do not match their checksum.</source>
<translation>%1: Balík je poškodený: jeho výsledky nezodpovedajú kontrolnému súčtu.</translation>
</message>
<message>
<source>%1: The project is damaged, or was edited elsewhere: its results do not match their checksum. Restore it, or estimate it again (refit).</source>
<translation>%1: Projekt je poškodený alebo bol upravený inde: jeho výsledky nezodpovedajú kontrolnému súčtu. Obnovte ho alebo ho znova odhadnite (refit).</translation>
</message>
<message>
<source>%1: bads</source>
<translation>%1: zlé</translation>
</message>
<message>
<source>%1: define as %2</source>
<translation>%1: definovať ako %2</translation>
</message>
<message>
<source>%1: enter as WoE</source>
<translation>%1: vstup ako WoE</translation>
</message>
<message>
<source>%1: enter as dummies</source>
<translation>%1: vstup ako dummy premenné</translation>
</message>
<message>
<source>%1: enter as the raw value</source>
<translation>%1: vstup ako pôvodná hodnota</translation>
</message>
<message>
<source>%1: exclude from the model</source>
<translation>%1: vylúčiť z modelu</translation>
</message>
<message>
<source>%1: force in</source>
<translation>%1: vynútiť</translation>
</message>
<message>
<source>%1: force out</source>
<translation>%1: vylúčiť</translation>
</message>
<message>
<source>%1: goods</source>
<translation>%1: dobré</translation>
</message>
<message>
<source>%1: include as a candidate</source>
<translation>%1: zahrnúť ako kandidáta</translation>
</message>
<message>
<source>%1: let the search decide</source>
<translation>%1: nechať na hľadanie</translation>
</message>
<message>
<source>%1: points, PDs and grades</source>
<translation>%1: body, PD a stupne</translation>
</message>
<message>
<source>%1: remove</source>
<translation>%1: odstrániť</translation>
</message>
<message>
<source>%1: role %2</source>
<translation>%1: rola %2</translation>
</message>
<message>
<source>%1: rounding up to a unit of %2 widens the distribution by %3, and overstates capital. Take a smaller unit (--unit).</source>
<translation>%1: zaokrúhlenie nahor na jednotku %2 rozširuje rozdelenie o %3 a nadhodnocuje kapitál. Zvoľte menšiu jednotku (--unit).</translation>
</message>
<message>
<source>%1: scores of the loans</source>
<translation>%1: skóre úverov</translation>
</message>
<message>
<source>%1: selection and coefficients</source>
<translation>%1: výber a koeficienty</translation>
</message>
<message>
<source>%1: the cut at %2</source>
<translation>%1: rez v %2</translation>
</message>
<message>
<source>%1: type %2</source>
<translation>%1: typ %2</translation>
</message>
<message>
<source>&amp;About Scorewright</source>
<translation>&amp;O programe Scorewright</translation>
</message>
<message>
<source>&amp;Close the project</source>
<translation>&amp;Zavrieť projekt</translation>
</message>
<message>
<source>&amp;Contents</source>
<translation>&amp;Obsah</translation>
</message>
<message>
<source>&amp;Dark theme</source>
<translation>&amp;Tmavý motív</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Upraviť</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Súbor</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Pomocník</translation>
</message>
<message>
<source>&amp;Language</source>
<translation>&amp;Jazyk</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Otvoriť…</translation>
</message>
<message>
<source>&amp;Paste a table</source>
<translation>&amp;Prilepiť tabuľku</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>U&amp;končiť</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Znova</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Uložiť</translation>
</message>
<message>
<source>&amp;This page</source>
<translation>&amp;Táto stránka</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Späť</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Zobraziť</translation>
</message>
<message>
<source>(estimate / standard error)², a χ² with one degree of freedom.</source>
<translation>(odhad / štandardná chyba)², χ² s jedným stupňom voľnosti.</translation>
</message>
<message>
<source>(n − 1) r², a χ² with one degree of freedom.</source>
<translation>(n − 1) r², χ² s jedným stupňom voľnosti.</translation>
</message>
<message>
<source>+ − * / ^, comparisons, and, or, not, in, is missing, if … then … else …; min, max, abs, log, exp, sqrt, floor, coalesce; days, months, years, year, month, date('2024-01-31'). Text goes in 'single quotes', and a name with spaces in "double quotes".</source>
<translation>+ − * / ^, porovnania, and, or, not, in, is missing, if … then … else …; min, max, abs, log, exp, sqrt, floor, coalesce; days, months, years, year, month, date('2024-01-31'). Text patrí do 'jednoduchých úvodzoviek' a názov s medzerami do "dvojitých úvodzoviek".</translation>
</message>
<message>
<source>--%1 is needed to apply the estimates from "%2".</source>
<translation>Na použitie odhadov z „%2“ treba zadať --%1.</translation>
</message>
<message>
<source>--%1 is required. %2</source>
<translation>Treba zadať --%1. %2</translation>
</message>
<message>
<source>--%1 must be %2, not %3.</source>
<translation>--%1 musí byť %2, nie %3.</translation>
</message>
<message>
<source>--%1 must be a date such as 2024-01-31, not "%2".</source>
<translation>--%1 musí byť dátum ako 2024-01-31, nie „%2“.</translation>
</message>
<message>
<source>--%1 must be a number, not "%2".</source>
<translation>--%1 musí byť číslo, nie „%2“.</translation>
</message>
<message>
<source>--%1 must be a whole number, not "%2".</source>
<translation>--%1 musí byť celé číslo, nie „%2“.</translation>
</message>
<message>
<source>--%1 must be at least %2, not %3.</source>
<translation>--%1 musí byť aspoň %2, nie %3.</translation>
</message>
<message>
<source>--%1 must be one of %2, not "%3".</source>
<translation>--%1 musí byť jedna z hodnôt %2, nie „%3“.</translation>
</message>
<message>
<source>--%1 must lie between %2 and %3, not %4.</source>
<translation>--%1 musí byť medzi %2 a %3, nie %4.</translation>
</message>
<message>
<source>--%1 needs --%2.</source>
<translation>--%1 vyžaduje --%2.</translation>
</message>
<message>
<source>--%1 needs one number for each of the %2 classes.</source>
<translation>--%1 vyžaduje jedno číslo pre každú triedu (počet tried: %2).</translation>
</message>
<message>
<source>--%1 takes %2, not "%3".</source>
<translation>--%1 očakáva %2, nie „%3“.</translation>
</message>
<message>
<source>--columns must name at least two columns.</source>
<translation>--columns musí uvádzať aspoň dva stĺpce.</translation>
</message>
<message>
<source>--combine needs a bureau score (--external).</source>
<translation>--combine vyžaduje skóre registra (--external).</translation>
</message>
<message>
<source>--enter (%1) must not be above --remove (%2), or variables would enter only to leave.</source>
<translation>--enter (%1) nesmie byť nad --remove (%2), inak by premenné vstupovali, len aby vypadli.</translation>
</message>
<message>
<source>--from must be before --to.</source>
<translation>--from musí byť pred --to.</translation>
</message>
<message>
<source>--grades must be from 2 to %1 different grades.</source>
<translation>--grades musí uvádzať rôzne stupne v počte od 2 do %1.</translation>
</message>
<message>
<source>--highest must be above --lowest. A higher score is always safer.</source>
<translation>--highest musí byť nad --lowest. Vyššie skóre je vždy bezpečnejšie.</translation>
</message>
<message>
<source>--levels names "%1" twice.</source>
<translation>--levels uvádza „%1“ dvakrát.</translation>
</message>
<message>
<source>--maturity and --sales are for corporates only, and there are none.</source>
<translation>--maturity a --sales platia len pre podniky, a žiadne tu nie sú.</translation>
</message>
<message>
<source>--prefix must be a letter, and then letters, digits or underscores.</source>
<translation>--prefix musí byť písmeno, za ktorým nasledujú písmená, číslice alebo podčiarkovníky.</translation>
</message>
<message>
<source>--table and --save need a project in place of DATA.</source>
<translation>--table a --save vyžadujú namiesto DATA projekt.</translation>
</message>
<message>
<source>--unit must be above 0.</source>
<translation>--unit musí byť viac ako 0.</translation>
</message>
<message>
<source>1 / (1 + odds): the bad rate of those who score just the cut-off.</source>
<translation>1 / (1 + šanca): miera zlých u tých, ktorých skóre sa práve rovná cut-offu.</translation>
</message>
<message>
<source>1 where today's policy accepts, and 0 where it refuses.</source>
<translation>1, ak dnešná politika schvaľuje, a 0, ak zamieta.</translation>
</message>
<message>
<source>1,000 applications, mostly described by categories.</source>
<translation>1 000 žiadostí, opísaných prevažne kategóriami.</translation>
</message>
<message>
<source>12,000 loans with bureau scores, history and recoveries. Every page is filled in.</source>
<translation>12 000 úverov so skóre registrov, históriou a výťažnosťami. Každá stránka je vyplnená.</translation>
</message>
<message>
<source>12.5 times K.</source>
<translation>12,5-násobok K.</translation>
</message>
<message>
<source>2 × AUC − 1, which is also the accuracy ratio. Chance gives 0%, and a perfect ranking 100%.</source>
<translation>2 × AUC − 1, teda aj accuracy ratio. Náhoda dáva 0 % a dokonalé zoradenie 100 %.</translation>
</message>
<message>
<source>30,000 card holders with six months of bills and payments.</source>
<translation>30 000 držiteľov kariet s výpismi a platbami za šesť mesiacov.</translation>
</message>
<message>
<source>5,910 firms with 64 financial ratios, and bankruptcy a year later.</source>
<translation>5 910 firiem so 64 finančnými ukazovateľmi a údajom o bankrote o rok neskôr.</translation>
</message>
<message>
<source>8% of the risk-weighted assets.</source>
<translation>8 % rizikovo vážených aktív.</translation>
</message>
<message>
<source>95% from</source>
<translation>95 % od</translation>
</message>
<message>
<source>95% to</source>
<translation>95 % do</translation>
</message>
<message>
<source>&lt; %1</source>
<translation>&lt; %1</translation>
</message>
<message>
<source>A C99 header that needs only the standard library.</source>
<translation>Hlavičkový súbor C99, ktorý potrebuje len štandardnú knižnicu.</translation>
</message>
<message>
<source>A KS above this is significant at the 5% level.</source>
<translation>Vyššie KS je významné na hladine 5 %.</translation>
</message>
<message>
<source>A KS of %1 does not show that the score separates goods from bads (%2).</source>
<translation>KS %1 nepreukazuje, že skóre oddeľuje dobré úvery od zlých (%2).</translation>
</message>
<message>
<source>A PD made elsewhere, to test in place of the champion.</source>
<translation>PD vytvorená inde, testovaná namiesto šampióna.</translation>
</message>
<message>
<source>A PDF needs a font, and none is installed.</source>
<translation>PDF vyžaduje písmo a žiadne nie je nainštalované.</translation>
</message>
<message>
<source>A PMML 4.4 scorecard with reason codes, the PD and the grade.</source>
<translation>Skórkarta PMML 4.4 s kódmi dôvodov, PD a stupňom.</translation>
</message>
<message>
<source>A PSI over this is amber.</source>
<translation>Vyššie PSI znamená oranžovú.</translation>
</message>
<message>
<source>A PSI over this is red.</source>
<translation>Vyššie PSI znamená červenú.</translation>
</message>
<message>
<source>A WoE must lie between -20 and 20.</source>
<translation>WoE musí byť medzi -20 a 20.</translation>
</message>
<message>
<source>A bad rate within this share of the PD is green, however significant the gap.</source>
<translation>Miera zlých, ktorá sa od PD líši najviac o tento jej podiel, je zelená bez ohľadu na významnosť rozdielu.</translation>
</message>
<message>
<source>A buffer of %1</source>
<translation>Vankúš %1</translation>
</message>
<message>
<source>A cap's limit is a number or a percentile such as 99%, not "%1".</source>
<translation>Limit orezania je číslo alebo percentil ako 99%, nie „%1“.</translation>
</message>
<message>
<source>A cell is longer than the limit of %1 bytes.</source>
<translation>Bunka prekračuje limit %1 bajtov.</translation>
</message>
<message>
<source>A cell that expects fewer defaults takes the figure of a coarser one.</source>
<translation>Bunka s menším očakávaným počtom zlyhaní preberá hodnotu hrubšej bunky.</translation>
</message>
<message>
<source>A column also gives a hazard for each term.</source>
<translation>Stĺpec dá aj intenzitu zlyhania pre každú splatnosť.</translation>
</message>
<message>
<source>A column by which to give the Gini apart.</source>
<translation>Stĺpec, podľa ktorého sa Gini uvedie osobitne.</translation>
</message>
<message>
<source>A column in which higher is riskier.</source>
<translation>Stĺpec, v ktorom je vyššia hodnota rizikovejšia.</translation>
</message>
<message>
<source>A column in which higher is safer.</source>
<translation>Stĺpec, v ktorom je vyššia hodnota bezpečnejšia.</translation>
</message>
<message>
<source>A column of asset classes, in place of one for all.</source>
<translation>Stĺpec tried aktív namiesto jednej triedy pre všetky.</translation>
</message>
<message>
<source>A column of frequencies: weight k acts as k copies of the row.</source>
<translation>Stĺpec početností: váha k pôsobí ako k kópií riadka.</translation>
</message>
<message>
<source>A column of train, test and out-of-time, in place of the random split.</source>
<translation>Stĺpec s hodnotami train, test a out-of-time namiesto náhodného delenia.</translation>
</message>
<message>
<source>A column of train, test and out-of-time. Learn on the first, and judge on the second.</source>
<translation>Stĺpec s hodnotami train, test a out-of-time. Na prvej sa učí, na druhej hodnotí.</translation>
</message>
<message>
<source>A condition that rows must meet, such as 'age &gt;= 18'. Repeat it for more.</source>
<translation>Podmienka, ktorú musia riadky spĺňať, napr. 'age &gt;= 18'. Pre ďalšie voľbu zopakujte.</translation>
</message>
<message>
<source>A cut must stay between its neighbours.</source>
<translation>Rez musí zostať medzi susednými rezmi.</translation>
</message>
<message>
<source>A cycle needs at least two periods (--period).</source>
<translation>Cyklus potrebuje aspoň dve obdobia (--period).</translation>
</message>
<message>
<source>A date, or a column that names periods.</source>
<translation>Dátum alebo stĺpec s názvami období.</translation>
</message>
<message>
<source>A date, or a column that names periods. By default, the project's date.</source>
<translation>Dátum alebo stĺpec s názvami období. Predvolene dátum projektu.</translation>
</message>
<message>
<source>A date, or a number such as 202401. It tells open loans from repaid ones.</source>
<translation>Dátum alebo číslo ako 202401. Odlišuje otvorené úvery od splatených.</translation>
</message>
<message>
<source>A date: future loans will lie outside its range</source>
<translation>Dátum: budúce úvery budú mimo jeho rozsahu</translation>
</message>
<message>
<source>A derived variable needs a name, with no spaces around it.</source>
<translation>Odvodená premenná potrebuje názov bez medzier na okrajoch.</translation>
</message>
<message>
<source>A fall by more than this share of the initial Gini is amber.</source>
<translation>Pokles o viac než tento podiel počiatočného Gini znamená oranžovú.</translation>
</message>
<message>
<source>A fall by more than this share of the initial Gini is red.</source>
<translation>Pokles o viac než tento podiel počiatočného Gini znamená červenú.</translation>
</message>
<message>
<source>A filter must be a condition, such as age &gt;= 18.</source>
<translation>Filter musí byť podmienka, napr. age &gt;= 18.</translation>
</message>
<message>
<source>A grade needs a name.</source>
<translation>Stupeň musí mať názov.</translation>
</message>
<message>
<source>A higher "%1" is riskier, but a bureau score should be higher for safer loans.</source>
<translation>Vyššia hodnota „%1“ je rizikovejšia, no skóre registra má byť vyššie pri bezpečnejších úveroch.</translation>
</message>
<message>
<source>A higher score is safer.</source>
<translation>Vyššie skóre je bezpečnejšie.</translation>
</message>
<message>
<source>A line through groups, a line through the loans, or the isotonic curve.</source>
<translation>Priamka cez skupiny, priamka cez úvery alebo izotonická krivka.</translation>
</message>
<message>
<source>A loan has missing months between rows %1 and %2. Add them, or leave that loan out.</source>
<translation>Úveru chýbajú mesiace medzi riadkami %1 a %2. Doplňte ich alebo tento úver vynechajte.</translation>
</message>
<message>
<source>A loan history needs --id, --balance and --default. Without one, give --pd.</source>
<translation>História úverov vyžaduje --id, --balance a --default. Bez nej zadajte --pd.</translation>
</message>
<message>
<source>A loan over 90 days is in default, and has a PD of 1.</source>
<translation>Úver s omeškaním nad 90 dní je zlyhaný a má PD 1.</translation>
</message>
<message>
<source>A loan whose cell is thin takes the PD of a coarser one.</source>
<translation>Úver v riedkej bunke preberá PD hrubšej bunky.</translation>
</message>
<message>
<source>A loan's score is exactly the sum of its points.</source>
<translation>Skóre úveru je presne súčtom jeho bodov.</translation>
</message>
<message>
<source>A loan's score is the sum of its points. A higher score is safer.</source>
<translation>Skóre úveru je súčtom jeho bodov. Vyššie skóre je bezpečnejšie.</translation>
</message>
<message>
<source>A loss unit of %1 needs a grid too large for memory. Take at least %2 (--unit).</source>
<translation>Jednotka straty %1 vyžaduje mriežku, ktorá sa nezmestí do pamäte. Použite aspoň %2 (--unit).</translation>
</message>
<message>
<source>A master scale needs from 1 to %1 grades.</source>
<translation>Ratingová škála vyžaduje počet stupňov od 1 do %1.</translation>
</message>
<message>
<source>A master scale needs the columns grade, pd_from, pd_to and pd. This table has %1.</source>
<translation>Ratingová škála vyžaduje stĺpce grade, pd_from, pd_to a pd. Táto tabuľka má %1.</translation>
</message>
<message>
<source>A model is left out of the comparison. %1</source>
<translation>Jeden model je z porovnania vynechaný. %1</translation>
</message>
<message>
<source>A model other than the champion.</source>
<translation>Iný model než šampión.</translation>
</message>
<message>
<source>A model pack.</source>
<translation>Balík modelu.</translation>
</message>
<message>
<source>A module that needs only the standard library.</source>
<translation>Modul, ktorý potrebuje len štandardnú knižnicu.</translation>
</message>
<message>
<source>A neutral WoE of 0</source>
<translation>Neutrálne WoE 0</translation>
</message>
<message>
<source>A new variable, as 'NAME = FORMULA'. Repeat it for more.</source>
<translation>Nová premenná v tvare 'NAME = FORMULA'. Pre ďalšie voľbu zopakujte.</translation>
</message>
<message>
<source>A number, or a percentile of the training sample such as 99%.</source>
<translation>Číslo alebo percentil trénovacej vzorky, napr. 99%.</translation>
</message>
<message>
<source>A point or a comma.</source>
<translation>Bodka alebo čiarka.</translation>
</message>
<message>
<source>A positive slope moves a loan towards the worse classes.</source>
<translation>Kladný sklon posúva úver k horším triedam.</translation>
</message>
<message>
<source>A project file or a model pack.</source>
<translation>Súbor projektu alebo balík modelu.</translation>
</message>
<message>
<source>A project file or a model pack. With --score or --pd, a table will do.</source>
<translation>Súbor projektu alebo balík modelu. S --score alebo --pd stačí tabuľka.</translation>
</message>
<message>
<source>A project file.</source>
<translation>Súbor projektu.</translation>
</message>
<message>
<source>A red light also needs a p-value under this.</source>
<translation>Červená vyžaduje aj nižšiu p-hodnotu, než je táto.</translation>
</message>
<message>
<source>A row for which the condition is missing is left out too. Select a filter below to change it.</source>
<translation>Vynechá sa aj riadok, pre ktorý hodnota podmienky chýba. Ak chcete filter zmeniť, vyberte ho nižšie.</translation>
</message>
<message>
<source>A score at or above it is accepted. In a project, it adds the decision to scores and exports.</source>
<translation>Rovnaké alebo vyššie skóre sa schváli. V projekte pridá rozhodnutie do skóre a exportov.</translation>
</message>
<message>
<source>A score at or above the cut-off is accepted. Until you set one, it stands where KS peaks.</source>
<translation>Skóre na cut-offe alebo nad ním sa schváli. Kým ho nenastavíte, leží tam, kde je KS najväčšie.</translation>
</message>
<message>
<source>A score made elsewhere, to test in place of the champion. Higher is safer.</source>
<translation>Skóre vytvorené inde, testované namiesto šampióna. Vyššie je bezpečnejšie.</translation>
</message>
<message>
<source>A score or any variable.</source>
<translation>Skóre alebo ľubovoľná premenná.</translation>
</message>
<message>
<source>A segment with fewer cases takes the figure of all segments.</source>
<translation>Segment s menším počtom prípadov preberá hodnotu všetkých segmentov.</translation>
</message>
<message>
<source>A setting names a table that the project does not have.</source>
<translation>Nastavenie odkazuje na tabuľku, ktorá v projekte nie je.</translation>
</message>
<message>
<source>A share of variation explained, which cannot reach 1.</source>
<translation>Podiel vysvetlenej variability, ktorý nemôže dosiahnuť 1.</translation>
</message>
<message>
<source>A simulated retail book</source>
<translation>Simulované retailové portfólio</translation>
</message>
<message>
<source>A small p says that a move is more common than the next shorter one.</source>
<translation>Malé p znamená, že presun je častejší než najbližší kratší.</translation>
</message>
<message>
<source>A small p says that the PD is too low. The correlated test assumes an asset correlation of %1.</source>
<translation>Malé p znamená, že PD je príliš nízka. Korelovaný test predpokladá koreláciu aktív %1.</translation>
</message>
<message>
<source>A small value says that the PDs miss the observed rates in some group.</source>
<translation>Malá hodnota znamená, že PD v niektorej skupine nezodpovedajú pozorovaným mieram.</translation>
</message>
<message>
<source>A table for "run %1", in place of --%2. Its columns are by default those of the same names.</source>
<translation>Tabuľka pre „run %1“ namiesto --%2. Predvolene sa použijú jej stĺpce s rovnakými názvami.</translation>
</message>
<message>
<source>A table of grade, pd_from, pd_to and pd to map the scores onto, or example:master-scale.</source>
<translation>Tabuľka so stĺpcami grade, pd_from, pd_to a pd, na ktorú sa skóre mapuje, alebo example:master-scale.</translation>
</message>
<message>
<source>A table of loans, which needs --target; or example:taiwan, example:german, example:polish or example:retail.</source>
<translation>Tabuľka úverov, ktorá vyžaduje --target; alebo example:taiwan, example:german, example:polish či example:retail.</translation>
</message>
<message>
<source>A table's name, or SELECT … ORDER BY id</source>
<translation>Názov tabuľky alebo SELECT … ORDER BY id</translation>
</message>
<message>
<source>A table, or a project with its scores, PDs and grades.</source>
<translation>Tabuľka alebo projekt so svojimi skóre, PD a stupňami.</translation>
</message>
<message>
<source>A value is expected here.</source>
<translation>Tu sa očakáva hodnota.</translation>
</message>
<message>
<source>A variable can have at most %1 special values.</source>
<translation>Špeciálnych hodnôt môže mať premenná najviac %1.</translation>
</message>
<message>
<source>A variable enters if its p-value is below this.</source>
<translation>Premenná vstúpi, ak je jej p-hodnota nižšia.</translation>
</message>
<message>
<source>A variable is marked if more borrowers change its bin in a year.</source>
<translation>Premenná sa označí, ak jej bin za rok zmení viac dlžníkov.</translation>
</message>
<message>
<source>A variable leaves if its p-value is above this.</source>
<translation>Premenná vypadne, ak je jej p-hodnota vyššia.</translation>
</message>
<message>
<source>A variable that correlates more with one in the model is refused.</source>
<translation>Premenná, ktorá s niektorou v modeli koreluje viac, sa zamietne.</translation>
</message>
<message>
<source>AIC</source>
<translation>AIC</translation>
</message>
<message>
<source>AIC and BIC</source>
<translation>AIC a BIC</translation>
</message>
<message>
<source>ANOVA F</source>
<translation>ANOVA F</translation>
</message>
<message>
<source>AUC</source>
<translation>AUC</translation>
</message>
<message>
<source>AUC of the grades</source>
<translation>AUC stupňov</translation>
</message>
<message>
<source>About Scorewright</source>
<translation>O programe Scorewright</translation>
</message>
<message>
<source>Acceleration</source>
<translation>Akcelerácia</translation>
</message>
<message>
<source>Accept up to</source>
<translation>Schvaľovať do</translation>
</message>
<message>
<source>Accept where the own PD is %1 and the bureau score is %2</source>
<translation>Schváliť, ak je vlastná PD: %1 a skóre registra: %2</translation>
</message>
<message>
<source>Acceptance</source>
<translation>Miera schválenia</translation>
</message>
<message>
<source>Acceptance, risk and profit at each cut-off, against today's policy.</source>
<translation>Miera schválenia, riziko a zisk pri každom cut-offe oproti dnešnej politike.</translation>
</message>
<message>
<source>Accepted</source>
<translation>Schválené</translation>
</message>
<message>
<source>Accepted bads, as a share of all applicants.</source>
<translation>Schválené zlé úvery ako podiel všetkých žiadateľov.</translation>
</message>
<message>
<source>Accepted by both</source>
<translation>Schválení oboma</translation>
</message>
<message>
<source>Accepted by hand</source>
<translation>Ručne schválené</translation>
</message>
<message>
<source>Accepted goods and refused bads, as a share of all loans.</source>
<translation>Schválené dobré a zamietnuté zlé úvery ako podiel všetkých úverov.</translation>
</message>
<message>
<source>Action</source>
<translation>Akcia</translation>
</message>
<message>
<source>Add A_x_B, from A:B, with a level for each pair of their bins.</source>
<translation>Pridať A_x_B podľa A:B, s úrovňou pre každú dvojicu ich binov.</translation>
</message>
<message>
<source>Add COLUMN_capped, from COLUMN:LOW:HIGH. A limit is a number, a percentile such as 99%, or empty.</source>
<translation>Pridať COLUMN_capped podľa COLUMN:LOW:HIGH. Limit je číslo, percentil ako 99%, alebo je prázdny.</translation>
</message>
<message>
<source>Add COLUMN_rank, the percentile rank in the training sample.</source>
<translation>Pridať COLUMN_rank, percentilové poradie v trénovacej vzorke.</translation>
</message>
<message>
<source>Add COLUMN_sigmoid, the logistic function of the standardised value.</source>
<translation>Pridať COLUMN_sigmoid, logistickú funkciu štandardizovanej hodnoty.</translation>
</message>
<message>
<source>Add a boundary in the selected grade, or in the largest (S)</source>
<translation>Pridať hranicu do vybraného alebo najväčšieho stupňa (S)</translation>
</message>
<message>
<source>Add a grade</source>
<translation>Pridať stupeň</translation>
</message>
<message>
<source>Add all squares and products.</source>
<translation>Pridať všetky štvorce a súčiny.</translation>
</message>
<message>
<source>Add points_NAME for each variable in the model.</source>
<translation>Pridať points_NAME pre každú premennú v modeli.</translation>
</message>
<message>
<source>Add the filter</source>
<translation>Pridať filter</translation>
</message>
<message>
<source>Add the variable</source>
<translation>Pridať premennú</translation>
</message>
<message>
<source>Add woe_NAME for each variable in the model.</source>
<translation>Pridať woe_NAME pre každú premennú v modeli.</translation>
</message>
<message>
<source>Address</source>
<translation>Adresa</translation>
</message>
<message>
<source>Adds combined_pd and combined_decision to scores and exports, which then need the bureau score.</source>
<translation>Pridá combined_pd a combined_decision do skóre a exportov, ktoré potom vyžadujú skóre registra.</translation>
</message>
<message>
<source>Adds the capital from each segment's long-run default rate, with no ratings.</source>
<translation>Pridá kapitál z dlhodobej miery zlyhania každého segmentu, bez ratingov.</translation>
</message>
<message>
<source>Age in months</source>
<translation>Vek v mesiacoch</translation>
</message>
<message>
<source>All</source>
<translation>Všetky</translation>
</message>
<message>
<source>All figures are for each applicant, whether accepted or not.</source>
<translation>Všetky hodnoty sú na žiadateľa, či je schválený, alebo nie.</translation>
</message>
<message>
<source>All figures are for each applicant, whether accepted or not. C loses %1 more than D for the same profit, which cross-selling must earn.</source>
<translation>Všetky hodnoty sú na žiadateľa, či je schválený, alebo nie. C stráca pri rovnakom zisku o %1 viac než D, čo musí zarobiť krížový predaj.</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Všetky súbory (*)</translation>
</message>
<message>
<source>All rows</source>
<translation>Všetky riadky</translation>
</message>
<message>
<source>All samples</source>
<translation>Všetky vzorky</translation>
</message>
<message>
<source>Allow wrong signs</source>
<translation>Povoliť nesprávne znamienka</translation>
</message>
<message>
<source>Also fit each link in each order, by maximum likelihood.</source>
<translation>Odhadnúť aj každú linkovú funkciu v každom ráde metódou maximálnej vierohodnosti.</translation>
</message>
<message>
<source>Also missing</source>
<translation>Tiež chýbajúce</translation>
</message>
<message>
<source>Also write the result to a .html, .pdf, .xlsx, .json or .txt file.</source>
<translation>Zapísať výsledok aj do súboru .html, .pdf, .xlsx, .json alebo .txt.</translation>
</message>
<message>
<source>Amount</source>
<translation>Výška úveru</translation>
</message>
<message>
<source>Amount cuts</source>
<translation>Rezy výšky úveru</translation>
</message>
<message>
<source>Amounts by class</source>
<translation>Sumy podľa triedy</translation>
</message>
<message>
<source>An amber light also needs a p-value under this.</source>
<translation>Oranžová vyžaduje aj nižšiu p-hodnotu, než je táto.</translation>
</message>
<message>
<source>An empty field is a missing value.</source>
<translation>Prázdne pole je chýbajúca hodnota.</translation>
</message>
<message>
<source>An end of the Gini's 95% interval by the bias-corrected and accelerated bootstrap.</source>
<translation>Koniec 95 % intervalu Gini podľa bootstrapu s korekciou vychýlenia a akceleráciou (BCa).</translation>
</message>
<message>
<source>An identifier: nearly every row has a value of its own</source>
<translation>Identifikátor: takmer každý riadok má vlastnú hodnotu</translation>
</message>
<message>
<source>An internal fault stopped the work: %1</source>
<translation>Prácu zastavila vnútorná chyba: %1</translation>
</message>
<message>
<source>An object has more than the limit of %1 keys.</source>
<translation>Objekt prekračuje limit %1 kľúčov.</translation>
</message>
<message>
<source>An operator is expected here.</source>
<translation>Tu sa očakáva operátor.</translation>
</message>
<message>
<source>An ordered outcome needs from 2 to %1 classes, not %2.</source>
<translation>Ordinálny výsledok vyžaduje počet tried od 2 do %1, nie %2.</translation>
</message>
<message>
<source>An out-of-time sample needs a date column (--date).</source>
<translation>Vzorka out-of-time vyžaduje stĺpec s dátumom (--date).</translation>
</message>
<message>
<source>Analyses</source>
<translation>Analýzy</translation>
</message>
<message>
<source>Analysis: %1</source>
<translation>Analýza: %1</translation>
</message>
<message>
<source>Another file…</source>
<translation>Iný súbor…</translation>
</message>
<message>
<source>Another model of the project, to test against the champion. Of two, the other is taken.</source>
<translation>Iný model projektu na test proti šampiónovi. Ak sú dva, použije sa ten druhý.</translation>
</message>
<message>
<source>Another outcome or weight is only for other loans, and without --folds.</source>
<translation>Iný výsledok alebo váhu možno zadať len pre iné úvery a bez --folds.</translation>
</message>
<message>
<source>Another score or PD of the same kind, for the paired test.</source>
<translation>Iné skóre alebo PD rovnakého druhu, pre párový test.</translation>
</message>
<message>
<source>Another table, in place of the project's own.</source>
<translation>Iná tabuľka namiesto tabuľky projektu.</translation>
</message>
<message>
<source>Another.</source>
<translation>Druhý.</translation>
</message>
<message>
<source>Any PDs against outcomes, for each grade and overall, with the ECB's tests.</source>
<translation>Ľubovoľné PD oproti výsledkom, pre každý stupeň aj celkovo, s testami ECB.</translation>
</message>
<message>
<source>Applicant</source>
<translation>Žiadateľ</translation>
</message>
<message>
<source>Applicant's points</source>
<translation>Body žiadateľa</translation>
</message>
<message>
<source>Applicant's score</source>
<translation>Skóre žiadateľa</translation>
</message>
<message>
<source>Applicants</source>
<translation>Žiadatelia</translation>
</message>
<message>
<source>Applicants who break even at each margin</source>
<translation>Žiadatelia, ktorí pri danej marži dosiahnu bod zvratu</translation>
</message>
<message>
<source>Apply</source>
<translation>Použiť</translation>
</message>
<message>
<source>Apply the change</source>
<translation>Použiť zmenu</translation>
</message>
<message>
<source>Ascending</source>
<translation>Rastúci</translation>
</message>
<message>
<source>Asking the database</source>
<translation>Dopyt do databázy</translation>
</message>
<message>
<source>Asset class</source>
<translation>Trieda aktív</translation>
</message>
<message>
<source>Asset correlation</source>
<translation>Korelácia aktív</translation>
</message>
<message>
<source>Assets</source>
<translation>Aktíva</translation>
</message>
<message>
<source>Association</source>
<translation>Asociácia</translation>
</message>
<message>
<source>At a confidence of %1</source>
<translation>Pri spoľahlivosti %1</translation>
</message>
<message>
<source>At character %1 (%2): %3</source>
<translation>Pri znaku %1 (%2): %3</translation>
</message>
<message>
<source>At its end: %1</source>
<translation>Na konci: %1</translation>
</message>
<message>
<source>At least two columns of numbers.</source>
<translation>Aspoň dva číselné stĺpce.</translation>
</message>
<message>
<source>At least two columns, of any types.</source>
<translation>Aspoň dva stĺpce ľubovoľných typov.</translation>
</message>
<message>
<source>At the end</source>
<translation>Na konci</translation>
</message>
<message>
<source>At the mean PD</source>
<translation>Pri priemernej PD</translation>
</message>
<message>
<source>At the mean PD, the portfolio is too small for this confidence.</source>
<translation>Pri priemernej PD je portfólio na túto spoľahlivosť príliš malé.</translation>
</message>
<message>
<source>At the mean margin of %1. Refusing gives up the margin on what would have come back.</source>
<translation>Pri priemernej marži %1. Zamietnutím sa stráca marža z toho, čo by sa vrátilo.</translation>
</message>
<message>
<source>At the start</source>
<translation>Na začiatku</translation>
</message>
<message>
<source>Author</source>
<translation>Autor</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automaticky</translation>
</message>
<message>
<source>Automatic bins</source>
<translation>Automatické biny</translation>
</message>
<message>
<source>Autosave failed, so save your work yourself. %1</source>
<translation>Automatické ukladanie zlyhalo, preto si prácu uložte sami. %1</translation>
</message>
<message>
<source>BIC</source>
<translation>BIC</translation>
</message>
<message>
<source>Back to the recoveries</source>
<translation>Späť na výťažnosti</translation>
</message>
<message>
<source>Backtest of PDs</source>
<translation>Spätný test PD</translation>
</message>
<message>
<source>Backward</source>
<translation>Spätná</translation>
</message>
<message>
<source>Bad over (days)</source>
<translation>Zlý nad (dni)</translation>
</message>
<message>
<source>Bad rate</source>
<translation>Miera zlých</translation>
</message>
<message>
<source>Bad rate against PD</source>
<translation>Miera zlých oproti PD</translation>
</message>
<message>
<source>Bad rate and PD</source>
<translation>Miera zlých a PD</translation>
</message>
<message>
<source>Bad rate by own PD and bureau score</source>
<translation>Miera zlých podľa vlastnej PD a skóre registra</translation>
</message>
<message>
<source>Bad rate by own PD and bureau score, with the accepted cells framed</source>
<translation>Miera zlých podľa vlastnej PD a skóre registra; schválené bunky sú v rámčeku</translation>
</message>
<message>
<source>Bad rate by sample</source>
<translation>Miera zlých podľa vzorky</translation>
</message>
<message>
<source>Bad rate of each bin</source>
<translation>Miera zlých každého binu</translation>
</message>
<message>
<source>Bad rate of the accepted</source>
<translation>Miera zlých u schválených</translation>
</message>
<message>
<source>Bad rate over the mean</source>
<translation>Miera zlých voči priemeru</translation>
</message>
<message>
<source>Bad rate so far</source>
<translation>Miera zlých kumul.</translation>
</message>
<message>
<source>Bad rate with a record</source>
<translation>Miera zlých so záznamom</translation>
</message>
<message>
<source>Bad rate without</source>
<translation>Miera zlých bez záznamu</translation>
</message>
<message>
<source>Bad rate, with its 95% interval</source>
<translation>Miera zlých s 95 % intervalom</translation>
</message>
<message>
<source>Bad values</source>
<translation>Zlé hodnoty</translation>
</message>
<message>
<source>Bads</source>
<translation>Zlé</translation>
</message>
<message>
<source>Bads as a share of goods and bads.</source>
<translation>Zlé úvery ako podiel dobrých a zlých.</translation>
</message>
<message>
<source>Bads caught</source>
<translation>Zachytené zlé</translation>
</message>
<message>
<source>Bads so far</source>
<translation>Zlé kumul.</translation>
</message>
<message>
<source>Balance</source>
<translation>Zostatok</translation>
</message>
<message>
<source>Bandwidth of downgrades</source>
<translation>Šírka pásma zhoršení</translation>
</message>
<message>
<source>Bandwidth of upgrades</source>
<translation>Šírka pásma zlepšení</translation>
</message>
<message>
<source>Base odds</source>
<translation>Základná šanca</translation>
</message>
<message>
<source>Base rate</source>
<translation>Základná sadzba</translation>
</message>
<message>
<source>Base score</source>
<translation>Základné skóre</translation>
</message>
<message>
<source>Basel II multiplies by 1.06. Basel III has higher floors of the PD.</source>
<translation>Basel II násobí faktorom 1,06. Basel III má vyššie minimá PD.</translation>
</message>
<message>
<source>Bayes</source>
<translation>Bayesov</translation>
</message>
<message>
<source>Bayesian sampling</source>
<translation>Bayesovské vzorkovanie</translation>
</message>
<message>
<source>Bayesian sampling needs weights that are whole numbers, and at most %1 loans. Use maximum likelihood instead.</source>
<translation>Bayesovské vzorkovanie vyžaduje celočíselné váhy a najviac %1 úverov. Použite radšej maximálnu vierohodnosť.</translation>
</message>
<message>
<source>Before</source>
<translation>Pred</translation>
</message>
<message>
<source>Below</source>
<translation>Pod</translation>
</message>
<message>
<source>Best cut-off</source>
<translation>Najlepší cut-off</translation>
</message>
<message>
<source>Bias</source>
<translation>Vychýlenie</translation>
</message>
<message>
<source>Bin</source>
<translation>Bin</translation>
</message>
<message>
<source>Bin %1</source>
<translation>Bin %1</translation>
</message>
<message>
<source>Bin %1 has its WoE set by hand to %2: %3</source>
<translation>Bin %1 má WoE ručne nastavené na %2: %3</translation>
</message>
<message>
<source>Bin %1 has no bads. The zero is taken as 1 in its WoE and IV.</source>
<translation>Bin %1 nemá zlé úvery. Nula sa v jeho WoE a IV berie ako 1.</translation>
</message>
<message>
<source>Bin %1 has no goods. The zero is taken as 1 in its WoE and IV.</source>
<translation>Bin %1 nemá dobré úvery. Nula sa v jeho WoE a IV berie ako 1.</translation>
</message>
<message>
<source>Bin %1 has no training rows, and gets a WoE of 0.</source>
<translation>Bin %1 nemá trénovacie riadky a dostane WoE 0.</translation>
</message>
<message>
<source>Bin %1 has too few rows (%2) for a WoE of its own, and gets 0.</source>
<translation>Bin %1 má na vlastné WoE príliš málo riadkov (%2) a dostane 0.</translation>
</message>
<message>
<source>Bin %1 is empty in the sample "%2". The PSI takes it to hold one loan.</source>
<translation>Bin %1 je vo vzorke „%2“ prázdny. PSI v ňom počíta s jedným úverom.</translation>
</message>
<message>
<source>Bin %1 is thin: it holds %2 of the rows.</source>
<translation>Bin %1 je riedky: obsahuje %2 riadkov.</translation>
</message>
<message>
<source>Bin each predictor automatically, and use its WoE.</source>
<translation>Automaticky binovať každý prediktor a použiť jeho WoE.</translation>
</message>
<message>
<source>Bin plot</source>
<translation>Graf binov</translation>
</message>
<message>
<source>Bin table</source>
<translation>Tabuľka binov</translation>
</message>
<message>
<source>Bin them, and take their WoE</source>
<translation>Binovať a použiť ich WoE</translation>
</message>
<message>
<source>Binning</source>
<translation>Binovanie</translation>
</message>
<message>
<source>Binning of %1</source>
<translation>Binovanie: %1</translation>
</message>
<message>
<source>Binomial p</source>
<translation>Binomické p</translation>
</message>
<message>
<source>Bins</source>
<translation>Biny</translation>
</message>
<message>
<source>Bins %1 and %2 swap their order in the sample "%3".</source>
<translation>Biny %1 a %2 majú vo vzorke „%3“ opačné poradie.</translation>
</message>
<message>
<source>Bins and points</source>
<translation>Biny a body</translation>
</message>
<message>
<source>Bins by period</source>
<translation>Biny podľa obdobia</translation>
</message>
<message>
<source>Bins by sample</source>
<translation>Biny podľa vzorky</translation>
</message>
<message>
<source>Bins locked</source>
<translation>Zamknuté biny</translation>
</message>
<message>
<source>Bins made or fixed by hand</source>
<translation>Ručne vytvorené alebo zafixované biny</translation>
</message>
<message>
<source>Bins of %1</source>
<translation>Biny: %1</translation>
</message>
<message>
<source>Bins of %1 by sample</source>
<translation>Biny premennej %1 podľa vzorky</translation>
</message>
<message>
<source>Bins of rejected variables</source>
<translation>Biny zamietnutých premenných</translation>
</message>
<message>
<source>Bins. WoE is ln(share of goods / share of bads), and IV is the sum of (share of goods − share of bads) × WoE. A range includes its lower end and excludes its upper one. Automatic bins have the greatest IV that the candidate cuts and the constraints allow. Bins and coefficients are learnt on the training sample alone.</source>
<translation>Biny. WoE je ln(podiel dobrých / podiel zlých) a IV je súčet (podiel dobrých − podiel zlých) × WoE. Rozsah zahŕňa svoj dolný koniec a nezahŕňa horný. Automatické biny majú najväčšiu IV, akú dovoľujú kandidátske rezy a obmedzenia. Biny a koeficienty sa určujú len na trénovacej vzorke.</translation>
</message>
<message>
<source>Bootstrap distribution of the hazard</source>
<translation>Bootstrapové rozdelenie intenzity zlyhania</translation>
</message>
<message>
<source>Bootstrap from</source>
<translation>Bootstrap od</translation>
</message>
<message>
<source>Bootstrap to</source>
<translation>Bootstrap do</translation>
</message>
<message>
<source>Borrower id</source>
<translation>ID dlžníka</translation>
</message>
<message>
<source>Boundaries</source>
<translation>Hranice</translation>
</message>
<message>
<source>Boundaries set by hand</source>
<translation>Ručne nastavené hranice</translation>
</message>
<message>
<source>Brier score</source>
<translation>Brierovo skóre</translation>
</message>
<message>
<source>Bucket</source>
<translation>Pásmo</translation>
</message>
<message>
<source>Buffer</source>
<translation>Vankúš</translation>
</message>
<message>
<source>Bureau cut-off</source>
<translation>Cut-off registra</translation>
</message>
<message>
<source>Bureau cuts</source>
<translation>Rezy registra</translation>
</message>
<message>
<source>Bureau score</source>
<translation>Skóre registra</translation>
</message>
<message>
<source>Bureau scores</source>
<translation>Skóre registrov</translation>
</message>
<message>
<source>Bureau scores that mean no record, such as -999.</source>
<translation>Skóre registra, ktoré znamenajú chýbajúci záznam, napríklad -999.</translation>
</message>
<message>
<source>Bureau scores to compare</source>
<translation>Porovnávané skóre registrov</translation>
</message>
<message>
<source>Bureaus compared</source>
<translation>Porovnanie registrov</translation>
</message>
<message>
<source>By %1</source>
<translation>Podľa: %1</translation>
</message>
<message>
<source>By %1 the VaR is more than the whole book can lose, so that method does not suit it.</source>
<translation>Podľa metódy %1 je VaR vyššia, než môže stratiť celé portfólio, takže táto metóda sa naň nehodí.</translation>
</message>
<message>
<source>By a score at given odds, or over a range of scores.</source>
<translation>Podľa skóre pri danej šanci alebo na rozsah skóre.</translation>
</message>
<message>
<source>By days past due</source>
<translation>Podľa dní omeškania</translation>
</message>
<message>
<source>By decision and class</source>
<translation>Podľa rozhodnutia a triedy</translation>
</message>
<message>
<source>By default the project's, or else the mean of the periods' default rates.</source>
<translation>Predvolene z projektu, inak priemer mier zlyhania za obdobia.</translation>
</message>
<message>
<source>By default they follow from the days past due.</source>
<translation>Predvolene vyplývajú z dní omeškania.</translation>
</message>
<message>
<source>By default, a column of numbers ascends from best to worst.</source>
<translation>Číselný stĺpec predvolene rastie od najlepšej triedy po najhoršiu.</translation>
</message>
<message>
<source>By default, the square of the figure itself.</source>
<translation>Predvolene štvorec samotnej hodnoty.</translation>
</message>
<message>
<source>By logit</source>
<translation>Logitom</translation>
</message>
<message>
<source>By matrix</source>
<translation>Maticou</translation>
</message>
<message>
<source>By period, as shares of the exposure</source>
<translation>Podľa obdobia, ako podiely expozície</translation>
</message>
<message>
<source>By segment</source>
<translation>Podľa segmentu</translation>
</message>
<message>
<source>By segment and days past due</source>
<translation>Podľa segmentu a dní omeškania</translation>
</message>
<message>
<source>By value</source>
<translation>Podľa hodnoty</translation>
</message>
<message>
<source>Bytes</source>
<translation>Bajty</translation>
</message>
<message>
<source>C</source>
<translation>C</translation>
</message>
<message>
<source>CAP</source>
<translation>CAP</translation>
</message>
<message>
<source>CAP of the models</source>
<translation>CAP modelov</translation>
</message>
<message>
<source>CAP of the variable</source>
<translation>CAP premennej</translation>
</message>
<message>
<source>CAP, ROC, Lift and KS of any score or PD, with DeLong's interval.</source>
<translation>CAP, ROC, Lift a KS ľubovoľného skóre alebo PD, s DeLongovým intervalom.</translation>
</message>
<message>
<source>CSV (*.csv)</source>
<translation>CSV (*.csv)</translation>
</message>
<message>
<source>Calendar month</source>
<translation>Kalendárny mesiac</translation>
</message>
<message>
<source>Calibrate on</source>
<translation>Kalibrovať na</translation>
</message>
<message>
<source>Calibrate on: %1</source>
<translation>Kalibrovať na: %1</translation>
</message>
<message>
<source>Calibrate to %1</source>
<translation>Kalibrovať na %1</translation>
</message>
<message>
<source>Calibrated PD</source>
<translation>Kalibrovaná PD</translation>
</message>
<message>
<source>Calibrated on: %1.</source>
<translation>Kalibrované na: %1.</translation>
</message>
<message>
<source>Calibration</source>
<translation>Kalibrácia</translation>
</message>
<message>
<source>Calibration data: %1</source>
<translation>Kalibračné dáta: %1</translation>
</message>
<message>
<source>Calibration needs loans with outcomes, and their PDs.</source>
<translation>Kalibrácia vyžaduje úvery s výsledkami a ich PD.</translation>
</message>
<message>
<source>Calibration. The fitted log-odds are shifted to the central tendency. The margin of conservatism and the floor apply last. A grade's PD is the mean PD of its loans in the calibration sample, unless the bank's own scale fixes it. A score on a boundary has the better grade.</source>
<translation>Kalibrácia. Odhadnuté log-šance sa posúvajú na centrálnu tendenciu. Marža konzervatívnosti a minimum sa uplatňujú ako posledné. PD stupňa je priemerná PD jeho úverov v kalibračnej vzorke, ak ju neurčuje vlastná škála banky. Skóre na hranici má lepší stupeň.</translation>
</message>
<message>
<source>Cancel</source>
<translation>Zrušiť</translation>
</message>
<message>
<source>Candidates</source>
<translation>Kandidáti</translation>
</message>
<message>
<source>Candidates: %1. Groups: %2.</source>
<translation>Kandidáti: %1. Skupiny: %2.</translation>
</message>
<message>
<source>Cannot read "%1": %2.</source>
<translation>Nemožno čítať „%1“: %2.</translation>
</message>
<message>
<source>Cannot write "%1": %2.</source>
<translation>Nemožno zapísať „%1“: %2.</translation>
</message>
<message>
<source>Cap</source>
<translation>Orezanie</translation>
</message>
<message>
<source>Capital</source>
<translation>Kapitál</translation>
</message>
<message>
<source>Capital through the cycle</source>
<translation>Kapitál počas cyklu</translation>
</message>
<message>
<source>Cases</source>
<translation>Prípady</translation>
</message>
<message>
<source>Cases that still owe something and lack some months, which count as months with no payment: %1. Leave out those that are still being collected.</source>
<translation>Prípady, ktoré ešte niečo dlhujú a chýbajú im niektoré mesiace, počítané ako mesiace bez platby: %1. Vynechajte tie, ktoré sa ešte vymáhajú.</translation>
</message>
<message>
<source>Categories</source>
<translation>Kategórie</translation>
</message>
<message>
<source>Cell</source>
<translation>Bunka</translation>
</message>
<message>
<source>Cell %1</source>
<translation>Bunka %1</translation>
</message>
<message>
<source>Cells of the matrix that are refused whatever their risk.</source>
<translation>Bunky matice, ktoré sa zamietnu bez ohľadu na riziko.</translation>
</message>
<message>
<source>Cells of the matrix, on the training sample</source>
<translation>Bunky matice na trénovacej vzorke</translation>
</message>
<message>
<source>Cells of the matrix, such as 2:3 for the second PD band and the third bureau band. No record is band 0.</source>
<translation>Bunky matice, napr. 2:3 pre druhé pásmo PD a tretie pásmo registra. Bez záznamu je pásmo 0.</translation>
</message>
<message>
<source>Cells with no bads: %1. The matrix takes them to have no risk, so choose wider bands or the logit.</source>
<translation>Bunky bez zlých úverov: %1. Matica ich považuje za bezrizikové, preto použite širšie pásma alebo logit.</translation>
</message>
<message>
<source>Censored and cohort rates from dates, their series, and vintage curves.</source>
<translation>Cenzurované a kohortné miery z dátumov, ich časové rady a vintage krivky.</translation>
</message>
<message>
<source>Censored rate</source>
<translation>Cenzurovaná miera</translation>
</message>
<message>
<source>Central tendency</source>
<translation>Centrálna tendencia</translation>
</message>
<message>
<source>Central tendency: %1, from the default rates of %2 to %3</source>
<translation>Centrálna tendencia: %1, z mier zlyhania za %2 až %3</translation>
</message>
<message>
<source>Chain %1</source>
<translation>Reťazec %1</translation>
</message>
<message>
<source>Chains</source>
<translation>Reťazce</translation>
</message>
<message>
<source>Challenger</source>
<translation>Vyzývateľ</translation>
</message>
<message>
<source>Challenger's Gini</source>
<translation>Gini vyzývateľa</translation>
</message>
<message>
<source>Challenger's profit AUC</source>
<translation>Zisková AUC vyzývateľa</translation>
</message>
<message>
<source>Chance</source>
<translation>Pravdepodobnosť</translation>
</message>
<message>
<source>Chance of a greater loss</source>
<translation>Pravdepodobnosť väčšej straty</translation>
</message>
<message>
<source>Change</source>
<translation>Zmena</translation>
</message>
<message>
<source>Change %1</source>
<translation>Menia %1</translation>
</message>
<message>
<source>Change bin in a year</source>
<translation>Zmena binu za rok</translation>
</message>
<message>
<source>Change grade</source>
<translation>Menia stupeň</translation>
</message>
<message>
<source>Change the filter</source>
<translation>Zmeniť filter</translation>
</message>
<message>
<source>Check</source>
<translation>Kontrola</translation>
</message>
<message>
<source>Check a pack's hashes and test records, and what production made of them.</source>
<translation>Skontrolovať haše a testovacie záznamy balíka a to, čo z nich vypočítala produkcia.</translation>
</message>
<message>
<source>Choose a bureau score (--external), or several to compare (--bureaus).</source>
<translation>Vyberte skóre registra (--external) alebo niekoľko na porovnanie (--bureaus).</translation>
</message>
<message>
<source>Choose among</source>
<translation>Vyberať z</translation>
</message>
<message>
<source>Choose an SQLite database</source>
<translation>Vyberte databázu SQLite</translation>
</message>
<message>
<source>Choose the column that tells goods from bads, and the scorecard is built.</source>
<translation>Vyberte stĺpec, ktorý odlišuje dobré úvery od zlých, a skórkarta sa vytvorí.</translation>
</message>
<message>
<source>Choose the earlier project</source>
<translation>Vyberte skorší projekt</translation>
</message>
<message>
<source>Choose the loans to score</source>
<translation>Vyberte úvery na skórovanie</translation>
</message>
<message>
<source>Choose the pack</source>
<translation>Vyberte balík</translation>
</message>
<message>
<source>Choose the project's data</source>
<translation>Vyberte dáta projektu</translation>
</message>
<message>
<source>Choose the records to score</source>
<translation>Vyberte záznamy na skórovanie</translation>
</message>
<message>
<source>Choose the report's sections</source>
<translation>Vybrať sekcie správy</translation>
</message>
<message>
<source>Choose the target on the right, and a first scorecard is built.</source>
<translation>Vyberte vpravo cieľ a vytvorí sa prvá skórkarta.</translation>
</message>
<message>
<source>Choose the target…</source>
<translation>Vybrať cieľ…</translation>
</message>
<message>
<source>Choose what production computed for the test records</source>
<translation>Vyberte, čo produkcia vypočítala pre testovacie záznamy</translation>
</message>
<message>
<source>Class</source>
<translation>Trieda</translation>
</message>
<message>
<source>Class %1</source>
<translation>Trieda %1</translation>
</message>
<message>
<source>Classed right</source>
<translation>Správne zaradené</translation>
</message>
<message>
<source>Classes, best first</source>
<translation>Triedy od najlepšej</translation>
</message>
<message>
<source>Classification</source>
<translation>Klasifikácia</translation>
</message>
<message>
<source>Classification at a PD of 50%</source>
<translation>Klasifikácia pri PD 50 %</translation>
</message>
<message>
<source>Clear the cut-off</source>
<translation>Zrušiť cut-off</translation>
</message>
<message>
<source>Click a cell to accept (✓) or refuse (✗) it. Those decided by hand are bold.</source>
<translation>Kliknutím bunku schválite (✓) alebo zamietnete (✗). Ručne rozhodnuté sú tučné.</translation>
</message>
<message>
<source>Close</source>
<translation>Zavrieť</translation>
</message>
<message>
<source>Closed</source>
<translation>Uzavretý</translation>
</message>
<message>
<source>Codes such as -999, which get bins of their own.</source>
<translation>Kódy ako -999, ktoré dostanú vlastné biny.</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Koeficienty</translation>
</message>
<message>
<source>Coefficients with 95% intervals</source>
<translation>Koeficienty s 95 % intervalmi</translation>
</message>
<message>
<source>Cohort rate</source>
<translation>Kohortná miera</translation>
</message>
<message>
<source>Collateral</source>
<translation>Zabezpečenie</translation>
</message>
<message>
<source>Collateral needs a realisation factor (--realisation), or sales to estimate it from.</source>
<translation>Zabezpečenie vyžaduje faktor realizácie (--realisation) alebo predaje, z ktorých sa odhadne.</translation>
</message>
<message>
<source>Collinearity: "%1" is constant, or follows exactly from the terms before it.</source>
<translation>Kolinearita: člen „%1“ je konštantný alebo presne vyplýva z predchádzajúcich členov.</translation>
</message>
<message>
<source>Column</source>
<translation>Stĺpec</translation>
</message>
<message>
<source>Column "%1" cannot have two roles.</source>
<translation>Stĺpec „%1“ nemôže mať dve roly.</translation>
</message>
<message>
<source>Column "%1" has %2 rows, and the table has %3.</source>
<translation>Počet riadkov stĺpca „%1“ je %2, ale tabuľka ich má %3.</translation>
</message>
<message>
<source>Column "%1" has values with outer spaces, which are read without them: %2.</source>
<translation>Stĺpec „%1“ má hodnoty s medzerami na okrajoch, ktoré sa čítajú bez nich: %2.</translation>
</message>
<message>
<source>Column "%1" holds dates. Cells that are no date are read as missing: %2.</source>
<translation>Stĺpec „%1“ obsahuje dátumy. Bunky, ktoré nie sú dátumom, sa čítajú ako chýbajúce: %2.</translation>
</message>
<message>
<source>Column "%1" holds numbers. Cells that are no number are read as missing: %2.</source>
<translation>Stĺpec „%1“ obsahuje čísla. Bunky, ktoré nie sú číslom, sa čítajú ako chýbajúce: %2.</translation>
</message>
<message>
<source>Column "%1" is ambiguous: "%2" is read as %3. If that is wrong, give the date format (--date-format).</source>
<translation>Stĺpec „%1“ je nejednoznačný: „%2“ sa číta ako %3. Ak je to nesprávne, zadajte formát dátumu (--date-format).</translation>
</message>
<message>
<source>Column "%1" is ambiguous: "%2" is read as %3. If that is wrong, give the decimal mark (--decimal).</source>
<translation>Stĺpec „%1“ je nejednoznačný: „%2“ sa číta ako %3. Ak je to nesprávne, zadajte desatinný znak (--decimal).</translation>
</message>
<message>
<source>Column "%1" is read as categories: it mixes numbers with text such as "%2" (%3 cells). If that text means missing, say so (--missing).</source>
<translation>Stĺpec „%1“ sa číta ako kategórie: mieša čísla s textom ako „%2“ (počet buniek: %3). Ak tento text znamená chýbajúcu hodnotu, uveďte to (--missing).</translation>
</message>
<message>
<source>Column "%1" mixes decimal points and commas. Give the decimal mark (--decimal).</source>
<translation>Stĺpec „%1“ mieša desatinné bodky a čiarky. Zadajte desatinný znak (--decimal).</translation>
</message>
<message>
<source>Column "%1" mixes units, as in "%2" and "%3". Currencies are not converted, and a percentage is divided by 100.</source>
<translation>Stĺpec „%1“ mieša jednotky, napr. „%2“ a „%3“. Meny sa neprepočítavajú a percentá sa delia 100.</translation>
</message>
<message>
<source>Column "%1" must hold categories, but row %2 has %3.</source>
<translation>Stĺpec „%1“ musí obsahovať kategórie, ale riadok %2 má %3.</translation>
</message>
<message>
<source>Column "%1" must hold dates, but row %2 has "%3".</source>
<translation>Stĺpec „%1“ musí obsahovať dátumy, ale riadok %2 má „%3“.</translation>
</message>
<message>
<source>Column "%1" must hold numbers, but row %2 has "%3".</source>
<translation>Stĺpec „%1“ musí obsahovať čísla, ale riadok %2 má „%3“.</translation>
</message>
<message>
<source>Columns</source>
<translation>Stĺpce</translation>
</message>
<message>
<source>Columns and samples</source>
<translation>Stĺpce a vzorky</translation>
</message>
<message>
<source>Columns set aside</source>
<translation>Odložené stĺpce</translation>
</message>
<message>
<source>Columns that are no predictors.</source>
<translation>Stĺpce, ktoré nie sú prediktormi.</translation>
</message>
<message>
<source>Columns that repeat an earlier name were renamed: %1.</source>
<translation>Stĺpce s opakujúcim sa názvom boli premenované: %1.</translation>
</message>
<message>
<source>Columns to keep</source>
<translation>Ponechať stĺpce</translation>
</message>
<message>
<source>Columns to read as categories.</source>
<translation>Stĺpce, ktoré sa čítajú ako kategórie.</translation>
</message>
<message>
<source>Columns to read as dates.</source>
<translation>Stĺpce, ktoré sa čítajú ako dátumy.</translation>
</message>
<message>
<source>Columns to read as numbers.</source>
<translation>Stĺpce, ktoré sa čítajú ako čísla.</translation>
</message>
<message>
<source>Columns to use although they look like identifiers or dates.</source>
<translation>Stĺpce, ktoré sa použijú, hoci vyzerajú ako identifikátory alebo dátumy.</translation>
</message>
<message>
<source>Combined PD</source>
<translation>Kombinovaná PD</translation>
</message>
<message>
<source>Combined decision</source>
<translation>Kombinované rozhodnutie</translation>
</message>
<message>
<source>Communality</source>
<translation>Komunalita</translation>
</message>
<message>
<source>Compare</source>
<translation>Porovnanie</translation>
</message>
<message>
<source>Compare all six models</source>
<translation>Porovnať všetkých šesť modelov</translation>
</message>
<message>
<source>Compare with an earlier project…</source>
<translation>Porovnať so skorším projektom…</translation>
</message>
<message>
<source>Compares bureau scores, and joins one with the own PD in sequence, by matrix and by logit.</source>
<translation>Porovná skóre úverových registrov a jedno spojí s vlastnou PD postupne, maticou a logitom.</translation>
</message>
<message>
<source>Comparing models</source>
<translation>Porovnávanie modelov</translation>
</message>
<message>
<source>Comparisons cannot be chained. Join them with "and".</source>
<translation>Porovnania nemožno reťaziť. Spojte ich pomocou „and“.</translation>
</message>
<message>
<source>Component</source>
<translation>Komponent</translation>
</message>
<message>
<source>Compute a project again from its data, and confirm every saved figure.</source>
<translation>Prepočítať projekt z jeho dát a potvrdiť každú uloženú hodnotu.</translation>
</message>
<message>
<source>Concentration</source>
<translation>Koncentrácia</translation>
</message>
<message>
<source>Confidence</source>
<translation>Spoľahlivosť</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Matica zámen</translation>
</message>
<message>
<source>Connect…</source>
<translation>Pripojiť…</translation>
</message>
<message>
<source>Conservatism</source>
<translation>Konzervatívnosť</translation>
</message>
<message>
<source>Constant: every row has the same value</source>
<translation>Konštanta: každý riadok má rovnakú hodnotu</translation>
</message>
<message>
<source>Constraints of its own</source>
<translation>Vlastné obmedzenia</translation>
</message>
<message>
<source>Contents</source>
<translation>Obsah</translation>
</message>
<message>
<source>Continuous, for a year.</source>
<translation>Spojitá, ročná.</translation>
</message>
<message>
<source>Contract rate</source>
<translation>Zmluvná sadzba</translation>
</message>
<message>
<source>Contributions by segment</source>
<translation>Príspevky podľa segmentu</translation>
</message>
<message>
<source>Copy</source>
<translation>Kopírovať</translation>
</message>
<message>
<source>Copy %1</source>
<translation>Kopírovať %1</translation>
</message>
<message>
<source>Copy chart</source>
<translation>Kopírovať graf</translation>
</message>
<message>
<source>Copy the model</source>
<translation>Kopírovať model</translation>
</message>
<message>
<source>Copy the model and change its settings to have a challenger.</source>
<translation>Vyzývateľa získate skopírovaním modelu a zmenou jeho nastavení.</translation>
</message>
<message>
<source>Corporate</source>
<translation>Podniky</translation>
</message>
<message>
<source>Correlated p</source>
<translation>Korelované p</translation>
</message>
<message>
<source>Correlation</source>
<translation>Korelácia</translation>
</message>
<message>
<source>Correlation of the candidates</source>
<translation>Korelácia kandidátov</translation>
</message>
<message>
<source>Correlation of the candidates' WoE</source>
<translation>Korelácia WoE kandidátov</translation>
</message>
<message>
<source>Correlation of the terms</source>
<translation>Korelácia členov</translation>
</message>
<message>
<source>Correlation over</source>
<translation>Korelácia nad</translation>
</message>
<message>
<source>Correlations, VIFs and tests for every pair of columns.</source>
<translation>Korelácie, VIF a testy pre každú dvojicu stĺpcov.</translation>
</message>
<message>
<source>Counts have no rows of loans, so other periods, segments, rates, earlier grades and challengers were left out.</source>
<translation>Počty neobsahujú riadky úverov, preto sa iné obdobia, segmenty, sadzby, skoršie stupne a vyzývatelia vynechali.</translation>
</message>
<message>
<source>Counts loans and defaults by period, bin and score in the warehouse. The Validation page reads its result.</source>
<translation>Počíta v dátovom sklade úvery a zlyhania podľa obdobia, binu a skóre. Jeho výsledok číta stránka Validácia.</translation>
</message>
<message>
<source>Coverage</source>
<translation>Krytie</translation>
</message>
<message>
<source>Cox–Snell R²</source>
<translation>Cox–Snell R²</translation>
</message>
<message>
<source>Cox–Snell's R² over the most that it could be.</source>
<translation>Coxovo–Snellovo R² delené jeho najväčšou možnou hodnotou.</translation>
</message>
<message>
<source>Cramér's V</source>
<translation>Cramérovo V</translation>
</message>
<message>
<source>CreditRisk+ rounds each loss up to whole units. By default it is chosen to suit the book.</source>
<translation>CreditRisk+ zaokrúhľuje každú stratu nahor na celé jednotky. Predvolene sa zvolí podľa portfólia.</translation>
</message>
<message>
<source>CreditRisk+, FFT</source>
<translation>CreditRisk+, FFT</translation>
</message>
<message>
<source>CreditRisk+, Panjer</source>
<translation>CreditRisk+, Panjer</translation>
</message>
<message>
<source>Cross of two binned variables</source>
<translation>Kríženie dvoch binovaných premenných</translation>
</message>
<message>
<source>Cross-selling must earn</source>
<translation>Krížový predaj musí zarobiť</translation>
</message>
<message>
<source>Cross-validate the whole recipe on the training sample, in this many folds; 0 does not.</source>
<translation>Krížovo validovať celý postup na trénovacej vzorke s týmto počtom foldov; 0 znamená nevalidovať.</translation>
</message>
<message>
<source>Cross-validating</source>
<translation>Krížová validácia</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Krížová validácia</translation>
</message>
<message>
<source>Cross-validation gives a Gini of %1 on held-out loans and %2 in training, so the recipe overfits.</source>
<translation>Krížová validácia dáva Gini %1 na odložených úveroch a %2 v tréningu, takže postup vedie k preučeniu.</translation>
</message>
<message>
<source>Cross-validation gives a Gini of %1 on held-out loans, near the %2 in training.</source>
<translation>Krížová validácia dáva na odložených úveroch Gini %1, blízko hodnoty %2 z tréningu.</translation>
</message>
<message>
<source>Crossed with</source>
<translation>Krížiť s</translation>
</message>
<message>
<source>Cumulative share</source>
<translation>Kumulatívny podiel</translation>
</message>
<message>
<source>Curves</source>
<translation>Krivky</translation>
</message>
<message>
<source>Cut-off</source>
<translation>Cut-off</translation>
</message>
<message>
<source>Cut-off %1</source>
<translation>Cut-off %1</translation>
</message>
<message>
<source>Cut-off and gains</source>
<translation>Cut-off a záchyt</translation>
</message>
<message>
<source>Cut-off: %1</source>
<translation>Cut-off: %1</translation>
</message>
<message>
<source>Cuts</source>
<translation>Rezy</translation>
</message>
<message>
<source>Cuts by hand, in any order. A value equal to a cut goes in the bin above it.</source>
<translation>Ručné rezy v ľubovoľnom poradí. Hodnota rovná rezu patrí do binu nad ním.</translation>
</message>
<message>
<source>Damaged files</source>
<translation>Poškodené súbory</translation>
</message>
<message>
<source>Data</source>
<translation>Dáta</translation>
</message>
<message>
<source>Data (%1)</source>
<translation>Dáta (%1)</translation>
</message>
<message>
<source>Data and samples</source>
<translation>Dáta a vzorky</translation>
</message>
<message>
<source>Data file</source>
<translation>Dátový súbor</translation>
</message>
<message>
<source>Date</source>
<translation>Dátum</translation>
</message>
<message>
<source>Date order</source>
<translation>Poradie v dátume</translation>
</message>
<message>
<source>Dates</source>
<translation>Dátumy</translation>
</message>
<message>
<source>Days past due</source>
<translation>Dni omeškania</translation>
</message>
<message>
<source>DeLong's test of two AUCs on the same loans. It is negative if the challenger ranks better.</source>
<translation>DeLongov test dvoch AUC na tých istých úveroch. Je záporný, ak vyzývateľ radí úvery lepšie.</translation>
</message>
<message>
<source>Debt</source>
<translation>Dlh</translation>
</message>
<message>
<source>Decided by hand.</source>
<translation>Rozhodnuté ručne.</translation>
</message>
<message>
<source>Decimal comma</source>
<translation>Desatinná čiarka</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Desatinný znak</translation>
</message>
<message>
<source>Decimal point</source>
<translation>Desatinná bodka</translation>
</message>
<message>
<source>Decimals</source>
<translation>Desatinné miesta</translation>
</message>
<message>
<source>Decision</source>
<translation>Rozhodnutie</translation>
</message>
<message>
<source>Decisions</source>
<translation>Rozhodnutia</translation>
</message>
<message>
<source>Decisions and prices</source>
<translation>Rozhodnutia a ceny</translation>
</message>
<message>
<source>Default</source>
<translation>Zlyhanie</translation>
</message>
<message>
<source>Default is over 90.</source>
<translation>Zlyhanie je nad 90.</translation>
</message>
<message>
<source>Default point</source>
<translation>Bod zlyhania</translation>
</message>
<message>
<source>Default rate</source>
<translation>Miera zlyhania</translation>
</message>
<message>
<source>Default rate over the next twelve months</source>
<translation>Miera zlyhania za nasledujúcich dvanásť mesiacov</translation>
</message>
<message>
<source>Default rates</source>
<translation>Miery zlyhania</translation>
</message>
<message>
<source>Defaulted</source>
<translation>Zlyhaný</translation>
</message>
<message>
<source>Defaults</source>
<translation>Zlyhania</translation>
</message>
<message>
<source>Defaults among the loans that were open at the start.</source>
<translation>Zlyhania medzi úvermi otvorenými na začiatku.</translation>
</message>
<message>
<source>Definition</source>
<translation>Definícia</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Stupne voľnosti</translation>
</message>
<message>
<source>Degrees of freedom.</source>
<translation>Stupne voľnosti.</translation>
</message>
<message>
<source>Delete the cut</source>
<translation>Odstrániť rez</translation>
</message>
<message>
<source>Density</source>
<translation>Hustota</translation>
</message>
<message>
<source>Density, against each curve's peak</source>
<translation>Hustota voči vrcholu každej krivky</translation>
</message>
<message>
<source>Derived variables</source>
<translation>Odvodené premenné</translation>
</message>
<message>
<source>Derived variables are computed from them as they are.</source>
<translation>Odvodené premenné sa z nich počítajú bez úprav.</translation>
</message>
<message>
<source>Descending</source>
<translation>Klesajúci</translation>
</message>
<message>
<source>Describe today's policy in one way only: --present, --present-score or --present-acceptance.</source>
<translation>Opíšte dnešnú politiku len jedným spôsobom: --present, --present-score alebo --present-acceptance.</translation>
</message>
<message>
<source>Detail</source>
<translation>Podrobnosti</translation>
</message>
<message>
<source>Detect</source>
<translation>Zistiť</translation>
</message>
<message>
<source>Detect all types again</source>
<translation>Znova zistiť všetky typy</translation>
</message>
<message>
<source>Detected: %1</source>
<translation>%1 (auto)</translation>
</message>
<message>
<source>Development and validation report</source>
<translation>Správa o vývoji a validácii</translation>
</message>
<message>
<source>Dialect</source>
<translation>Dialekt</translation>
</message>
<message>
<source>Discard</source>
<translation>Zahodiť</translation>
</message>
<message>
<source>Discard them</source>
<translation>Zahodiť ich</translation>
</message>
<message>
<source>Discrimination</source>
<translation>Diskriminácia</translation>
</message>
<message>
<source>Discrimination by period</source>
<translation>Diskriminácia podľa obdobia</translation>
</message>
<message>
<source>Discrimination by segment</source>
<translation>Diskriminácia podľa segmentu</translation>
</message>
<message>
<source>Discrimination needs loans with outcomes, both good and bad.</source>
<translation>Diskriminácia vyžaduje úvery s výsledkami, dobré aj zlé.</translation>
</message>
<message>
<source>Discrimination of %1</source>
<translation>Diskriminácia: %1</translation>
</message>
<message>
<source>Discrimination. Gini is 2 × AUC − 1, with ties counting half. Intervals are at 95%, by DeLong's method or by the bias-corrected and accelerated bootstrap. KS is the widest gap between the score distributions of goods and bads.</source>
<translation>Diskriminácia. Gini je 2 × AUC − 1, pričom zhody sa počítajú polovicou. Intervaly sú 95 %, podľa DeLongovej metódy alebo bootstrapu s korekciou vychýlenia a akceleráciou. KS je najväčší rozdiel medzi rozdeleniami skóre dobrých a zlých úverov.</translation>
</message>
<message>
<source>Dismiss</source>
<translation>Zavrieť</translation>
</message>
<message>
<source>Distance to default</source>
<translation>Vzdialenosť k zlyhaniu</translation>
</message>
<message>
<source>Distinct</source>
<translation>Jedinečné</translation>
</message>
<message>
<source>Distribution</source>
<translation>Rozdelenie</translation>
</message>
<message>
<source>Distribution of %1</source>
<translation>Rozdelenie: %1</translation>
</message>
<message>
<source>Distributions of goods and bads: %1</source>
<translation>Rozdelenia dobrých a zlých: %1</translation>
</message>
<message>
<source>Documentation</source>
<translation>Dokumentácia</translation>
</message>
<message>
<source>Does not meet: %1</source>
<translation>Nespĺňa: %1</translation>
</message>
<message>
<source>Double-click a variable to edit its bins.</source>
<translation>Dvojklikom na premennú upravíte jej biny.</translation>
</message>
<message>
<source>Drag a boundary to move it, and double-click to add one. The arrow keys nudge the selected one.</source>
<translation>Hranicu presuniete potiahnutím, dvojklikom pridáte novú. Šípky posúvajú vybranú hranicu.</translation>
</message>
<message>
<source>Drag a boundary. It snaps to the curve's steps, unless you hold Shift.</source>
<translation>Potiahnite hranicu. Prichytí sa ku krokom krivky, ak nedržíte Shift.</translation>
</message>
<message>
<source>Drag a cut to move it, and double-click to split. The arrow keys nudge the selected cut.</source>
<translation>Rez presuniete potiahnutím, dvojklikom bin rozdelíte. Šípky posúvajú vybraný rez.</translation>
</message>
<message>
<source>Drag levels onto a bin, or press its number. N makes a new group.</source>
<translation>Potiahnite úrovne na bin alebo stlačte jeho číslo. N vytvorí novú skupinu.</translation>
</message>
<message>
<source>Drag the cut-off, or move it with the arrow keys.</source>
<translation>Potiahnite cut-off alebo ho posuňte šípkami.</translation>
</message>
<message>
<source>Draw</source>
<translation>Ťah</translation>
</message>
<message>
<source>Draw from the posterior, by Albert and Chib's sampler.</source>
<translation>Vzorkovať z aposteriórneho rozdelenia Albertovým a Chibovým algoritmom.</translation>
</message>
<message>
<source>Draws</source>
<translation>Ťahy</translation>
</message>
<message>
<source>Drift</source>
<translation>Drift</translation>
</message>
<message>
<source>Drop a data file or a project here</source>
<translation>Sem presuňte dátový súbor alebo projekt</translation>
</message>
<message>
<source>Drop to give them bins of their own</source>
<translation>Pustením dostanú vlastné biny</translation>
</message>
<message>
<source>Drop to join bin %1</source>
<translation>Pustením pripojíte k binu %1</translation>
</message>
<message>
<source>Due within a year.</source>
<translation>Splatný do roka.</translation>
</message>
<message>
<source>Dummies</source>
<translation>Dummy</translation>
</message>
<message>
<source>EL</source>
<translation>EL</translation>
</message>
<message>
<source>ES</source>
<translation>ES</translation>
</message>
<message>
<source>Each accepts a risk of up to %1. The matrix and the logit judge that by the cell, not by the loan.</source>
<translation>Každý spôsob prijíma riziko do %1. Matica a logit ho posudzujú podľa bunky, nie podľa úveru.</translation>
</message>
<message>
<source>Each borrower's first grade.</source>
<translation>Prvý stupeň každého dlžníka.</translation>
</message>
<message>
<source>Each column's type, missing values, spread and outliers.</source>
<translation>Typ, chýbajúce hodnoty, variabilita a odľahlé hodnoty každého stĺpca.</translation>
</message>
<message>
<source>Each cut-off</source>
<translation>Každý cut-off</translation>
</message>
<message>
<source>Each fold is scored by a model that was binned, selected and fitted without it.</source>
<translation>Každý fold skóruje model, ktorý bol binovaný, vybraný a odhadnutý bez neho.</translation>
</message>
<message>
<source>Each gets its hit rate, Gini and KS.</source>
<translation>Pre každé sa určí miera zhody, Gini a KS.</translation>
</message>
<message>
<source>Each good counts as %1 loans, to bring the bad rate from %2 to %3.</source>
<translation>Každý dobrý úver sa počíta s váhou %1, aby sa miera zlých zmenila z %2 na %3.</translation>
</message>
<message>
<source>Each loan</source>
<translation>Každý úver</translation>
</message>
<message>
<source>Each loan's PD</source>
<translation>PD každého úveru</translation>
</message>
<message>
<source>Each loan's PD, or one for all.</source>
<translation>PD každého úveru alebo jedna pre všetky.</translation>
</message>
<message>
<source>Each loan's chance of each class, by an ordered logit, probit or Student-t model.</source>
<translation>Pravdepodobnosť každej triedy pre každý úver podľa ordinálneho logitu, probitu alebo modelu so Studentovým t.</translation>
</message>
<message>
<source>Each loan's class</source>
<translation>Trieda každého úveru</translation>
</message>
<message>
<source>Each loan's grade a year before, for the migration matrix.</source>
<translation>Stupeň každého úveru pred rokom, pre migračnú maticu.</translation>
</message>
<message>
<source>Each loan's grade. Without it, ten groups of equal size are tested.</source>
<translation>Stupeň každého úveru. Bez neho sa testuje desať rovnako veľkých skupín.</translation>
</message>
<message>
<source>Each loan's mean loss less its collateral, and not below 0.</source>
<translation>Priemerná strata každého úveru mínus jeho zabezpečenie, najmenej 0.</translation>
</message>
<message>
<source>Each loan's performing days, for censored rates in the frequency method.</source>
<translation>Dni bez zlyhania každého úveru, pre cenzurované miery vo frekvenčnej metóde.</translation>
</message>
<message>
<source>Each loan's rate, for the profit-aware AUC.</source>
<translation>Sadzba každého úveru, pre AUC zohľadňujúcu zisk.</translation>
</message>
<message>
<source>Each method's rows sum to its total.</source>
<translation>Súčet riadkov každej metódy dáva jej celkovú hodnotu.</translation>
</message>
<message>
<source>Each model needs a name of its own.</source>
<translation>Každý model musí mať vlastný názov.</translation>
</message>
<message>
<source>Each pair uses the rows where both have a value. Partial correlations and VIFs leave out the rows that lack any number: %1.</source>
<translation>Každá dvojica používa riadky, v ktorých majú hodnotu oba stĺpce. Parciálne korelácie a VIF vynechávajú riadky, v ktorých chýba niektoré číslo: %1.</translation>
</message>
<message>
<source>Each row's capital is for that row alone, so the rows sum to more than the whole.</source>
<translation>Kapitál každého riadka platí len pre tento riadok, takže súčet riadkov je väčší než celok.</translation>
</message>
<message>
<source>Each row's year, or a date.</source>
<translation>Rok alebo dátum každého riadka.</translation>
</message>
<message>
<source>Each value is a bin, unless a number has over twenty. It is then cut into fifths.</source>
<translation>Každá hodnota je bin, pokiaľ ich číselná premenná nemá viac než dvadsať. Vtedy sa rozdelí na pätiny.</translation>
</message>
<message>
<source>Earlier grade</source>
<translation>Skorší stupeň</translation>
</message>
<message>
<source>Economic capital</source>
<translation>Ekonomický kapitál</translation>
</message>
<message>
<source>Edit</source>
<translation>Úprava</translation>
</message>
<message>
<source>Edit a copy</source>
<translation>Upraviť kópiu</translation>
</message>
<message>
<source>Edit the notes</source>
<translation>Upraviť poznámky</translation>
</message>
<message>
<source>Edited</source>
<translation>Upravené</translation>
</message>
<message>
<source>Effective draws</source>
<translation>Efektívne ťahy</translation>
</message>
<message>
<source>Efficiency</source>
<translation>Efektívnosť</translation>
</message>
<message>
<source>Eigenvalue</source>
<translation>Vlastné číslo</translation>
</message>
<message>
<source>Empty: it has no values</source>
<translation>Prázdny: nemá žiadne hodnoty</translation>
</message>
<message>
<source>Encoding</source>
<translation>Kódovanie</translation>
</message>
<message>
<source>End</source>
<translation>Na konci</translation>
</message>
<message>
<source>Enter as:</source>
<translation>Vstup ako:</translation>
</message>
<message>
<source>Enter at p under</source>
<translation>Vstup pri p pod</translation>
</message>
<message>
<source>Enters as</source>
<translation>Vstupuje ako</translation>
</message>
<message>
<source>Entry test</source>
<translation>Test zaradenia</translation>
</message>
<message>
<source>Equal scores stay together, which leaves too few places for %1 grades. Grades made: %2.</source>
<translation>Rovnaké skóre zostávajú spolu, takže na požadovaný počet stupňov (%1) je primálo miest. Vytvorené stupne: %2.</translation>
</message>
<message>
<source>Equal shares</source>
<translation>Rovnaké podiely</translation>
</message>
<message>
<source>Estimate</source>
<translation>Odhad</translation>
</message>
<message>
<source>Estimate again</source>
<translation>Odhadnúť znova</translation>
</message>
<message>
<source>Estimate again on %1</source>
<translation>Odhadnúť znova na %1</translation>
</message>
<message>
<source>Estimating from the same data now gives another scorecard than the saved one, which is shown.</source>
<translation>Odhad z tých istých dát teraz dáva inú skórkartu než uloženú, ktorá je zobrazená.</translation>
</message>
<message>
<source>Estimating from the same data now gives another scorecard than the saved one. Refit the project first.</source>
<translation>Odhad z tých istých dát teraz dáva inú skórkartu, než je uložená. Najprv projekt znova odhadnite.</translation>
</message>
<message>
<source>Every loan has an exposure of 1 (--exposure), so the sums are in loans, not in money.</source>
<translation>Každý úver má expozíciu 1 (--exposure), takže súčty sú v úveroch, nie v peniazoch.</translation>
</message>
<message>
<source>Every name in the C header begins with this.</source>
<translation>Začína sa ňou každý názov v hlavičkovom súbore C.</translation>
</message>
<message>
<source>Every row is a default. The history needs the months in which loans perform, too.</source>
<translation>Každý riadok je zlyhanie. História musí obsahovať aj mesiace bez zlyhania.</translation>
</message>
<message>
<source>Every saved figure was computed again, and is the same.</source>
<translation>Každá uložená hodnota bola prepočítaná a je rovnaká.</translation>
</message>
<message>
<source>Exact</source>
<translation>Presný</translation>
</message>
<message>
<source>Exactly one bin must take missing values.</source>
<translation>Chýbajúce hodnoty musia patriť práve do jedného binu.</translation>
</message>
<message>
<source>Examples</source>
<translation>Príklady</translation>
</message>
<message>
<source>Excel (*.xlsx)</source>
<translation>Excel (*.xlsx)</translation>
</message>
<message>
<source>Excel (*.xlsx);;PDF (*.pdf);;HTML (*.html)</source>
<translation>Excel (*.xlsx);;PDF (*.pdf);;HTML (*.html)</translation>
</message>
<message>
<source>Excluded</source>
<translation>Vylúčené</translation>
</message>
<message>
<source>Exit with status 3 if any finding has this light, or a worse one.</source>
<translation>Skončiť s kódom 3, ak má niektoré zistenie túto alebo horšiu farbu semaforu.</translation>
</message>
<message>
<source>Expected</source>
<translation>Očakávané</translation>
</message>
<message>
<source>Expected if normal</source>
<translation>Očakávané pri normalite</translation>
</message>
<message>
<source>Expected loss</source>
<translation>Očakávaná strata</translation>
</message>
<message>
<source>Expected loss and capital</source>
<translation>Očakávaná strata a kapitál</translation>
</message>
<message>
<source>Expected loss, K, risk weight and RWA under the Basel II or Basel III formulas.</source>
<translation>Očakávaná strata, K, riziková váha a RWA podľa vzorcov Basel II alebo Basel III.</translation>
</message>
<message>
<source>Expected shares of the classes (lines), and observed ones (points)</source>
<translation>Očakávané (čiary) a pozorované (body) podiely tried</translation>
</message>
<message>
<source>Expected shortfall</source>
<translation>Expected shortfall</translation>
</message>
<message>
<source>Export</source>
<translation>Export</translation>
</message>
<message>
<source>Export the master scale</source>
<translation>Exportovať ratingovú škálu</translation>
</message>
<message>
<source>Export the master scale…</source>
<translation>Exportovať ratingovú škálu…</translation>
</message>
<message>
<source>Exposure</source>
<translation>Expozícia</translation>
</message>
<message>
<source>Exposure factor</source>
<translation>Faktor expozície</translation>
</message>
<message>
<source>Factor</source>
<translation>Faktor</translation>
</message>
<message>
<source>Factor %1</source>
<translation>Faktor %1</translation>
</message>
<message>
<source>Factor loading</source>
<translation>Faktorová záťaž</translation>
</message>
<message>
<source>Factors</source>
<translation>Faktory</translation>
</message>
<message>
<source>Factors: %1</source>
<translation>Faktory: %1</translation>
</message>
<message>
<source>Fair value</source>
<translation>Reálna hodnota</translation>
</message>
<message>
<source>Figure by period</source>
<translation>Ukazovateľ podľa obdobia</translation>
</message>
<message>
<source>Figures</source>
<translation>Hodnoty</translation>
</message>
<message>
<source>File</source>
<translation>Súbor</translation>
</message>
<message>
<source>Files</source>
<translation>Súbory</translation>
</message>
<message>
<source>Filter</source>
<translation>Filter</translation>
</message>
<message>
<source>Filters and samples</source>
<translation>Filtre a vzorky</translation>
</message>
<message>
<source>Final PD</source>
<translation>Konečná PD</translation>
</message>
<message>
<source>Finding</source>
<translation>Zistenie</translation>
</message>
<message>
<source>Findings</source>
<translation>Zistenia</translation>
</message>
<message>
<source>Firms</source>
<translation>Firmy</translation>
</message>
<message>
<source>Fit on the training sample</source>
<translation>Zhoda na trénovacej vzorke</translation>
</message>
<message>
<source>Fitted</source>
<translation>Odhadnutá</translation>
</message>
<message>
<source>Fitted PD</source>
<translation>Odhadnutá PD</translation>
</message>
<message>
<source>Fix the grades as a master scale</source>
<translation>Zafixovať stupne ako ratingovú škálu</translation>
</message>
<message>
<source>Fix the present grades</source>
<translation>Zafixovať súčasné stupne</translation>
</message>
<message>
<source>Fixed bins, treatments and crosses were made with the held-out loans in view, so cross-validation may flatter the model.</source>
<translation>Pevné biny, transformácie a kríženia vznikli so znalosťou odložených úverov, takže krížová validácia môže model nadhodnotiť.</translation>
</message>
<message>
<source>Fixed segment</source>
<translation>Pevný segment</translation>
</message>
<message>
<source>Fixed segments</source>
<translation>Pevné segmenty</translation>
</message>
<message>
<source>Fold</source>
<translation>Fold</translation>
</message>
<message>
<source>Folds</source>
<translation>Foldy</translation>
</message>
<message>
<source>Following the loans</source>
<translation>Sledovanie úverov</translation>
</message>
<message>
<source>Follows borrowers from one period to the next.</source>
<translation>Sleduje dlžníkov z jedného obdobia do ďalšieho.</translation>
</message>
<message>
<source>For ASRF and Monte Carlo, through one normal factor.</source>
<translation>Pre ASRF a Monte Carlo, cez jeden normálny faktor.</translation>
</message>
<message>
<source>For CreditRisk+: the deviation of a gamma factor of mean 1.</source>
<translation>Pre CreditRisk+: odchýlka gama faktora so strednou hodnotou 1.</translation>
</message>
<message>
<source>For Monte Carlo.</source>
<translation>Pre Monte Carlo.</translation>
</message>
<message>
<source>For a database: the name of a table, or a SELECT.</source>
<translation>Pre databázu: názov tabuľky alebo SELECT.</translation>
</message>
<message>
<source>For a year, as a share of the balance.</source>
<translation>Ročne, ako podiel zostatku.</translation>
</message>
<message>
<source>For a year, such as 0.25.</source>
<translation>Ročná, napr. 0.25.</translation>
</message>
<message>
<source>For corporates, in millions of euros a year. Below 50 they lower the correlation.</source>
<translation>Pre podniky, v miliónoch eur ročne. Pod 50 znižujú koreláciu.</translation>
</message>
<message>
<source>For corporates. It is held within 1 and 5.</source>
<translation>Pre podniky. Obmedzuje sa na rozsah 1 až 5.</translation>
</message>
<message>
<source>For loans of one year, on which a default loses everything. Margins are means by amount.</source>
<translation>Pre ročné úvery, pri ktorých sa zlyhaním stratí všetko. Marže sú priemery vážené výškou úveru.</translation>
</message>
<message>
<source>For the bootstrap interval of the Gini; 0 leaves it out.</source>
<translation>Pre bootstrapový interval Gini; 0 ho vynechá.</translation>
</message>
<message>
<source>For the correlated binomial test.</source>
<translation>Pre korelovaný binomický test.</translation>
</message>
<message>
<source>For the options of one: scorewright run NAME --help</source>
<translation>Voľby jednej z nich: scorewright run NAME --help</translation>
</message>
<message>
<source>Force in</source>
<translation>Vynútiť</translation>
</message>
<message>
<source>Force out</source>
<translation>Vylúčiť</translation>
</message>
<message>
<source>Forced in</source>
<translation>Vynútené</translation>
</message>
<message>
<source>Formats</source>
<translation>Formáty</translation>
</message>
<message>
<source>Formula</source>
<translation>Vzorec</translation>
</message>
<message>
<source>Forward</source>
<translation>Dopredná</translation>
</message>
<message>
<source>Found</source>
<translation>Zistené</translation>
</message>
<message>
<source>Free</source>
<translation>Voľný</translation>
</message>
<message>
<source>Frequency</source>
<translation>Frekvenčná</translation>
</message>
<message>
<source>From</source>
<translation>Od</translation>
</message>
<message>
<source>From %1, version %2, to %3, version %4</source>
<translation>Z %1, verzia %2, na %3, verzia %4</translation>
</message>
<message>
<source>From a file of loans to a scorecard and its master scale.</source>
<translation>Od súboru úverov po skórkartu a jej ratingovú škálu.</translation>
</message>
<message>
<source>From monthly windows</source>
<translation>Z mesačných okien</translation>
</message>
<message>
<source>From row %1 to row %2 a loan gets one month older, but the calendar does not move by one month.</source>
<translation>Medzi riadkami %1 a %2 úver zostarne o mesiac, ale kalendár sa o mesiac neposunie.</translation>
</message>
<message>
<source>From the table to the samples</source>
<translation>Od tabuľky k vzorkám</translation>
</message>
<message>
<source>Funding</source>
<translation>Financovanie</translation>
</message>
<message>
<source>Funding, operating cost, risk margin and profit margin, for a year.</source>
<translation>Financovanie, prevádzkové náklady, riziková marža a zisková marža, ročne.</translation>
</message>
<message>
<source>Gain on a good</source>
<translation>Výnos z dobrého</translation>
</message>
<message>
<source>Gains</source>
<translation>Záchyt</translation>
</message>
<message>
<source>Gains, worst first</source>
<translation>Záchyt od najhorších</translation>
</message>
<message>
<source>Gap to the tendency</source>
<translation>Rozdiel od tendencie</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gaussova</translation>
</message>
<message>
<source>Geometric</source>
<translation>Geometricky</translation>
</message>
<message>
<source>German consumer loans</source>
<translation>Nemecké spotrebiteľské úvery</translation>
</message>
<message>
<source>Gini</source>
<translation>Gini</translation>
</message>
<message>
<source>Gini by segment</source>
<translation>Gini podľa segmentu</translation>
</message>
<message>
<source>Gini fall, amber</source>
<translation>Pokles Gini, oranžová</translation>
</message>
<message>
<source>Gini fall, red</source>
<translation>Pokles Gini, červená</translation>
</message>
<message>
<source>Gini gain</source>
<translation>Prírastok Gini</translation>
</message>
<message>
<source>Gini lost by grading</source>
<translation>Strata Gini v stupňoch</translation>
</message>
<message>
<source>Gini of the grades</source>
<translation>Gini stupňov</translation>
</message>
<message>
<source>Gini, AIC and BIC by step</source>
<translation>Gini, AIC a BIC podľa kroku</translation>
</message>
<message>
<source>Gini, held out</source>
<translation>Gini, odložené úvery</translation>
</message>
<message>
<source>Gini, logit</source>
<translation>Gini, logit</translation>
</message>
<message>
<source>Gini, matrix</source>
<translation>Gini, matica</translation>
</message>
<message>
<source>Gini, own</source>
<translation>Gini, vlastný</translation>
</message>
<message>
<source>Give a PD (--pd), or a loan history to estimate it from.</source>
<translation>Zadajte PD (--pd) alebo históriu úverov, z ktorej sa odhadne.</translation>
</message>
<message>
<source>Give a column the role "date" on the Data page to see the bins period by period.</source>
<translation>Ak chcete vidieť biny po obdobiach, priraďte na stránke Dáta niektorému stĺpcu rolu „dátum“.</translation>
</message>
<message>
<source>Give a reason for the override. A validator will ask for it.</source>
<translation>Uveďte dôvod prepísania. Validátor sa naň bude pýtať.</translation>
</message>
<message>
<source>Give an LGD (--lgd), or recoveries to estimate it from.</source>
<translation>Zadajte LGD (--lgd) alebo výťažnosti, z ktorých sa odhadne.</translation>
</message>
<message>
<source>Give both --present-acceptance and --present-risk.</source>
<translation>Zadajte --present-acceptance aj --present-risk.</translation>
</message>
<message>
<source>Give each bin its own term, held near its WoE and in WoE order.</source>
<translation>Dať každému binu vlastný člen, držaný blízko jeho WoE a v poradí podľa WoE.</translation>
</message>
<message>
<source>Give either --%1 or the options that begin with --%2, not both.</source>
<translation>Zadajte buď --%1, alebo voľby začínajúce na --%2, nie oboje.</translation>
</message>
<message>
<source>Give either --assets and --volatility, or --equity and --equity-volatility.</source>
<translation>Zadajte buď --assets a --volatility, alebo --equity a --equity-volatility.</translation>
</message>
<message>
<source>Give either --score, where higher is safer, or --pd, where higher is riskier.</source>
<translation>Zadajte buď --score, kde je vyššia hodnota bezpečnejšia, alebo --pd, kde je rizikovejšia.</translation>
</message>
<message>
<source>Give either other loans or one of the project's samples (--on).</source>
<translation>Zadajte buď iné úvery, alebo jednu zo vzoriek projektu (--on).</translation>
</message>
<message>
<source>Give only one of --grades or --grading, --boundaries, and --master-scale.</source>
<translation>Zadajte len jednu z možností: --grades alebo --grading, --boundaries, --master-scale.</translation>
</message>
<message>
<source>Give up all bins that were made by hand or kept, unless they are locked.</source>
<translation>Zahodiť všetky ručne vytvorené alebo zachované biny, ak nie sú zamknuté.</translation>
</message>
<message>
<source>Gives a price for each value of this column.</source>
<translation>Uvedie cenu pre každú hodnotu tohto stĺpca.</translation>
</message>
<message>
<source>Gives the figures for each value of this column.</source>
<translation>Uvedie ukazovatele pre každú hodnotu tohto stĺpca.</translation>
</message>
<message>
<source>Go from a data file to a finished project.</source>
<translation>Vytvoriť z dátového súboru hotový projekt.</translation>
</message>
<message>
<source>Go to the Data page</source>
<translation>Prejsť na stránku Dáta</translation>
</message>
<message>
<source>Go to the Model page</source>
<translation>Prejsť na stránku Model</translation>
</message>
<message>
<source>Good loans (up to %1 days past due) cannot overlap bad ones (over %2).</source>
<translation>Dobré úvery (dni omeškania do %1) sa nesmú prekrývať so zlými (nad %2).</translation>
</message>
<message>
<source>Good up to (days)</source>
<translation>Dobrý do (dni)</translation>
</message>
<message>
<source>Goods</source>
<translation>Dobré</translation>
</message>
<message>
<source>Goods and bads by score. Drag the cut-off.</source>
<translation>Dobré a zlé úvery podľa skóre. Potiahnite cut-off.</translation>
</message>
<message>
<source>Goods for each bad.</source>
<translation>Počet dobrých na jeden zlý.</translation>
</message>
<message>
<source>Goods kept</source>
<translation>Zachované dobré</translation>
</message>
<message>
<source>Goods refused</source>
<translation>Zamietnuté dobré</translation>
</message>
<message>
<source>Goods so far</source>
<translation>Dobré kumul.</translation>
</message>
<message>
<source>Goods to one bad at the base score.</source>
<translation>Počet dobrých na jeden zlý pri základnom skóre.</translation>
</message>
<message>
<source>Grade</source>
<translation>Stupeň</translation>
</message>
<message>
<source>Grade "%1" needs a PD, and a lower bound below its upper one, all from 0% to 100%.</source>
<translation>Stupeň „%1“ potrebuje PD a dolnú hranicu nižšiu než hornú, všetko od 0 % do 100 %.</translation>
</message>
<message>
<source>Grade %1 alone holds %2 of the loans.</source>
<translation>Samotný stupeň %1 obsahuje %2 úverov.</translation>
</message>
<message>
<source>Grade %1 has too few scores to be split.</source>
<translation>Stupeň %1 má na rozdelenie primálo hodnôt skóre.</translation>
</message>
<message>
<source>Grade %1 of the master scale has no name.</source>
<translation>Stupeň %1 ratingovej škály nemá názov.</translation>
</message>
<message>
<source>Grade %1: begin at %2</source>
<translation>Stupeň %1: začať na %2</translation>
</message>
<message>
<source>Grade %1: split at %2</source>
<translation>Stupeň %1: rozdeliť v %2</translation>
</message>
<message>
<source>Grade PD</source>
<translation>PD stupňa</translation>
</message>
<message>
<source>Grade plot</source>
<translation>Graf stupňov</translation>
</message>
<message>
<source>Grades</source>
<translation>Stupne</translation>
</message>
<message>
<source>Grades "%1" and "%2" overlap: one ends at %3, and the next begins at %4.</source>
<translation>Stupne „%1“ a „%2“ sa prekrývajú: jeden sa končí na %3 a ďalší sa začína na %4.</translation>
</message>
<message>
<source>Grades changed</source>
<translation>Zmenené stupne</translation>
</message>
<message>
<source>Grades on each sample</source>
<translation>Stupne na každej vzorke</translation>
</message>
<message>
<source>Grades on the isotonic curve</source>
<translation>Stupne na izotonickej krivke</translation>
</message>
<message>
<source>Grades with no defaults, and so no hazard of their own: %1.</source>
<translation>Stupne bez zlyhaní, a teda bez vlastnej intenzity: %1.</translation>
</message>
<message>
<source>Grades, best first</source>
<translation>Stupne od najlepšieho</translation>
</message>
<message>
<source>Granting to all</source>
<translation>Poskytnutie všetkým</translation>
</message>
<message>
<source>Granting to all is best even with hindsight, so there is no efficiency.</source>
<translation>Poskytnúť všetkým je najlepšie aj so spätnou znalosťou, takže efektívnosť sa nedá určiť.</translation>
</message>
<message>
<source>Grants where that is expected to pay more than refusing, with each applicant's break-even margin.</source>
<translation>Poskytne úver tam, kde to má podľa očakávania väčší prínos než zamietnutie, s maržou bodu zvratu každého žiadateľa.</translation>
</message>
<message>
<source>Greatest R-hat</source>
<translation>Najväčšie R-hat</translation>
</message>
<message>
<source>Greatest correlation</source>
<translation>Max. korelácia</translation>
</message>
<message>
<source>Greatest p</source>
<translation>Max. p</translation>
</message>
<message>
<source>Greatest profit</source>
<translation>Najväčší zisk</translation>
</message>
<message>
<source>Greatest share</source>
<translation>Max. podiel</translation>
</message>
<message>
<source>Grey cells are thin, and take the PD of a coarser one. The age of 36 includes all above it.</source>
<translation>Sivé bunky sú riedke a preberajú PD hrubšej bunky. Vek 36 zahŕňa aj všetky vyššie.</translation>
</message>
<message>
<source>Group by</source>
<translation>Zoskupiť podľa</translation>
</message>
<message>
<source>Groups</source>
<translation>Skupiny</translation>
</message>
<message>
<source>Groups at their medians</source>
<translation>Skupiny v mediánoch</translation>
</message>
<message>
<source>Groups of variables</source>
<translation>Skupiny premenných</translation>
</message>
<message>
<source>HTML (*.html)</source>
<translation>HTML (*.html)</translation>
</message>
<message>
<source>Half of it counts towards the default point.</source>
<translation>Jeho polovica sa započítava do bodu zlyhania.</translation>
</message>
<message>
<source>Hazard by grade</source>
<translation>Intenzita podľa stupňa</translation>
</message>
<message>
<source>Hazard by grade, term and amount</source>
<translation>Intenzita podľa stupňa, splatnosti a výšky úveru</translation>
</message>
<message>
<source>Hazard by grade, with its interval</source>
<translation>Intenzita zlyhania podľa stupňa, s intervalom</translation>
</message>
<message>
<source>Header row</source>
<translation>Riadok hlavičky</translation>
</message>
<message>
<source>Highest</source>
<translation>Najvyšší</translation>
</message>
<message>
<source>Highest score</source>
<translation>Najvyššie skóre</translation>
</message>
<message>
<source>History</source>
<translation>História</translation>
</message>
<message>
<source>Hit rate</source>
<translation>Miera zhody</translation>
</message>
<message>
<source>Horizon in years</source>
<translation>Horizont v rokoch</translation>
</message>
<message>
<source>Hosmer–Lemeshow df</source>
<translation>Hosmer–Lemeshow df</translation>
</message>
<message>
<source>Hosmer–Lemeshow p</source>
<translation>Hosmer–Lemeshow p</translation>
</message>
<message>
<source>Hosmer–Lemeshow χ²</source>
<translation>Hosmer–Lemeshow χ²</translation>
</message>
<message>
<source>How capital swings with the default rate, the rating and the central tendency, and which variables move the rating.</source>
<translation>Ako kapitál kolíše s mierou zlyhania, ratingom a centrálnou tendenciou a ktoré premenné hýbu ratingom.</translation>
</message>
<message>
<source>How far risk margins must be raised to cover the portfolio's loss with a given confidence.</source>
<translation>O koľko treba zvýšiť rizikové marže, aby s danou spoľahlivosťou pokryli stratu portfólia.</translation>
</message>
<message>
<source>How far the Brier score is from what right PDs would give, in standard errors.</source>
<translation>Ako ďaleko je Brierovo skóre od hodnoty pri správnych PD, v štandardných chybách.</translation>
</message>
<message>
<source>How far these moves go, from 0 for none to 1 for the furthest possible.</source>
<translation>Ako ďaleko tieto presuny siahajú, od 0 (žiadne) po 1 (najďalej, ako sa dá).</translation>
</message>
<message>
<source>How firmly refined points are held near their WoE.</source>
<translation>Ako pevne sa doladené body držia pri svojom WoE.</translation>
</message>
<message>
<source>How many deviations the assets are expected to stand above the default point.</source>
<translation>O koľko odchýlok budú aktíva podľa očakávania nad bodom zlyhania.</translation>
</message>
<message>
<source>How many factors to take. By default, those whose eigenvalue is over 1.</source>
<translation>Koľko faktorov vziať. Predvolene tie s vlastným číslom nad 1.</translation>
</message>
<message>
<source>How much the change in this variable has moved the mean score.</source>
<translation>O koľko zmena tejto premennej posunula priemerné skóre.</translation>
</message>
<message>
<source>How often chance alone would give a statistic at least this large.</source>
<translation>Ako často by samotná náhoda dala aspoň takú veľkú štatistiku.</translation>
</message>
<message>
<source>How often the loans are drawn again.</source>
<translation>Koľkokrát sa úvery vyberú znova.</translation>
</message>
<message>
<source>How the variables are chosen.</source>
<translation>Ako sa vyberajú premenné.</translation>
</message>
<message>
<source>IRB capital</source>
<translation>Kapitál IRB</translation>
</message>
<message>
<source>IV</source>
<translation>IV</translation>
</message>
<message>
<source>IV of the leading variables by period</source>
<translation>IV hlavných premenných podľa obdobia</translation>
</message>
<message>
<source>IV over</source>
<translation>IV nad</translation>
</message>
<message>
<source>If granted</source>
<translation>Pri poskytnutí</translation>
</message>
<message>
<source>If refused</source>
<translation>Pri zamietnutí</translation>
</message>
<message>
<source>If removed</source>
<translation>Po odstránení</translation>
</message>
<message>
<source>Import</source>
<translation>Import</translation>
</message>
<message>
<source>Import a master scale</source>
<translation>Importovať ratingovú škálu</translation>
</message>
<message>
<source>Import settings</source>
<translation>Nastavenia importu</translation>
</message>
<message>
<source>Import…</source>
<translation>Importovať…</translation>
</message>
<message>
<source>In a history of loan-months, 1 in the month that the loan passes 90 days, and otherwise 0.</source>
<translation>V histórii úveromesiacov 1 v mesiaci, keď úver prekročí 90 dní, inak 0.</translation>
</message>
<message>
<source>In a project</source>
<translation>V projekte</translation>
</message>
<message>
<source>In place of the estimates from a loan history.</source>
<translation>Namiesto odhadov z histórie úverov.</translation>
</message>
<message>
<source>In place of the estimates from recoveries.</source>
<translation>Namiesto odhadov z výťažností.</translation>
</message>
<message>
<source>In place of the estimates from sales of collateral.</source>
<translation>Namiesto odhadov z predajov zabezpečenia.</translation>
</message>
<message>
<source>In row %1, --%2 cannot be the mean square of --%3.</source>
<translation>V riadku %1 nemôže byť --%2 priemerom štvorcov pre --%3.</translation>
</message>
<message>
<source>In sequence</source>
<translation>Postupne</translation>
</message>
<message>
<source>In sequence, a lower bureau score is refused. By default, the lowest bureau cut.</source>
<translation>Pri postupnom spôsobe sa nižšie skóre registra zamietne. Predvolene najnižší rez registra.</translation>
</message>
<message>
<source>In the latest period, %1, the scores have a PSI of %2, but so few loans cannot tell that from chance.</source>
<translation>V poslednom období, %1, má skóre PSI %2, ale pri tak malom počte úverov to nemožno odlíšiť od náhody.</translation>
</message>
<message>
<source>In the latest period, %1, the scores have a PSI of %2.</source>
<translation>V poslednom období, %1, má skóre PSI %2.</translation>
</message>
<message>
<source>In the model</source>
<translation>V modeli</translation>
</message>
<message>
<source>In the pack</source>
<translation>V balíku</translation>
</message>
<message>
<source>In thin cells</source>
<translation>V riedkych bunkách</translation>
</message>
<message>
<source>Include or exclude the variable	Space</source>
<translation>Zahrnúť alebo vylúčiť premennú	Space</translation>
</message>
<message>
<source>Income</source>
<translation>Výnos</translation>
</message>
<message>
<source>Income less loss, for each applicant.</source>
<translation>Výnos mínus strata, na žiadateľa.</translation>
</message>
<message>
<source>Indeterminate</source>
<translation>Neurčité</translation>
</message>
<message>
<source>Indeterminate values</source>
<translation>Neurčité hodnoty</translation>
</message>
<message>
<source>Information value: how far apart goods and bads lie. Under 0.02 is useless, and over 0.3 strong.</source>
<translation>Informačná hodnota: ako ďaleko sú od seba dobré a zlé úvery. Pod 0,02 je nepoužiteľná, nad 0,3 silná.</translation>
</message>
<message>
<source>Initial AUC</source>
<translation>Počiatočná AUC</translation>
</message>
<message>
<source>Initial variation</source>
<translation>Počiatočná variácia</translation>
</message>
<message>
<source>Input columns to copy, such as an id.</source>
<translation>Vstupné stĺpce, ktoré sa skopírujú, napr. ID.</translation>
</message>
<message>
<source>Instalment</source>
<translation>Splátka</translation>
</message>
<message>
<source>Intercept</source>
<translation>Konštanta</translation>
</message>
<message>
<source>Interest rate</source>
<translation>Úroková sadzba</translation>
</message>
<message>
<source>Interval</source>
<translation>Interval</translation>
</message>
<message>
<source>Isotonic</source>
<translation>Izotonická</translation>
</message>
<message>
<source>Isotonic bad rate</source>
<translation>Izotonická miera zlých</translation>
</message>
<message>
<source>Isotonic curve</source>
<translation>Izotonická krivka</translation>
</message>
<message>
<source>It adds too little: p is %1, and entry needs under %2.</source>
<translation>Prináša primálo: p je %1 a vstup vyžaduje menej než %2.</translation>
</message>
<message>
<source>It correlates at %1 with "%2", over the limit of %3.</source>
<translation>Jej korelácia s „%2“ je %1, nad limitom %3.</translation>
</message>
<message>
<source>It did not pass the test of the search.</source>
<translation>Neprešla testom pri hľadaní.</translation>
</message>
<message>
<source>It ends too early: the file was cut short.</source>
<translation>Končí sa predčasne: súbor je neúplný.</translation>
</message>
<message>
<source>It holds a number that is too large.</source>
<translation>Obsahuje príliš veľké číslo.</translation>
</message>
<message>
<source>It holds for %1 of the %2 rows.</source>
<translation>Platí pre %1 z %2 riadkov.</translation>
</message>
<message>
<source>It holds for %1 of the first %2 rows.</source>
<translation>Platí pre %1 z prvých %2 riadkov.</translation>
</message>
<message>
<source>It holds over %1 of the loans.</source>
<translation>Obsahuje viac než %1 úverov.</translation>
</message>
<message>
<source>It holds under %1 of the loans.</source>
<translation>Obsahuje menej než %1 úverov.</translation>
</message>
<message>
<source>It is constant, or follows exactly from the variables in the model.</source>
<translation>Je konštantná alebo presne vyplýva z premenných v modeli.</translation>
</message>
<message>
<source>It is in the pack twice.</source>
<translation>Je v balíku dvakrát.</translation>
</message>
<message>
<source>It is missing.</source>
<translation>Chýba.</translation>
</message>
<message>
<source>It is nested deeper than the limit of %1 levels.</source>
<translation>Vnorenie prekračuje limit %1 úrovní.</translation>
</message>
<message>
<source>It is never saved. The database is only read.</source>
<translation>Nikdy sa neukladá. Z databázy sa len číta.</translation>
</message>
<message>
<source>It is not a Scorewright project.</source>
<translation>Nie je to projekt Scorewright.</translation>
</message>
<message>
<source>It is not clear where each number ends. Leave out marks between thousands, as in %1.</source>
<translation>Nie je jasné, kde sa každé číslo končí. Vynechajte oddeľovače tisícov, napríklad %1.</translation>
</message>
<message>
<source>It is not in the manifest.</source>
<translation>Nie je v manifeste.</translation>
</message>
<message>
<source>It is not valid JSON at line %1.</source>
<translation>V riadku %1 nie je platný JSON.</translation>
</message>
<message>
<source>It is of another kind.</source>
<translation>Je iného druhu.</translation>
</message>
<message>
<source>It lacks a good or a bad. Ask for fewer (--folds).</source>
<translation>Chýba v ňom dobrý alebo zlý úver. Zadajte menej foldov (--folds).</translation>
</message>
<message>
<source>It sets the correlation, and the floor of the PD.</source>
<translation>Určuje koreláciu a minimum PD.</translation>
</message>
<message>
<source>It was changed: its SHA-256 is not the manifest's.</source>
<translation>Bol zmenený: jeho SHA-256 nezodpovedá manifestu.</translation>
</message>
<message>
<source>It was excluded by hand.</source>
<translation>Bola vylúčená ručne.</translation>
</message>
<message>
<source>It was removed before, and would only enter and leave in turn.</source>
<translation>Už bola odstránená a len by striedavo vstupovala a vypadávala.</translation>
</message>
<message>
<source>Item</source>
<translation>Položka</translation>
</message>
<message>
<source>Its IV of %1 is not over %2.</source>
<translation>Jej IV %1 nie je nad %2.</translation>
</message>
<message>
<source>Its SHA-256 is now %1.</source>
<translation>Jeho SHA-256 je teraz %1.</translation>
</message>
<message>
<source>Its bad rate does not differ from that of grade %1 at the 5% level.</source>
<translation>Jeho miera zlých sa na hladine 5 % nelíši od stupňa %1.</translation>
</message>
<message>
<source>Its bad rate is below that of the better grade %1.</source>
<translation>Jeho miera zlých je nižšia než v lepšom stupni %1.</translation>
</message>
<message>
<source>Its coefficient has the wrong sign: safer bins would lose points.</source>
<translation>Jej koeficient má nesprávne znamienko: bezpečnejšie biny by strácali body.</translation>
</message>
<message>
<source>Its correlation with the group's factor.</source>
<translation>Jej korelácia s faktorom skupiny.</translation>
</message>
<message>
<source>Its distribution has shifted: the PSI is %1.</source>
<translation>Jej rozdelenie sa posunulo: PSI je %1.</translation>
</message>
<message>
<source>Its fair value. An empty cell means none.</source>
<translation>Jeho reálna hodnota. Prázdna bunka znamená žiadne.</translation>
</message>
<message>
<source>Its grade</source>
<translation>Jej stupeň</translation>
</message>
<message>
<source>Its market value, from which the assets are solved.</source>
<translation>Jeho trhová hodnota, z ktorej sa dopočítajú aktíva.</translation>
</message>
<message>
<source>Its mean square</source>
<translation>Jeho stredný štvorec</translation>
</message>
<message>
<source>Its periods</source>
<translation>Jeho obdobia</translation>
</message>
<message>
<source>Jeffreys p</source>
<translation>Jeffreysovo p</translation>
</message>
<message>
<source>Join</source>
<translation>Spojiť</translation>
</message>
<message>
<source>Judged on</source>
<translation>Hodnotené na</translation>
</message>
<message>
<source>K, as a share of the exposure.</source>
<translation>K ako podiel expozície.</translation>
</message>
<message>
<source>KS</source>
<translation>KS</translation>
</message>
<message>
<source>KS %1</source>
<translation>KS %1</translation>
</message>
<message>
<source>KS at</source>
<translation>KS pri</translation>
</message>
<message>
<source>KS needed at 5%</source>
<translation>Kritické KS pri 5 %</translation>
</message>
<message>
<source>KS peaks at %1</source>
<translation>Maximum KS: %1</translation>
</message>
<message>
<source>Keep</source>
<translation>Ponechať</translation>
</message>
<message>
<source>Keep a project's decisions, and estimate again. Options change only what they name.</source>
<translation>Zachovať rozhodnutia projektu a odhadnúť znova. Voľby menia len to, čo uvádzajú.</translation>
</message>
<message>
<source>Keep in the report</source>
<translation>Ponechať v správe</translation>
</message>
<message>
<source>Keep only rows where</source>
<translation>Ponechať len riadky, kde</translation>
</message>
<message>
<source>Keep only rows where %1</source>
<translation>Ponechať len riadky, kde %1</translation>
</message>
<message>
<source>Keep only the strongest variable of each correlated group, or of each factor.</source>
<translation>Ponechať len najsilnejšiu premennú z každej korelovanej skupiny alebo z každého faktora.</translation>
</message>
<message>
<source>Keep the analysis and its options in the project, and so in its report.</source>
<translation>Uchovať analýzu a jej voľby v projekte, a tým aj v jeho správe.</translation>
</message>
<message>
<source>Keep the automatic bins too. Bins made by hand, or locked, are kept anyway.</source>
<translation>Zachovať aj automatické biny. Ručne vytvorené alebo zamknuté biny sa zachovajú vždy.</translation>
</message>
<message>
<source>Keep the first year out of the central tendency, since it hides earlier defaults.</source>
<translation>Nezahrnúť prvý rok do centrálnej tendencie, lebo skrýva skoršie zlyhania.</translation>
</message>
<message>
<source>Keep the model's variables, in place of selecting again.</source>
<translation>Zachovať premenné modelu namiesto nového výberu.</translation>
</message>
<message>
<source>Keep the strongest of each group</source>
<translation>Ponechať najsilnejšiu v skupine</translation>
</message>
<message>
<source>Keep the strongest variable of each correlated group</source>
<translation>Ponechať najsilnejšiu premennú každej korelovanej skupiny</translation>
</message>
<message>
<source>Keep the strongest variable of each factor</source>
<translation>Ponechať najsilnejšiu premennú každého faktora</translation>
</message>
<message>
<source>Keep them</source>
<translation>Ponechať ich</translation>
</message>
<message>
<source>Keep this step's model, whatever the criterion says.</source>
<translation>Ponechať model z tohto kroku bez ohľadu na kritérium.</translation>
</message>
<message>
<source>Keep variables whose WoE coefficient is not negative.</source>
<translation>Ponechať premenné, ktorých koeficient pri WoE nie je záporný.</translation>
</message>
<message>
<source>Keep weighted rows whole</source>
<translation>Nedeliť vážené riadky</translation>
</message>
<message>
<source>Kept their grade</source>
<translation>Bez zmeny stupňa</translation>
</message>
<message>
<source>Kind</source>
<translation>Druh</translation>
</message>
<message>
<source>Kolmogorov–Smirnov: the widest gap between the cumulative shares of bads and of goods.</source>
<translation>Kolmogorov–Smirnov: najväčší rozdiel medzi kumulatívnymi podielmi zlých a dobrých.</translation>
</message>
<message>
<source>Kruskal–Wallis H</source>
<translation>Kruskal–Wallis H</translation>
</message>
<message>
<source>LGD</source>
<translation>LGD</translation>
</message>
<message>
<source>LGD at default</source>
<translation>LGD pri zlyhaní</translation>
</message>
<message>
<source>LGD by months in default</source>
<translation>LGD podľa mesiacov v zlyhaní</translation>
</message>
<message>
<source>LGD by months in default, from the monthly payments on defaulted loans.</source>
<translation>LGD podľa mesiacov v zlyhaní, z mesačných platieb zlyhaných úverov.</translation>
</message>
<message>
<source>Label</source>
<translation>Popis</translation>
</message>
<message>
<source>Last step</source>
<translation>Posledný krok</translation>
</message>
<message>
<source>Latest edits:</source>
<translation>Posledné úpravy:</translation>
</message>
<message>
<source>Latest sample</source>
<translation>Najnovšia vzorka</translation>
</message>
<message>
<source>Lay the axis out by value</source>
<translation>Rozložiť os podľa hodnoty</translation>
</message>
<message>
<source>Learnt from training</source>
<translation>Naučené z tréningu</translation>
</message>
<message>
<source>Least AIC</source>
<translation>Najmenšie AIC</translation>
</message>
<message>
<source>Least BIC</source>
<translation>Najmenšie BIC</translation>
</message>
<message>
<source>Least distance</source>
<translation>Najmenšia vzdialenosť</translation>
</message>
<message>
<source>Least rows</source>
<translation>Min. riadkov</translation>
</message>
<message>
<source>Least share</source>
<translation>Min. podiel</translation>
</message>
<message>
<source>Leave at p over</source>
<translation>Výstup pri p nad</translation>
</message>
<message>
<source>Leave out the first year</source>
<translation>Vynechať prvý rok</translation>
</message>
<message>
<source>Leave the password out of the address, since the address is saved with the project. On the command line, put it in SCOREWRIGHT_DB_PASSWORD.</source>
<translation>Heslo v adrese neuvádzajte, lebo adresa sa ukladá s projektom. V príkazovom riadku ho zadajte do SCOREWRIGHT_DB_PASSWORD.</translation>
</message>
<message>
<source>Left out for length, but in the project: %1.</source>
<translation>Vynechané pre dĺžku, ale obsiahnuté v projekte: %1.</translation>
</message>
<message>
<source>Let the search decide</source>
<translation>Nechať na hľadanie</translation>
</message>
<message>
<source>Level</source>
<translation>Úroveň</translation>
</message>
<message>
<source>Levels</source>
<translation>Úrovne</translation>
</message>
<message>
<source>Levels with fewer rows than this are pooled.</source>
<translation>Úrovne s menším počtom riadkov sa združia.</translation>
</message>
<message>
<source>Levels: %1</source>
<translation>Úrovne: %1</translation>
</message>
<message>
<source>Lift</source>
<translation>Lift</translation>
</message>
<message>
<source>Lift of the models</source>
<translation>Lift modelov</translation>
</message>
<message>
<source>Light</source>
<translation>Semafor</translation>
</message>
<message>
<source>Likelihood ratio</source>
<translation>Pomer vierohodností</translation>
</message>
<message>
<source>Limit</source>
<translation>Limit</translation>
</message>
<message>
<source>Line 1 has an unclosed quote.</source>
<translation>Riadok 1 má neuzavreté úvodzovky.</translation>
</message>
<message>
<source>Link</source>
<translation>Linková funkcia</translation>
</message>
<message>
<source>List what changed between two models, and who changes grade.</source>
<translation>Vypísať, čo sa medzi dvoma modelmi zmenilo a kto mení stupeň.</translation>
</message>
<message>
<source>Loading</source>
<translation>Prirážka</translation>
</message>
<message>
<source>Loading by confidence</source>
<translation>Prirážka podľa spoľahlivosti</translation>
</message>
<message>
<source>Loadings after varimax</source>
<translation>Záťaže po rotácii varimax</translation>
</message>
<message>
<source>Loan class</source>
<translation>Trieda úveru</translation>
</message>
<message>
<source>Loan history</source>
<translation>História úverov</translation>
</message>
<message>
<source>Loan id</source>
<translation>ID úveru</translation>
</message>
<message>
<source>Loan-months</source>
<translation>Úveromesiace</translation>
</message>
<message>
<source>Loan-months left out because their year passes the end of the data.</source>
<translation>Úveromesiace vynechané, lebo ich rok presahuje koniec dát.</translation>
</message>
<message>
<source>Loans</source>
<translation>Úvery</translation>
</message>
<message>
<source>Loans and bad rate</source>
<translation>Úvery a miera zlých</translation>
</message>
<message>
<source>Loans and bads are those of the calibration: %1.</source>
<translation>Úvery a zlé úvery pochádzajú z kalibrácie: %1.</translation>
</message>
<message>
<source>Loans by band of the score</source>
<translation>Úvery podľa pásma skóre</translation>
</message>
<message>
<source>Loans by grade at the start and at the end</source>
<translation>Úvery podľa stupňa na začiatku a na konci</translation>
</message>
<message>
<source>Loans dated on or after this day form the out-of-time sample.</source>
<translation>Úvery s týmto alebo neskorším dátumom tvoria vzorku out-of-time.</translation>
</message>
<message>
<source>Loans for both to score, to see which change grade.</source>
<translation>Úvery na skórovanie oboma modelmi, aby sa ukázalo, ktoré zmenia stupeň.</translation>
</message>
<message>
<source>Loans in a group</source>
<translation>Úverov v skupine</translation>
</message>
<message>
<source>Loans in the sample "%1" with a value unseen in training: %2. They get a WoE of %3.</source>
<translation>Úvery vo vzorke „%1“ s hodnotou neznámou z tréningu: %2. Dostanú WoE %3.</translation>
</message>
<message>
<source>Loans shown</source>
<translation>Zobrazené úvery</translation>
</message>
<message>
<source>Loans so far</source>
<translation>Úvery kumul.</translation>
</message>
<message>
<source>Loans that change grade</source>
<translation>Úvery, ktoré menia stupeň</translation>
</message>
<message>
<source>Loans that count as neither good nor bad: %1. Their outcome is missing, indeterminate, or a label that the development data did not have.</source>
<translation>Úvery, ktoré sa nepočítajú ako dobré ani zlé: %1. Ich výsledok chýba, je neurčitý alebo má označenie, ktoré vo vývojových dátach nebolo.</translation>
</message>
<message>
<source>Loans that default after they were closed, and count as defaults: %1.</source>
<translation>Úvery, ktoré zlyhali po uzavretí a počítajú sa ako zlyhania: %1.</translation>
</message>
<message>
<source>Loans that defaulted.</source>
<translation>Úvery, ktoré zlyhali.</translation>
</message>
<message>
<source>Loans that did not default.</source>
<translation>Úvery, ktoré nezlyhali.</translation>
</message>
<message>
<source>Loans, worst first</source>
<translation>Úvery od najhorších</translation>
</message>
<message>
<source>Locate the data…</source>
<translation>Nájsť dáta…</translation>
</message>
<message>
<source>Lock or unlock the bins</source>
<translation>Zamknúť alebo odomknúť biny</translation>
</message>
<message>
<source>Lock the bins</source>
<translation>Zamknúť biny</translation>
</message>
<message>
<source>Locked bins are kept by Rebin all, and when the project is estimated on new data.</source>
<translation>Zamknuté biny sa zachovajú pri akcii Prebinovať všetko aj pri odhade projektu na nových dátach.</translation>
</message>
<message>
<source>Log axis</source>
<translation>Log. os</translation>
</message>
<message>
<source>Log-likelihood</source>
<translation>Log-vierohodnosť</translation>
</message>
<message>
<source>Log-likelihood where judged</source>
<translation>Log-vierohodnosť pri hodnotení</translation>
</message>
<message>
<source>Log-odds by score</source>
<translation>Log-šanca podľa skóre</translation>
</message>
<message>
<source>Log-odds of bad</source>
<translation>Log-šanca zlého</translation>
</message>
<message>
<source>Logistic</source>
<translation>Logistická</translation>
</message>
<message>
<source>Logit</source>
<translation>Logit</translation>
</message>
<message>
<source>Logit or probit regression with full inference, and stepwise, forward or backward selection.</source>
<translation>Logitová alebo probitová regresia s úplnou inferenciou a krokovým, dopredným alebo spätným výberom.</translation>
</message>
<message>
<source>Long debt</source>
<translation>Dlhodobý dlh</translation>
</message>
<message>
<source>Long run</source>
<translation>Dlhodobo</translation>
</message>
<message>
<source>Long-run rates of the fixed segments</source>
<translation>Dlhodobé miery pevných segmentov</translation>
</message>
<message>
<source>Loss</source>
<translation>Strata</translation>
</message>
<message>
<source>Loss distribution</source>
<translation>Rozdelenie strát</translation>
</message>
<message>
<source>Loss distribution, with the marks of %1</source>
<translation>Rozdelenie strát so značkami metódy %1</translation>
</message>
<message>
<source>Loss on a bad</source>
<translation>Strata zo zlého</translation>
</message>
<message>
<source>Loss unit</source>
<translation>Jednotka straty</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Dolný limit</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Dolný kvartil</translation>
</message>
<message>
<source>Lowest</source>
<translation>Najnižší</translation>
</message>
<message>
<source>Lowest score</source>
<translation>Najnižšie skóre</translation>
</message>
<message>
<source>Main factor</source>
<translation>Hlavný faktor</translation>
</message>
<message>
<source>Make %1 the champion</source>
<translation>Určiť %1 za šampióna</translation>
</message>
<message>
<source>Make it the champion</source>
<translation>Určiť za šampióna</translation>
</message>
<message>
<source>Make the constraints of %1 the default</source>
<translation>Nastaviť obmedzenia premennej %1 ako predvolené</translation>
</message>
<message>
<source>Make these constraints the default</source>
<translation>Nastaviť tieto obmedzenia ako predvolené</translation>
</message>
<message>
<source>Making the test records</source>
<translation>Tvorba testovacích záznamov</translation>
</message>
<message>
<source>Mantel–Haenszel</source>
<translation>Mantel–Haenszel</translation>
</message>
<message>
<source>Manual</source>
<translation>Príručka</translation>
</message>
<message>
<source>Manual changes</source>
<translation>Ručné zmeny</translation>
</message>
<message>
<source>Manual decisions in force</source>
<translation>Platné ručné rozhodnutia</translation>
</message>
<message>
<source>Map onto the master scale %1</source>
<translation>Mapovať na ratingovú škálu %1</translation>
</message>
<message>
<source>Margin</source>
<translation>Marža</translation>
</message>
<message>
<source>Mark</source>
<translation>Značka</translation>
</message>
<message>
<source>Master scale</source>
<translation>Ratingová škála</translation>
</message>
<message>
<source>Master scale: change grade %1</source>
<translation>Ratingová škála: zmeniť stupeň %1</translation>
</message>
<message>
<source>Master scale: remove grade %1</source>
<translation>Ratingová škála: odstrániť stupeň %1</translation>
</message>
<message>
<source>Matrix accepts</source>
<translation>Matica schváli</translation>
</message>
<message>
<source>Maturity in years</source>
<translation>Splatnosť v rokoch</translation>
</message>
<message>
<source>Maximum</source>
<translation>Maximum</translation>
</message>
<message>
<source>Mean</source>
<translation>Priemer</translation>
</message>
<message>
<source>Mean PD</source>
<translation>Priemerná PD</translation>
</message>
<message>
<source>Mean distance</source>
<translation>Priemerná vzdialenosť</translation>
</message>
<message>
<source>Mean fitted PD</source>
<translation>Priemerná odhadnutá PD</translation>
</message>
<message>
<source>Mean grade PD</source>
<translation>Priemerná PD stupňov</translation>
</message>
<message>
<source>Mean score</source>
<translation>Priemerné skóre</translation>
</message>
<message>
<source>Mean square of the LGD</source>
<translation>Stredný štvorec LGD</translation>
</message>
<message>
<source>Median</source>
<translation>Medián</translation>
</message>
<message>
<source>Merge</source>
<translation>Zlúčiť</translation>
</message>
<message>
<source>Merge the selected bins</source>
<translation>Zlúčiť vybrané biny</translation>
</message>
<message>
<source>Merton model</source>
<translation>Mertonov model</translation>
</message>
<message>
<source>Method</source>
<translation>Metóda</translation>
</message>
<message>
<source>Methods</source>
<translation>Metódy</translation>
</message>
<message>
<source>Migration</source>
<translation>Migrácia</translation>
</message>
<message>
<source>Migration limit</source>
<translation>Limit migrácie</translation>
</message>
<message>
<source>Migration matrix</source>
<translation>Migračná matica</translation>
</message>
<message>
<source>Migration needs each loan's grade of a year before. Choose that column under "Earlier grade".</source>
<translation>Migrácia vyžaduje stupeň každého úveru spred roka. Vyberte tento stĺpec v poli „Skorší stupeň“.</translation>
</message>
<message>
<source>Migration needs today's grades (--grade), and PDs and outcomes to put them in order (--pd).</source>
<translation>Migrácia vyžaduje dnešné stupne (--grade) a PD s výsledkami na ich zoradenie (--pd).</translation>
</message>
<message>
<source>Minimum</source>
<translation>Minimum</translation>
</message>
<message>
<source>Missing</source>
<translation>Chýbajúce</translation>
</message>
<message>
<source>Missing and special bins come on top.</source>
<translation>Biny chýbajúcich a špeciálnych hodnôt sú navyše.</translation>
</message>
<message>
<source>Model</source>
<translation>Model</translation>
</message>
<message>
<source>Model df</source>
<translation>df modelu</translation>
</message>
<message>
<source>Model name</source>
<translation>Názov modelu</translation>
</message>
<message>
<source>Model p</source>
<translation>p modelu</translation>
</message>
<message>
<source>Model pack</source>
<translation>Balík modelu</translation>
</message>
<message>
<source>Model packs (*.zip)</source>
<translation>Balíky modelov (*.zip)</translation>
</message>
<message>
<source>Model χ²</source>
<translation>χ² modelu</translation>
</message>
<message>
<source>Model. The regression is fitted by maximum likelihood. Points are linear in its predictor, a higher score is safer, and every measure of the score is taken after rounding.</source>
<translation>Model. Regresia sa odhaduje metódou maximálnej vierohodnosti. Body sú lineárnou funkciou jej prediktora, vyššie skóre je bezpečnejšie a všetky ukazovatele skóre sa počítajú po zaokrúhlení.</translation>
</message>
<message>
<source>Models</source>
<translation>Modely</translation>
</message>
<message>
<source>Models compared</source>
<translation>Porovnanie modelov</translation>
</message>
<message>
<source>Models compared, by maximum likelihood</source>
<translation>Porovnanie modelov metódou maximálnej vierohodnosti</translation>
</message>
<message>
<source>Monitoring query</source>
<translation>Monitorovací dopyt</translation>
</message>
<message>
<source>Monte Carlo</source>
<translation>Monte Carlo</translation>
</message>
<message>
<source>Monthly hazard</source>
<translation>Mesačná intenzita</translation>
</message>
<message>
<source>Monthly margin</source>
<translation>Mesačná marža</translation>
</message>
<message>
<source>Monthly windows</source>
<translation>Mesačné okná</translation>
</message>
<message>
<source>Months followed</source>
<translation>Sledované mesiace</translation>
</message>
<message>
<source>Months in default</source>
<translation>Mesiace v zlyhaní</translation>
</message>
<message>
<source>Months on the books</source>
<translation>Mesiace od poskytnutia</translation>
</message>
<message>
<source>More</source>
<translation>Viac</translation>
</message>
<message>
<source>More markers of a missing value, besides NA, NULL and the like.</source>
<translation>Ďalšie označenia chýbajúcej hodnoty okrem NA, NULL a podobných.</translation>
</message>
<message>
<source>More, if prudent</source>
<translation>Obozretne navyše</translation>
</message>
<message>
<source>Mortgage</source>
<translation>Hypotéky</translation>
</message>
<message>
<source>Most bins</source>
<translation>Max. binov</translation>
</message>
<message>
<source>Most variables</source>
<translation>Max. premenných</translation>
</message>
<message>
<source>Move the levels to a new group</source>
<translation>Presunúť úrovne do novej skupiny</translation>
</message>
<message>
<source>Move the levels to the selected bin</source>
<translation>Presunúť úrovne do vybraného binu</translation>
</message>
<message>
<source>Move to bin %1</source>
<translation>Presunúť do binu %1</translation>
</message>
<message>
<source>Moves between grades thin out with distance, as they should.</source>
<translation>Presunov medzi stupňami so vzdialenosťou ubúda, ako má.</translation>
</message>
<message>
<source>Multiplier</source>
<translation>Násobiteľ</translation>
</message>
<message>
<source>Multiplies the gain and the loss.</source>
<translation>Násobí výnos aj stratu.</translation>
</message>
<message>
<source>NA and NULL are text</source>
<translation>NA a NULL sú text</translation>
</message>
<message>
<source>Nagelkerke R²</source>
<translation>Nagelkerke R²</translation>
</message>
<message>
<source>Name</source>
<translation>Názov</translation>
</message>
<message>
<source>Name a column of probabilities for each class (--probabilities), or the variables of a model (--model-columns).</source>
<translation>Zadajte stĺpec pravdepodobností pre každú triedu (--probabilities) alebo premenné modelu (--model-columns).</translation>
</message>
<message>
<source>Name a command: %1.</source>
<translation>Zadajte príkaz: %1.</translation>
</message>
<message>
<source>Name of bin %1</source>
<translation>Názov binu %1</translation>
</message>
<message>
<source>Name of grade %1</source>
<translation>Názov stupňa %1</translation>
</message>
<message>
<source>Name of the model</source>
<translation>Názov modelu</translation>
</message>
<message>
<source>Name the bin…</source>
<translation>Pomenovať bin…</translation>
</message>
<message>
<source>Names</source>
<translation>Názvy</translation>
</message>
<message>
<source>Near 1 once the chains agree.</source>
<translation>Blízko 1, keď sa reťazce zhodujú.</translation>
</message>
<message>
<source>Negative payments, which count as costs that add to the debt: %1.</source>
<translation>Záporné platby, ktoré sa rátajú ako náklady zvyšujúce dlh: %1.</translation>
</message>
<message>
<source>Neighbouring bins must differ at this p-value; 1 allows any.</source>
<translation>Susedné biny sa musia líšiť pri tejto p-hodnote; 1 povolí všetko.</translation>
</message>
<message>
<source>Neither used nor saved yet. %1</source>
<translation>Zatiaľ sa nepoužíva ani neukladá. %1</translation>
</message>
<message>
<source>Neutralise the bin…</source>
<translation>Neutralizovať bin…</translation>
</message>
<message>
<source>New</source>
<translation>Nová</translation>
</message>
<message>
<source>New data, in place of the project's own.</source>
<translation>Nové dáta namiesto dát projektu.</translation>
</message>
<message>
<source>New group</source>
<translation>Nová skupina</translation>
</message>
<message>
<source>Next</source>
<translation>Ďalej</translation>
</message>
<message>
<source>Next variable</source>
<translation>Ďalšia premenná</translation>
</message>
<message>
<source>No borrower is seen in two periods in a row, so there is no migration.</source>
<translation>Žiadny dlžník sa nevyskytuje v dvoch obdobiach po sebe, takže migrácia neexistuje.</translation>
</message>
<message>
<source>No cut-off makes a profit at this gain and loss.</source>
<translation>Pri tomto výnose a strate nie je ziskový žiadny cut-off.</translation>
</message>
<message>
<source>No date</source>
<translation>Bez dátumu</translation>
</message>
<message>
<source>No defaults, so the hazard is taken from the PD.</source>
<translation>Bez zlyhaní, intenzita sa preto odvodí z PD.</translation>
</message>
<message>
<source>No defaults, so there is no hazard and no price.</source>
<translation>Bez zlyhaní, takže nie je intenzita ani cena.</translation>
</message>
<message>
<source>No grade has clearly more bads than its PD allows.</source>
<translation>Žiadny stupeň nemá zreteľne viac zlých úverov, než pripúšťa jeho PD.</translation>
</message>
<message>
<source>No level has fewer than %1 rows.</source>
<translation>Žiadna úroveň nemá menej riadkov než %1.</translation>
</message>
<message>
<source>No loan has a date in "%1".</source>
<translation>Žiadny úver nemá dátum v „%1“.</translation>
</message>
<message>
<source>No loan has an exposure.</source>
<translation>Žiadny úver nemá expozíciu.</translation>
</message>
<message>
<source>No loan has an uncertain loss, so there is no distribution.</source>
<translation>Žiadny úver nemá neistú stratu, takže rozdelenie neexistuje.</translation>
</message>
<message>
<source>No loan has an uncertain loss, so there is nothing to cover.</source>
<translation>Žiadny úver nemá neistú stratu, takže nie je čo pokrývať.</translation>
</message>
<message>
<source>No loan in the history defaults, so there is no hazard. Take a longer history, or PDs alone.</source>
<translation>Žiadny úver v histórii nezlyhal, takže intenzita zlyhania sa nedá určiť. Použite dlhšiu históriu alebo len PD.</translation>
</message>
<message>
<source>No loan in the history passes 90 days, so there is nothing to estimate.</source>
<translation>Žiadny úver v histórii neprekročí 90 dní, takže nie je čo odhadovať.</translation>
</message>
<message>
<source>No loan opens or is repaid after %1. Open loans are taken to perform from then on, which lowers the rates.</source>
<translation>Po %1 sa žiadny úver neotvára ani nespláca. Otvorené úvery sa odvtedy považujú za nezlyhané, čo znižuje miery.</translation>
</message>
<message>
<source>No loan performs between %1 and %2.</source>
<translation>Medzi %1 a %2 nie je žiadny nezlyhaný úver.</translation>
</message>
<message>
<source>No month of a performing loan has a whole year of data after it. Take a longer history.</source>
<translation>Po žiadnom mesiaci nezlyhaného úveru nenasleduje celý rok dát. Použite dlhšiu históriu.</translation>
</message>
<message>
<source>No policy has that acceptance and risk where %1 of the applicants are bad.</source>
<translation>Žiadna politika nedá také schvaľovanie a riziko, ak je podiel zlých žiadateľov %1.</translation>
</message>
<message>
<source>No row is dated %1 or later, so the out-of-time sample is empty.</source>
<translation>Žiadny riadok nemá dátum %1 alebo neskorší, takže vzorka out-of-time je prázdna.</translation>
</message>
<message>
<source>No row of the data is left to use.</source>
<translation>Nezostal žiadny použiteľný riadok dát.</translation>
</message>
<message>
<source>No segment's Gini lies clearly below the overall one.</source>
<translation>Gini žiadneho segmentu nie je zreteľne pod celkovým.</translation>
</message>
<message>
<source>No shift gives a mean PD of %1, since steps with a rate of 0% or 100% do not move. Use the logistic method.</source>
<translation>Žiadny posun nedá priemernú PD %1, lebo kroky s mierou 0 % alebo 100 % sa neposúvajú. Použite logistickú metódu.</translation>
</message>
<message>
<source>No target</source>
<translation>Bez cieľa</translation>
</message>
<message>
<source>No value of the assets gives the equity of row %1. Check its units.</source>
<translation>Žiadna hodnota aktív nedáva vlastné imanie v riadku %1. Skontrolujte jednotky.</translation>
</message>
<message>
<source>No variable enters the model. The nearest is "%1": %2</source>
<translation>Do modelu nevstúpi žiadna premenná. Najbližšie je „%1“: %2</translation>
</message>
<message>
<source>No variable has clearly shifted.</source>
<translation>Žiadna premenná sa zreteľne neposunula.</translation>
</message>
<message>
<source>Nobody starts in these, so they count as exits: %1. If one is a grade, list the grades (--grades).</source>
<translation>V týchto stavoch nikto nezačína, preto sa počítajú ako odchody: %1. Ak je niektorý z nich stupňom, vymenujte stupne (--grades).</translation>
</message>
<message>
<source>Normality of losses</source>
<translation>Normalita strát</translation>
</message>
<message>
<source>Normality of the losses in groups of %1 loans</source>
<translation>Normalita strát v skupinách úverov veľkosti %1</translation>
</message>
<message>
<source>Note</source>
<translation>Poznámka</translation>
</message>
<message>
<source>Note on "%1"</source>
<translation>Poznámka k „%1“</translation>
</message>
<message>
<source>Note on this variable</source>
<translation>Poznámka k tejto premennej</translation>
</message>
<message>
<source>Notes</source>
<translation>Poznámky</translation>
</message>
<message>
<source>Nothing compares with missing. Write: x is missing.</source>
<translation>S missing sa nedá porovnávať. Napíšte: x is missing.</translation>
</message>
<message>
<source>Nothing has been changed by hand yet. Each edit will be listed here, with the figures before and after.</source>
<translation>Ručne sa zatiaľ nič nemenilo. Každá úprava sa tu uvedie s hodnotami pred ňou a po nej.</translation>
</message>
<message>
<source>Nothing was changed by hand.</source>
<translation>Ručne sa nič nemenilo.</translation>
</message>
<message>
<source>Nudge the boundary down</source>
<translation>Posunúť hranicu nadol</translation>
</message>
<message>
<source>Nudge the boundary up</source>
<translation>Posunúť hranicu nahor</translation>
</message>
<message>
<source>Nudge the cut left	Left</source>
<translation>Posunúť rez doľava	Left</translation>
</message>
<message>
<source>Nudge the cut right	Right</source>
<translation>Posunúť rez doprava	Right</translation>
</message>
<message>
<source>Numbers</source>
<translation>Čísla</translation>
</message>
<message>
<source>Numbers enter as they are, and categories as dummies against their most frequent level.</source>
<translation>Čísla vstupujú bez zmeny a kategórie ako dummy premenné voči svojej najčastejšej úrovni.</translation>
</message>
<message>
<source>Observed</source>
<translation>Pozorované</translation>
</message>
<message>
<source>Observed against expected bads in ten groups by PD.</source>
<translation>Pozorované zlé úvery oproti očakávaným v desiatich skupinách podľa PD.</translation>
</message>
<message>
<source>Observed against expected bads, summed over the grades.</source>
<translation>Pozorované zlé úvery oproti očakávaným, v súčte za stupne.</translation>
</message>
<message>
<source>Observed rate</source>
<translation>Pozorovaná miera</translation>
</message>
<message>
<source>Odds</source>
<translation>Šanca</translation>
</message>
<message>
<source>Of</source>
<translation>Z</translation>
</message>
<message>
<source>Of Student's t. By default they are estimated.</source>
<translation>Studentovho t. Predvolene sa odhadujú.</translation>
</message>
<message>
<source>Of Student's t. Fewer mean heavier tails.</source>
<translation>Studentovho t. Menší počet znamená ťažšie chvosty.</translation>
</message>
<message>
<source>Of each chain, after a quarter as many that are discarded.</source>
<translation>V každom reťazci, po zahodení úvodných ťahov v štvrtinovom počte.</translation>
</message>
<message>
<source>Of which differ</source>
<translation>Z toho odlišné</translation>
</message>
<message>
<source>On WoE</source>
<translation>Na WoE</translation>
</message>
<message>
<source>On accepted bads, for each applicant.</source>
<translation>Zo schválených zlých úverov, na žiadateľa.</translation>
</message>
<message>
<source>On accepted goods, for each applicant.</source>
<translation>Zo schválených dobrých úverov, na žiadateľa.</translation>
</message>
<message>
<source>On all samples. Gini and KS are among the applicants who have a record.</source>
<translation>Na všetkých vzorkách. Gini a KS sa počítajú zo žiadateľov so záznamom.</translation>
</message>
<message>
<source>On the command line</source>
<translation>V príkazovom riadku</translation>
</message>
<message>
<source>On the loans chosen for the calibration, the bad rate rises with the score.</source>
<translation>Na úveroch zvolených na kalibráciu miera zlých so skóre rastie.</translation>
</message>
<message>
<source>On the test sample.</source>
<translation>Na testovacej vzorke.</translation>
</message>
<message>
<source>On the training sample, before the points are rounded.</source>
<translation>Na trénovacej vzorke, pred zaokrúhlením bodov.</translation>
</message>
<message>
<source>On the training sample.</source>
<translation>Na trénovacej vzorke.</translation>
</message>
<message>
<source>On today's score. By default, the one that accepts as many as the new cut-off.</source>
<translation>Na dnešnom skóre. Predvolene ten, ktorý schváli rovnako veľa ako nový cut-off.</translation>
</message>
<message>
<source>One character, or tab, space, comma, semicolon or pipe.</source>
<translation>Jeden znak alebo tab, space, comma, semicolon či pipe.</translation>
</message>
<message>
<source>One for each class, in order. In a project, the ordered model gives them by default.</source>
<translation>Jeden pre každú triedu, v poradí. V projekte ich predvolene dáva ordinálny model.</translation>
</message>
<message>
<source>One of the project's samples. The latest is the out-of-time one, or else the test sample.</source>
<translation>Jedna zo vzoriek projektu. Najnovšia je vzorka out-of-time, inak testovacia.</translation>
</message>
<message>
<source>One query that returns the table's columns with the score, the PD, the grade and the reasons.</source>
<translation>Jeden dopyt, ktorý vráti stĺpce tabuľky so skóre, PD, stupňom a dôvodmi.</translation>
</message>
<message>
<source>One zip with every export, the report, and test records with their expected results. It holds no customer's row.</source>
<translation>Jeden zip so všetkými exportmi, správou a testovacími záznamami s očakávanými výsledkami. Neobsahuje riadok žiadneho klienta.</translation>
</message>
<message>
<source>Only Student's t has degrees of freedom (--df), so they are not used.</source>
<translation>Stupne voľnosti (--df) má len Studentovo t, preto sa nepoužijú.</translation>
</message>
<message>
<source>Only a project's main data can come from a server. Save the other table as a file.</source>
<translation>Zo servera môžu pochádzať len hlavné dáta projektu. Druhú tabuľku uložte ako súbor.</translation>
</message>
<message>
<source>Only calibrate and grade again. This needs no development data.</source>
<translation>Len znova kalibrovať a určiť stupne. Vývojové dáta nie sú potrebné.</translation>
</message>
<message>
<source>Only neighbouring ranges can be merged.</source>
<translation>Zlúčiť možno len susedné rozsahy.</translation>
</message>
<message>
<source>Only the frequency method can use performing days (--days).</source>
<translation>Dni bez zlyhania môže použiť len frekvenčná metóda (--days).</translation>
</message>
<message>
<source>Only variables with more IV than this are candidates.</source>
<translation>Kandidátmi sú len premenné s vyššou IV.</translation>
</message>
<message>
<source>Open</source>
<translation>Otvoriť</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>Otvoriť &amp;nedávne</translation>
</message>
<message>
<source>Open an &amp;example</source>
<translation>Otvoriť p&amp;ríklad</translation>
</message>
<message>
<source>Open at the start</source>
<translation>Otvorené na začiatku</translation>
</message>
<message>
<source>Open for re&amp;view…</source>
<translation>Otvoriť na re&amp;víziu…</translation>
</message>
<message>
<source>Open for review</source>
<translation>Otvoriť na revíziu</translation>
</message>
<message>
<source>Open for review: these are the saved results, and the model cannot be changed.</source>
<translation>Otvorené na revíziu: toto sú uložené výsledky a model nemožno meniť.</translation>
</message>
<message>
<source>Open or refit the project with its data, or give other loans.</source>
<translation>Otvorte alebo znova odhadnite projekt s jeho dátami, alebo zadajte iné úvery.</translation>
</message>
<message>
<source>Opened</source>
<translation>Otvorený</translation>
</message>
<message>
<source>Opened in</source>
<translation>Otvorené v</translation>
</message>
<message>
<source>Operating cost</source>
<translation>Prevádzkové náklady</translation>
</message>
<message>
<source>Optimum</source>
<translation>Optimum</translation>
</message>
<message>
<source>Or PD</source>
<translation>Alebo PD</translation>
</message>
<message>
<source>Or cuts</source>
<translation>Alebo rezy</translation>
</message>
<message>
<source>Or equity</source>
<translation>Alebo vlastné imanie</translation>
</message>
<message>
<source>Or keep step</source>
<translation>Alebo krok</translation>
</message>
<message>
<source>Or today's acceptance</source>
<translation>Alebo dnešná miera schválenia</translation>
</message>
<message>
<source>Or today's score</source>
<translation>Alebo dnešné skóre</translation>
</message>
<message>
<source>Ordered outcomes</source>
<translation>Ordinálne výsledky</translation>
</message>
<message>
<source>Ordered outcomes: %1</source>
<translation>Ordinálne výsledky: %1</translation>
</message>
<message>
<source>Ordinary bins must come first, and no bin may be empty.</source>
<translation>Bežné biny musia byť prvé a žiadny bin nesmie byť prázdny.</translation>
</message>
<message>
<source>Other PD</source>
<translation>Iná PD</translation>
</message>
<message>
<source>Other loans to validate the model on.</source>
<translation>Iné úvery, na ktorých sa model validuje.</translation>
</message>
<message>
<source>Other loans with outcomes to calibrate on, in place of a sample.</source>
<translation>Iné úvery s výsledkami, na ktorých sa kalibruje namiesto vzorky.</translation>
</message>
<message>
<source>Other loans, or the monitoring query's counts. By default, the project's latest sample.</source>
<translation>Iné úvery alebo počty z monitorovacieho dopytu. Predvolene najnovšia vzorka projektu.</translation>
</message>
<message>
<source>Other retail</source>
<translation>Ostatný retail</translation>
</message>
<message>
<source>Other roles</source>
<translation>Ďalšie roly</translation>
</message>
<message>
<source>Other score</source>
<translation>Iné skóre</translation>
</message>
<message>
<source>Out of time</source>
<translation>Out-of-time</translation>
</message>
<message>
<source>Out of time from</source>
<translation>Out-of-time od</translation>
</message>
<message>
<source>Outcome</source>
<translation>Výsledok</translation>
</message>
<message>
<source>Outcome (by default, as in the project)</source>
<translation>Výsledok (predvolene ako v projekte)</translation>
</message>
<message>
<source>Outcome of %1</source>
<translation>Výsledok pre %1</translation>
</message>
<message>
<source>Outliers</source>
<translation>Odľahlé</translation>
</message>
<message>
<source>Output</source>
<translation>Výstup</translation>
</message>
<message>
<source>Over time</source>
<translation>V čase</translation>
</message>
<message>
<source>Overall</source>
<translation>Celkovo</translation>
</message>
<message>
<source>Override</source>
<translation>Prepísať</translation>
</message>
<message>
<source>Override the WoE…</source>
<translation>Prepísať WoE…</translation>
</message>
<message>
<source>Own PD</source>
<translation>Vlastná PD</translation>
</message>
<message>
<source>Own PD alone</source>
<translation>Len vlastná PD</translation>
</message>
<message>
<source>PD</source>
<translation>PD</translation>
</message>
<message>
<source>PD by days past due</source>
<translation>PD podľa dní omeškania</translation>
</message>
<message>
<source>PD by horizon</source>
<translation>PD podľa horizontu</translation>
</message>
<message>
<source>PD by logit</source>
<translation>PD z logitu</translation>
</message>
<message>
<source>PD cuts</source>
<translation>Rezy PD</translation>
</message>
<message>
<source>PD floor</source>
<translation>Minimum PD</translation>
</message>
<message>
<source>PD from</source>
<translation>PD od</translation>
</message>
<message>
<source>PD of each cell</source>
<translation>PD každej bunky</translation>
</message>
<message>
<source>PD of loans that are not past due, by age</source>
<translation>PD úverov bez omeškania podľa veku</translation>
</message>
<message>
<source>PD taken by</source>
<translation>PD určená podľa</translation>
</message>
<message>
<source>PD through the cycle</source>
<translation>PD počas cyklu</translation>
</message>
<message>
<source>PD tolerance</source>
<translation>Tolerancia PD</translation>
</message>
<message>
<source>PD under</source>
<translation>PD pod</translation>
</message>
<message>
<source>PDF (*.pdf)</source>
<translation>PDF (*.pdf)</translation>
</message>
<message>
<source>PDs by days past due, age and amount, and the exposure factor, from a row for each loan and month.</source>
<translation>PD podľa dní omeškania, veku a výšky úveru a faktor expozície, z riadka pre každý úver a mesiac.</translation>
</message>
<message>
<source>PDs for any score, shifted to a central tendency.</source>
<translation>PD pre ľubovoľné skóre, posunuté na centrálnu tendenciu.</translation>
</message>
<message>
<source>PMML</source>
<translation>PMML</translation>
</message>
<message>
<source>PSI</source>
<translation>PSI</translation>
</message>
<message>
<source>PSI of the last period</source>
<translation>PSI posledného obdobia</translation>
</message>
<message>
<source>PSI of the score</source>
<translation>PSI skóre</translation>
</message>
<message>
<source>PSI, amber</source>
<translation>PSI, oranžová</translation>
</message>
<message>
<source>PSI, red</source>
<translation>PSI, červená</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Strana %1 z %2</translation>
</message>
<message>
<source>Paired z</source>
<translation>Párové z</translation>
</message>
<message>
<source>Pairs</source>
<translation>Dvojice</translation>
</message>
<message>
<source>Panjer's recursion</source>
<translation>Panjerova rekurzia</translation>
</message>
<message>
<source>Panjer's recursion would take too long at a loss unit of %1. Take a greater one (--unit), or the FFT.</source>
<translation>Panjerova rekurzia by pri jednotke straty %1 trvala pridlho. Použite väčšiu jednotku (--unit) alebo FFT.</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parametre</translation>
</message>
<message>
<source>Part</source>
<translation>Časť</translation>
</message>
<message>
<source>Partial</source>
<translation>Parciálna</translation>
</message>
<message>
<source>Parts that differ</source>
<translation>Odlišné časti</translation>
</message>
<message>
<source>Password</source>
<translation>Heslo</translation>
</message>
<message>
<source>Payment</source>
<translation>Platba</translation>
</message>
<message>
<source>Payoff</source>
<translation>Prínos</translation>
</message>
<message>
<source>Payoff for each unit lent</source>
<translation>Prínos na požičanú jednotku</translation>
</message>
<message>
<source>Payoffs were set by hand, so there are no break-even margins.</source>
<translation>Prínosy boli zadané ručne, takže marže bodu zvratu nie sú k dispozícii.</translation>
</message>
<message>
<source>Peak</source>
<translation>Vrchol</translation>
</message>
<message>
<source>Pearson</source>
<translation>Pearson</translation>
</message>
<message>
<source>Pearson χ²</source>
<translation>Pearsonovo χ²</translation>
</message>
<message>
<source>Pearson's r, Cramér's V or the correlation ratio</source>
<translation>Pearsonovo r, Cramérovo V alebo korelačný pomer</translation>
</message>
<message>
<source>Penalty λ</source>
<translation>Penalizácia λ</translation>
</message>
<message>
<source>Percentile rank</source>
<translation>Percentilové poradie</translation>
</message>
<message>
<source>Perfect</source>
<translation>Dokonalý</translation>
</message>
<message>
<source>Perfect separation: "%1" tells every good from every bad, so it has no finite coefficient, and no other variable enters the model.</source>
<translation>Dokonalá separácia: „%1“ odlíši každý dobrý úver od každého zlého, takže nemá konečný koeficient, a žiadna iná premenná do modelu nevstúpi.</translation>
</message>
<message>
<source>Perfect separation: "%1" tells every good from every bad, so it has no finite coefficient.</source>
<translation>Dokonalá separácia: „%1“ odlíši každý dobrý úver od každého zlého, takže nemá konečný koeficient.</translation>
</message>
<message>
<source>Perfect separation: "%1" tells goods from bads without error, in all or some of the rows, so it has no finite coefficient.</source>
<translation>Dokonalá separácia: „%1“ vo všetkých alebo niektorých riadkoch bezchybne odlíši dobré úvery od zlých, takže nemá konečný koeficient.</translation>
</message>
<message>
<source>Perfect separation: it tells every good from every bad, so it was probably recorded after the outcome.</source>
<translation>Dokonalá separácia: odlíši každý dobrý úver od každého zlého, takže bola zrejme zaznamenaná až po výsledku.</translation>
</message>
<message>
<source>Perfect separation: it tells every good from every bad.</source>
<translation>Dokonalá separácia: odlíši každý dobrý úver od každého zlého.</translation>
</message>
<message>
<source>Performance</source>
<translation>Výkonnosť</translation>
</message>
<message>
<source>Performing days</source>
<translation>Dni bez zlyhania</translation>
</message>
<message>
<source>Performing days need the rows of the data. Leave out --keep-points, or give --calibration-data.</source>
<translation>Dni bez zlyhania vyžadujú riadky dát. Vynechajte --keep-points alebo zadajte --calibration-data.</translation>
</message>
<message>
<source>Period</source>
<translation>Obdobie</translation>
</message>
<message>
<source>Periods</source>
<translation>Obdobia</translation>
</message>
<message>
<source>Periods take the loans of all samples.</source>
<translation>Obdobia zahŕňajú úvery všetkých vzoriek.</translation>
</message>
<message>
<source>Place each group at its median score, in place of its mean.</source>
<translation>Umiestniť každú skupinu do mediánu jej skóre namiesto priemeru.</translation>
</message>
<message>
<source>Point</source>
<translation>Bod</translation>
</message>
<message>
<source>Points</source>
<translation>Body</translation>
</message>
<message>
<source>Points below the best</source>
<translation>Body pod maximom</translation>
</message>
<message>
<source>Points per unit of the linear predictor</source>
<translation>Body na jednotku lineárneho prediktora</translation>
</message>
<message>
<source>Points to double</source>
<translation>Body na zdvojenie</translation>
</message>
<message>
<source>Polish companies</source>
<translation>Poľské podniky</translation>
</message>
<message>
<source>Pool levels with fewer loans than</source>
<translation>Združiť úrovne s počtom úverov pod</translation>
</message>
<message>
<source>Pool rare levels…</source>
<translation>Združiť zriedkavé úrovne…</translation>
</message>
<message>
<source>Population stability index: how far the distribution has moved from the training sample. Under 0.1 is stable, and over 0.25 a clear shift.</source>
<translation>Index stability populácie: ako sa rozdelenie vzdialilo od trénovacej vzorky. Pod 0,1 je stabilné, nad 0,25 ide o zreteľný posun.</translation>
</message>
<message>
<source>Portfolio</source>
<translation>Portfólio</translation>
</message>
<message>
<source>Posterior means</source>
<translation>Aposteriórne priemery</translation>
</message>
<message>
<source>Posterior of %1</source>
<translation>Aposteriórne rozdelenie: %1</translation>
</message>
<message>
<source>Predicted</source>
<translation>Predikované</translation>
</message>
<message>
<source>Predictors</source>
<translation>Prediktory</translation>
</message>
<message>
<source>Predictors that stay in through any search.</source>
<translation>Prediktory, ktoré zostanú v modeli pri každom hľadaní.</translation>
</message>
<message>
<source>Prefix</source>
<translation>Predpona</translation>
</message>
<message>
<source>Preparation</source>
<translation>Príprava</translation>
</message>
<message>
<source>Preview</source>
<translation>Náhľad</translation>
</message>
<message>
<source>Preview of the report</source>
<translation>Náhľad správy</translation>
</message>
<message>
<source>Preview of the variable</source>
<translation>Náhľad premennej</translation>
</message>
<message>
<source>Previous variable</source>
<translation>Predchádzajúca premenná</translation>
</message>
<message>
<source>Price</source>
<translation>Cena</translation>
</message>
<message>
<source>Price list</source>
<translation>Cenník</translation>
</message>
<message>
<source>Principal components</source>
<translation>Hlavné komponenty</translation>
</message>
<message>
<source>Principal components of the correlation matrix, turned by varimax.</source>
<translation>Hlavné komponenty korelačnej matice, rotované metódou varimax.</translation>
</message>
<message>
<source>Print a project's scorecard and its figures, from the project file alone.</source>
<translation>Vypísať skórkartu projektu a jej ukazovatele len zo súboru projektu.</translation>
</message>
<message>
<source>Print every table and column. JSON always has them.</source>
<translation>Vypísať všetky tabuľky a stĺpce. JSON ich obsahuje vždy.</translation>
</message>
<message>
<source>Print one JSON object, with unrounded numbers.</source>
<translation>Vypísať jeden objekt JSON s nezaokrúhlenými číslami.</translation>
</message>
<message>
<source>Probability columns</source>
<translation>Stĺpce pravdepodobností</translation>
</message>
<message>
<source>Probability of default.</source>
<translation>Pravdepodobnosť zlyhania.</translation>
</message>
<message>
<source>Probit</source>
<translation>Probit</translation>
</message>
<message>
<source>Problem</source>
<translation>Problém</translation>
</message>
<message>
<source>Problems</source>
<translation>Problémy</translation>
</message>
<message>
<source>Profile</source>
<translation>Profil</translation>
</message>
<message>
<source>Profiling the columns</source>
<translation>Profilovanie stĺpcov</translation>
</message>
<message>
<source>Profit</source>
<translation>Zisk</translation>
</message>
<message>
<source>Profit AUC</source>
<translation>Zisková AUC</translation>
</message>
<message>
<source>Profit against acceptance</source>
<translation>Zisk oproti miere schválenia</translation>
</message>
<message>
<source>Profit against loss</source>
<translation>Zisk oproti strate</translation>
</message>
<message>
<source>Profit if accepted</source>
<translation>Zisk pri schválení</translation>
</message>
<message>
<source>Profit margin</source>
<translation>Zisková marža</translation>
</message>
<message>
<source>Progress</source>
<translation>Priebeh</translation>
</message>
<message>
<source>Projects (%1)</source>
<translation>Projekty (%1)</translation>
</message>
<message>
<source>Projects and data (*.scorewright *.zip %1</source>
<translation>Projekty a dáta (*.scorewright *.zip %1</translation>
</message>
<message>
<source>Projects and packs (%1)</source>
<translation>Projekty a balíky (%1)</translation>
</message>
<message>
<source>Propose again</source>
<translation>Navrhnúť znova</translation>
</message>
<message>
<source>Propose by</source>
<translation>Spôsob návrhu</translation>
</message>
<message>
<source>Propose the grades again</source>
<translation>Navrhnúť stupne znova</translation>
</message>
<message>
<source>Propose this many grades, with the least squared error.</source>
<translation>Navrhnúť toľkoto stupňov s najmenšou kvadratickou chybou.</translation>
</message>
<message>
<source>Propose this many grades.</source>
<translation>Navrhnúť toľkoto stupňov.</translation>
</message>
<message>
<source>Proposed, until a cut-off is chosen</source>
<translation>Návrh, kým sa nezvolí cut-off</translation>
</message>
<message>
<source>Proposed: %1</source>
<translation>Návrh: %1</translation>
</message>
<message>
<source>Prudent reserve</source>
<translation>Obozretná rezerva</translation>
</message>
<message>
<source>Purpose, scope, known weaknesses…</source>
<translation>Účel, rozsah, známe slabiny…</translation>
</message>
<message>
<source>Put --language after the command.</source>
<translation>Uveďte --language až za príkazom.</translation>
</message>
<message>
<source>Put each weighted row in one sample, in place of dealing out the loans that it stands for.</source>
<translation>Zaradiť každý vážený riadok do jednej vzorky namiesto rozdelenia úverov, ktoré zastupuje.</translation>
</message>
<message>
<source>Put the classes in order, best first (--levels). They are %1.</source>
<translation>Zoraďte triedy od najlepšej (--levels). Sú to %1.</translation>
</message>
<message>
<source>Puts a loan's rows in order. By default the file's order is taken.</source>
<translation>Zoraďuje riadky úveru. Predvolene sa použije poradie v súbore.</translation>
</message>
<message>
<source>Python</source>
<translation>Python</translation>
</message>
<message>
<source>Qt's database driver %1 is not installed.</source>
<translation>Databázový ovládač Qt %1 nie je nainštalovaný.</translation>
</message>
<message>
<source>Queries saved</source>
<translation>Ušetrené dopyty</translation>
</message>
<message>
<source>R-hat</source>
<translation>R-hat</translation>
</message>
<message>
<source>ROC</source>
<translation>ROC</translation>
</message>
<message>
<source>ROC of the models</source>
<translation>ROC modelov</translation>
</message>
<message>
<source>RWA</source>
<translation>RWA</translation>
</message>
<message>
<source>Random</source>
<translation>Náhodný</translation>
</message>
<message>
<source>Range</source>
<translation>Rozsah</translation>
</message>
<message>
<source>Range of points</source>
<translation>Rozpätie bodov</translation>
</message>
<message>
<source>Rank by</source>
<translation>Zoradiť podľa</translation>
</message>
<message>
<source>Rare under</source>
<translation>Zriedkavé pod</translation>
</message>
<message>
<source>Rates are by the number of loans. EL and K take them by exposure times LGD.</source>
<translation>Miery sú podľa počtu úverov. Pre EL a K sú vážené expozíciou krát LGD.</translation>
</message>
<message>
<source>Rating</source>
<translation>Rating</translation>
</message>
<message>
<source>Raw value</source>
<translation>Pôvodná hodnota</translation>
</message>
<message>
<source>Read from a data&amp;base…</source>
<translation>Načítať z data&amp;bázy…</translation>
</message>
<message>
<source>Read from a database</source>
<translation>Načítať z databázy</translation>
</message>
<message>
<source>Read the target as days past due, with bad over this many, usually 90.</source>
<translation>Čítať cieľ ako dni omeškania, pričom zlý je úver nad týmto počtom, zvyčajne 90.</translation>
</message>
<message>
<source>Read the usual markers of a missing value as ordinary text.</source>
<translation>Čítať bežné označenia chýbajúcej hodnoty ako obyčajný text.</translation>
</message>
<message>
<source>Reading (these override detection)</source>
<translation>Načítanie (má prednosť pred detekciou)</translation>
</message>
<message>
<source>Reading the data</source>
<translation>Načítavanie dát</translation>
</message>
<message>
<source>Realisation factor</source>
<translation>Faktor realizácie</translation>
</message>
<message>
<source>Reason</source>
<translation>Dôvod</translation>
</message>
<message>
<source>Reasons</source>
<translation>Dôvody</translation>
</message>
<message>
<source>Rebin all</source>
<translation>Prebinovať všetko</translation>
</message>
<message>
<source>Rebin all that are not locked</source>
<translation>Prebinovať všetky nezamknuté</translation>
</message>
<message>
<source>Recent projects</source>
<translation>Nedávne projekty</translation>
</message>
<message>
<source>Recompute and confirm</source>
<translation>Prepočítať a potvrdiť</translation>
</message>
<message>
<source>Recomputing reads the development data, builds everything again, and checks it against the figures on show. Comparing lists what changed in bins, points and grades.</source>
<translation>Prepočet načíta vývojové dáta, všetko zostaví znova a overí to voči zobrazeným hodnotám. Porovnanie vypíše, čo sa zmenilo v binoch, bodoch a stupňoch.</translation>
</message>
<message>
<source>Record my edits as</source>
<translation>Moje úpravy zapisovať ako</translation>
</message>
<message>
<source>Records</source>
<translation>Záznamy</translation>
</message>
<message>
<source>Records from production</source>
<translation>Záznamy z produkcie</translation>
</message>
<message>
<source>Recover</source>
<translation>Obnoviť</translation>
</message>
<message>
<source>Recoveries</source>
<translation>Výťažnosti</translation>
</message>
<message>
<source>Recovery</source>
<translation>Výťažnosť</translation>
</message>
<message>
<source>Refine the points</source>
<translation>Doladiť body</translation>
</message>
<message>
<source>Refining the points</source>
<translation>Dolaďovanie bodov</translation>
</message>
<message>
<source>Refusals</source>
<translation>Zamietnutia</translation>
</message>
<message>
<source>Refuse where the own PD is %1 and the bureau score is %2</source>
<translation>Zamietnuť, ak je vlastná PD: %1 a skóre registra: %2</translation>
</message>
<message>
<source>Refused</source>
<translation>Zamietnuté</translation>
</message>
<message>
<source>Refused by both</source>
<translation>Zamietnutí oboma</translation>
</message>
<message>
<source>Refused by hand</source>
<translation>Ručne zamietnuté</translation>
</message>
<message>
<source>Refused during the search</source>
<translation>Zamietnuté počas hľadania</translation>
</message>
<message>
<source>Regression</source>
<translation>Regresia</translation>
</message>
<message>
<source>Rejected variables</source>
<translation>Zamietnuté premenné</translation>
</message>
<message>
<source>Reliability</source>
<translation>Spoľahlivosť</translation>
</message>
<message>
<source>Remaining</source>
<translation>Zostáva</translation>
</message>
<message>
<source>Remove</source>
<translation>Odstrániť</translation>
</message>
<message>
<source>Remove %1</source>
<translation>Odstrániť %1</translation>
</message>
<message>
<source>Remove the filter</source>
<translation>Odstrániť filter</translation>
</message>
<message>
<source>Remove the filter %1</source>
<translation>Odstrániť filter %1</translation>
</message>
<message>
<source>Remove the grade</source>
<translation>Odstrániť stupeň</translation>
</message>
<message>
<source>Remove the grade boundary at %1</source>
<translation>Odstrániť hranicu stupňa v %1</translation>
</message>
<message>
<source>Remove the model</source>
<translation>Odstrániť model</translation>
</message>
<message>
<source>Remove the override</source>
<translation>Zrušiť prepísanie</translation>
</message>
<message>
<source>Remove the selected boundary, or join the selected grade with the next (Delete)</source>
<translation>Odstrániť vybranú hranicu alebo spojiť vybraný stupeň s ďalším (Delete)</translation>
</message>
<message>
<source>Removed</source>
<translation>Odstránené</translation>
</message>
<message>
<source>Rename</source>
<translation>Premenovať</translation>
</message>
<message>
<source>Rename %1 to %2</source>
<translation>Premenovať %1 na %2</translation>
</message>
<message>
<source>Rename grade %1 to %2</source>
<translation>Premenovať stupeň %1 na %2</translation>
</message>
<message>
<source>Rename the model…</source>
<translation>Premenovať model…</translation>
</message>
<message>
<source>Report</source>
<translation>Správa</translation>
</message>
<message>
<source>Reproduction</source>
<translation>Reprodukcia</translation>
</message>
<message>
<source>Resamples</source>
<translation>Replikácie</translation>
</message>
<message>
<source>Resampling</source>
<translation>Opakované výbery</translation>
</message>
<message>
<source>Reserve</source>
<translation>Rezerva</translation>
</message>
<message>
<source>Reserves and capital</source>
<translation>Rezervy a kapitál</translation>
</message>
<message>
<source>Reset</source>
<translation>Obnoviť</translation>
</message>
<message>
<source>Reset to automatic bins</source>
<translation>Obnoviť automatické biny</translation>
</message>
<message>
<source>Resume</source>
<translation>Pokračovať</translation>
</message>
<message>
<source>Review</source>
<translation>Revízia</translation>
</message>
<message>
<source>Review the grade boundaries</source>
<translation>Preveriť hranice stupňov</translation>
</message>
<message>
<source>Revolving</source>
<translation>Revolving</translation>
</message>
<message>
<source>Right decisions</source>
<translation>Správne rozhodnutia</translation>
</message>
<message>
<source>Risk</source>
<translation>Riziko</translation>
</message>
<message>
<source>Risk cost</source>
<translation>Rizikové náklady</translation>
</message>
<message>
<source>Risk cost of each instalment</source>
<translation>Rizikové náklady každej splátky</translation>
</message>
<message>
<source>Risk loading</source>
<translation>Riziková prirážka</translation>
</message>
<message>
<source>Risk margin</source>
<translation>Riziková marža</translation>
</message>
<message>
<source>Risk weight</source>
<translation>Riziková váha</translation>
</message>
<message>
<source>Risk-based prices</source>
<translation>Ceny podľa rizika</translation>
</message>
<message>
<source>Risk-free rate</source>
<translation>Bezriziková sadzba</translation>
</message>
<message>
<source>Risk-weighted assets.</source>
<translation>Rizikovo vážené aktíva.</translation>
</message>
<message>
<source>Role</source>
<translation>Rola</translation>
</message>
<message>
<source>Roles</source>
<translation>Roly</translation>
</message>
<message>
<source>Row %1 (line %2) cannot be read: %3</source>
<translation>Riadok %1 (v súbore %2) nemožno prečítať: %3</translation>
</message>
<message>
<source>Row %1 ends on %2, before it was opened on %3.</source>
<translation>Riadok %1 sa končí %2, pred svojím otvorením %3.</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3", which is none of the grades %4.</source>
<translation>Riadok %1 má v „%3“ hodnotu „%2“, ktorá nie je žiadnym zo stupňov %4.</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3", which is not among the classes (--levels).</source>
<translation>Riadok %1 má v „%3“ hodnotu „%2“, ktorá nie je medzi triedami (--levels).</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3". It must be corporate, mortgage, revolving or other-retail.</source>
<translation>Riadok %1 má v „%3“ hodnotu „%2“. Musí to byť corporate, mortgage, revolving alebo other-retail.</translation>
</message>
<message>
<source>Row %1 has "%2" in the sample column "%3". It must be train, test or out-of-time.</source>
<translation>Riadok %1 má v stĺpci vzorky „%3“ hodnotu „%2“. Musí to byť train, test alebo out-of-time.</translation>
</message>
<message>
<source>Row %1 has %2 in "%3", but a PD lies between 0 and 1.</source>
<translation>Riadok %1 má v „%3“ hodnotu %2, ale PD je medzi 0 a 1.</translation>
</message>
<message>
<source>Row %1 has %2 in "%3", which must be %4.</source>
<translation>Riadok %1 má v „%3“ hodnotu %2, no musí to byť %4.</translation>
</message>
<message>
<source>Row %1 has a negative number of days in "%2".</source>
<translation>Riadok %1 má v „%2“ záporný počet dní.</translation>
</message>
<message>
<source>Row %1 has no month in "%2".</source>
<translation>Riadok %1 nemá mesiac v „%2“.</translation>
</message>
<message>
<source>Row %1 has no rate in "%2".</source>
<translation>Riadok %1 nemá sadzbu v „%2“.</translation>
</message>
<message>
<source>Row %1 has no value in "%2".</source>
<translation>Riadok %1 nemá hodnotu v „%2“.</translation>
</message>
<message>
<source>Row %1 has no weight in column "%2". Give every row a weight of 0 or more.</source>
<translation>Riadok %1 nemá váhu v stĺpci „%2“. Dajte každému riadku váhu 0 alebo viac.</translation>
</message>
<message>
<source>Row %1 has the negative weight %2 in column "%3". A weight counts loans, so it must be 0 or more.</source>
<translation>Riadok %1 má v stĺpci „%3“ zápornú váhu %2. Váha je počet úverov, takže musí byť 0 alebo viac.</translation>
</message>
<message>
<source>Row %1 is %2 days past due, and the history has no such loan.</source>
<translation>Riadok %1 má počet dní omeškania %2 a história taký úver neobsahuje.</translation>
</message>
<message>
<source>Row %1 is a default with no balance. Give the debt at default, before any write-off.</source>
<translation>Riadok %1 je zlyhanie bez zostatku. Uveďte dlh pri zlyhaní, pred odpisom.</translation>
</message>
<message>
<source>Row %1 of column "%2" is not valid text. The file is damaged, or in another encoding (--encoding).</source>
<translation>Riadok %1 stĺpca „%2“ nie je platný text. Súbor je poškodený alebo má iné kódovanie (--encoding).</translation>
</message>
<message>
<source>Row %1 of the counts has no score or bin of this model, or impossible numbers of loans.</source>
<translation>Riadok %1 počtov nemá skóre ani bin tohto modelu alebo má neplatné počty úverov.</translation>
</message>
<message>
<source>Row %1 of the file has no names in it, so it cannot be the header.</source>
<translation>Riadok %1 súboru neobsahuje žiadne názvy, takže nemôže byť hlavičkou.</translation>
</message>
<message>
<source>Row %1 of the outputs names no test record in "%2", or one that came before.</source>
<translation>Riadok %1 výstupov neuvádza v „%2“ žiadny testovací záznam, alebo uvádza taký, ktorý už bol.</translation>
</message>
<message>
<source>Row %1 of the sheet has a value to the right of the table's last column.</source>
<translation>Riadok %1 hárka má hodnotu napravo od posledného stĺpca tabuľky.</translation>
</message>
<message>
<source>Rows</source>
<translation>Riadky</translation>
</message>
<message>
<source>Rows %1 and %2 are of the same loan at the same time. Remove one of them.</source>
<translation>Riadky %1 a %2 patria tomu istému úveru v tom istom čase. Jeden z nich odstráňte.</translation>
</message>
<message>
<source>Rows %1 and %2 give one case two debts. Give the debt at default on each of its rows.</source>
<translation>Riadky %1 a %2 uvádzajú pre jeden prípad dva dlhy. V každom jeho riadku uveďte dlh pri zlyhaní.</translation>
</message>
<message>
<source>Rows in no period, since they have no value in %1: %2.</source>
<translation>Riadky bez obdobia, lebo nemajú hodnotu v %1: %2.</translation>
</message>
<message>
<source>Rows left out</source>
<translation>Vynechané riadky</translation>
</message>
<message>
<source>Rows left out as indeterminate: %1.</source>
<translation>Riadky vynechané ako neurčité: %1.</translation>
</message>
<message>
<source>Rows left out because they are in no sample: %1.</source>
<translation>Riadky vynechané, lebo nepatria do žiadnej vzorky: %1.</translation>
</message>
<message>
<source>Rows left out because they follow their loan's default: %1.</source>
<translation>Riadky vynechané, lebo nasledujú po zlyhaní svojho úveru: %1.</translation>
</message>
<message>
<source>Rows left out because they have no date: %1.</source>
<translation>Riadky vynechané pre chýbajúci dátum: %1.</translation>
</message>
<message>
<source>Rows left out because they have no target: %1.</source>
<translation>Riadky vynechané pre chýbajúci cieľ: %1.</translation>
</message>
<message>
<source>Rows left out because they have no value in %1: %2.</source>
<translation>Riadky vynechané pre chýbajúcu hodnotu v %1: %2.</translation>
</message>
<message>
<source>Rows left out because they lack a value: %1.</source>
<translation>Riadky vynechané pre chýbajúcu hodnotu: %1.</translation>
</message>
<message>
<source>Rows left out because they lack the class or a variable: %1.</source>
<translation>Riadky vynechané pre chýbajúcu triedu alebo premennú: %1.</translation>
</message>
<message>
<source>Rows left out by the project's filters: %1.</source>
<translation>Riadky vynechané filtrami projektu: %1.</translation>
</message>
<message>
<source>Rows of the sample "%1" whose borrower is also in the training sample: %2.</source>
<translation>Riadky vzorky „%1“, ktorých dlžník je aj v trénovacej vzorke: %2.</translation>
</message>
<message>
<source>Rows priced at over 100% a year: %1. Such loans raise the loading for all, so leave out those that would be refused.</source>
<translation>Riadky s cenou nad 100% ročne: %1. Takéto úvery zvyšujú prirážku pre všetkých, preto vynechajte tie, ktoré by boli zamietnuté.</translation>
</message>
<message>
<source>Rows that count as neither good nor bad, since their outcome is missing or indeterminate: %1.</source>
<translation>Riadky, ktoré sa nepočítajú ako dobré ani zlé, lebo ich výsledok chýba alebo je neurčitý: %1.</translation>
</message>
<message>
<source>Rows with no probabilities, and so no decision: %1.</source>
<translation>Riadky bez pravdepodobností, a teda bez rozhodnutia: %1.</translation>
</message>
<message>
<source>Rules</source>
<translation>Pravidlá</translation>
</message>
<message>
<source>Run on %1.</source>
<translation>Vstupy: %1.</translation>
</message>
<message>
<source>Run one analysis on any table. Alone, it lists them.</source>
<translation>Spustiť jednu analýzu na ľubovoľnej tabuľke. Bez argumentov vypíše ich zoznam.</translation>
</message>
<message>
<source>SHA-256</source>
<translation>SHA-256</translation>
</message>
<message>
<source>SHA-256 of the calibration data</source>
<translation>SHA-256 kalibračných dát</translation>
</message>
<message>
<source>SHA-256 of the data</source>
<translation>SHA-256 dát</translation>
</message>
<message>
<source>SHA-256 of the validation data</source>
<translation>SHA-256 validačných dát</translation>
</message>
<message>
<source>SQL</source>
<translation>SQL</translation>
</message>
<message>
<source>SQL and C</source>
<translation>SQL a C</translation>
</message>
<message>
<source>SQLite file…</source>
<translation>Súbor SQLite…</translation>
</message>
<message>
<source>Sale price</source>
<translation>Predajná cena</translation>
</message>
<message>
<source>Sale price over fair value</source>
<translation>Predajná cena k reálnej hodnote</translation>
</message>
<message>
<source>Sales</source>
<translation>Tržby</translation>
</message>
<message>
<source>Sample</source>
<translation>Vzorka</translation>
</message>
<message>
<source>Sample column</source>
<translation>Stĺpec vzorky</translation>
</message>
<message>
<source>Samples</source>
<translation>Vzorky</translation>
</message>
<message>
<source>Sampling</source>
<translation>Vzorkovanie</translation>
</message>
<message>
<source>Save &amp;as…</source>
<translation>Uložiť &amp;ako…</translation>
</message>
<message>
<source>Save as Excel…</source>
<translation>Uložiť ako Excel…</translation>
</message>
<message>
<source>Save as HTML…</source>
<translation>Uložiť ako HTML…</translation>
</message>
<message>
<source>Save as PDF…</source>
<translation>Uložiť ako PDF…</translation>
</message>
<message>
<source>Save chart</source>
<translation>Uložiť graf</translation>
</message>
<message>
<source>Save chart as…</source>
<translation>Uložiť graf ako…</translation>
</message>
<message>
<source>Save table</source>
<translation>Uložiť tabuľku</translation>
</message>
<message>
<source>Save table as CSV…</source>
<translation>Uložiť tabuľku ako CSV…</translation>
</message>
<message>
<source>Save the changes to "%1"?</source>
<translation>Uložiť zmeny v „%1“?</translation>
</message>
<message>
<source>Save the figures of each loan</source>
<translation>Uložiť hodnoty každého úveru</translation>
</message>
<message>
<source>Save the loans</source>
<translation>Uložiť úvery</translation>
</message>
<message>
<source>Save the loans…</source>
<translation>Uložiť úvery…</translation>
</message>
<message>
<source>Save the project</source>
<translation>Uložiť projekt</translation>
</message>
<message>
<source>Save the report</source>
<translation>Uložiť správu</translation>
</message>
<message>
<source>Save the result</source>
<translation>Uložiť výsledok</translation>
</message>
<message>
<source>Save the scores</source>
<translation>Uložiť skóre</translation>
</message>
<message>
<source>Saved</source>
<translation>Uložené</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>Uložené: %1.</translation>
</message>
<message>
<source>Saved against recomputed</source>
<translation>Uložené oproti prepočítanému</translation>
</message>
<message>
<source>Saved analyses</source>
<translation>Uložené analýzy</translation>
</message>
<message>
<source>Save…</source>
<translation>Uložiť…</translation>
</message>
<message>
<source>Scale</source>
<translation>Škála</translation>
</message>
<message>
<source>Scale by</source>
<translation>Škálovanie</translation>
</message>
<message>
<source>Scale either by odds or over a range, not both.</source>
<translation>Škálujte buď podľa šance, alebo na rozsah, nie oboma spôsobmi.</translation>
</message>
<message>
<source>Scenarios</source>
<translation>Scenáre</translation>
</message>
<message>
<source>Score</source>
<translation>Skóre</translation>
</message>
<message>
<source>Score a file…</source>
<translation>Skórovať súbor…</translation>
</message>
<message>
<source>Score and verify</source>
<translation>Skórovanie a overenie</translation>
</message>
<message>
<source>Score at even odds</source>
<translation>Skóre pri šanci 1:1</translation>
</message>
<message>
<source>Score distributions</source>
<translation>Rozdelenia skóre</translation>
</message>
<message>
<source>Score new records with a project's frozen model.</source>
<translation>Skórovať nové záznamy zmrazeným modelom projektu.</translation>
</message>
<message>
<source>Score new records with the champion, or check a pack and what production made of its test records.</source>
<translation>Skórujte nové záznamy šampiónom alebo skontrolujte balík a to, čo produkcia vypočítala z jeho testovacích záznamov.</translation>
</message>
<message>
<source>Score test</source>
<translation>Skórový test</translation>
</message>
<message>
<source>Scorecard</source>
<translation>Skórkarta</translation>
</message>
<message>
<source>Scorecard for %1</source>
<translation>Skórkarta pre %1</translation>
</message>
<message>
<source>Scored</source>
<translation>Skórované</translation>
</message>
<message>
<source>Scores</source>
<translation>Skóre</translation>
</message>
<message>
<source>Scorewright</source>
<translation>Scorewright</translation>
</message>
<message>
<source>Scorewright %1
A workbench for credit risk models. Free software, under the GNU GPL, version 3 or later.

Example data:</source>
<translation>Scorewright %1
Pracovné prostredie pre modely kreditného rizika. Slobodný softvér pod licenciou GNU GPL, verzia 3 alebo novšia.

Ukážkové dáta:</translation>
</message>
<message>
<source>Scree plot</source>
<translation>Sutinový graf</translation>
</message>
<message>
<source>Screening</source>
<translation>Predvýber</translation>
</message>
<message>
<source>Screening needs at least two candidate variables.</source>
<translation>Predvýber vyžaduje aspoň dve kandidátske premenné.</translation>
</message>
<message>
<source>Screening needs the project's data, which is not loaded.</source>
<translation>Predvýber vyžaduje dáta projektu, ktoré nie sú načítané.</translation>
</message>
<message>
<source>Search levels</source>
<translation>Hľadať úrovne</translation>
</message>
<message>
<source>Search variables</source>
<translation>Hľadať premenné</translation>
</message>
<message>
<source>Second order</source>
<translation>Druhý rád</translation>
</message>
<message>
<source>Sections</source>
<translation>Sekcie</translation>
</message>
<message>
<source>Sections to leave out, such as steps,other-variables.</source>
<translation>Sekcie, ktoré sa vynechajú, napr. steps,other-variables.</translation>
</message>
<message>
<source>See who changes grade…</source>
<translation>Zobraziť, kto mení stupeň…</translation>
</message>
<message>
<source>Seed</source>
<translation>Seed</translation>
</message>
<message>
<source>Segment</source>
<translation>Segment</translation>
</message>
<message>
<source>Select a boundary or a grade first.</source>
<translation>Najprv vyberte hranicu alebo stupeň.</translation>
</message>
<message>
<source>Select at least two bins to merge.</source>
<translation>Na zlúčenie vyberte aspoň dva biny.</translation>
</message>
<message>
<source>Select the next boundary</source>
<translation>Vybrať ďalšiu hranicu</translation>
</message>
<message>
<source>Select the next cut</source>
<translation>Vybrať ďalší rez</translation>
</message>
<message>
<source>Select the previous boundary</source>
<translation>Vybrať predchádzajúcu hranicu</translation>
</message>
<message>
<source>Select the previous cut</source>
<translation>Vybrať predchádzajúci rez</translation>
</message>
<message>
<source>Select this bin</source>
<translation>Vybrať tento bin</translation>
</message>
<message>
<source>Selected variables:</source>
<translation>Vybrané premenné:</translation>
</message>
<message>
<source>Selecting variables</source>
<translation>Výber premenných</translation>
</message>
<message>
<source>Selection</source>
<translation>Výber</translation>
</message>
<message>
<source>Sensitivity: the share of bads that are refused.</source>
<translation>Senzitivita: podiel zlých úverov, ktoré sú zamietnuté.</translation>
</message>
<message>
<source>Separator</source>
<translation>Oddeľovač</translation>
</message>
<message>
<source>Setting</source>
<translation>Nastavenie</translation>
</message>
<message>
<source>Setting the pages</source>
<translation>Sadzba strán</translation>
</message>
<message>
<source>Settings</source>
<translation>Nastavenia</translation>
</message>
<message>
<source>Shape</source>
<translation>Tvar</translation>
</message>
<message>
<source>Share</source>
<translation>Podiel</translation>
</message>
<message>
<source>Share of each bin</source>
<translation>Podiel každého binu</translation>
</message>
<message>
<source>Share of loans</source>
<translation>Podiel úverov</translation>
</message>
<message>
<source>Share of the class</source>
<translation>Podiel z triedy</translation>
</message>
<message>
<source>Share of variance</source>
<translation>Podiel rozptylu</translation>
</message>
<message>
<source>Shares of the bins</source>
<translation>Podiely binov</translation>
</message>
<message>
<source>Sheet</source>
<translation>Hárok</translation>
</message>
<message>
<source>Shift</source>
<translation>Posun</translation>
</message>
<message>
<source>Shift in points</source>
<translation>Posun v bodoch</translation>
</message>
<message>
<source>Shift in the mean score</source>
<translation>Posun priemerného skóre</translation>
</message>
<message>
<source>Shift in the mean score, by variable</source>
<translation>Posun priemerného skóre podľa premennej</translation>
</message>
<message>
<source>Shifted</source>
<translation>Posunutá</translation>
</message>
<message>
<source>Short debt</source>
<translation>Krátkodobý dlh</translation>
</message>
<message>
<source>Show</source>
<translation>Zobraziť</translation>
</message>
<message>
<source>Show WoE in place of the bad rate</source>
<translation>Zobraziť WoE namiesto miery zlých</translation>
</message>
<message>
<source>Show all columns</source>
<translation>Zobraziť všetky stĺpce</translation>
</message>
<message>
<source>Show only variables beyond a limit of that figure, such as &gt; 0.1 or &lt; 5%.</source>
<translation>Zobraziť len premenné za limitom tohto ukazovateľa, napr. &gt; 0.1 alebo &lt; 5%.</translation>
</message>
<message>
<source>Show the figures of each row, in place of the summary.</source>
<translation>Zobraziť hodnoty každého riadka namiesto súhrnu.</translation>
</message>
<message>
<source>Show the variable</source>
<translation>Zobraziť premennú</translation>
</message>
<message>
<source>Sigmoid</source>
<translation>Sigmoida</translation>
</message>
<message>
<source>Simulated with known parameters. No loan in it is real.</source>
<translation>Simulované so známymi parametrami. Žiadny úver v ňom nie je skutočný.</translation>
</message>
<message>
<source>Simulating</source>
<translation>Simulácia</translation>
</message>
<message>
<source>Single loans (--rows) need a table of them (--data).</source>
<translation>Jednotlivé úvery (--rows) vyžadujú ich tabuľku (--data).</translation>
</message>
<message>
<source>Slope</source>
<translation>Sklon</translation>
</message>
<message>
<source>So far</source>
<translation>Kumulatívne</translation>
</message>
<message>
<source>Some cells are decided by hand, but their bands move with the model. Fix them (--pd-cuts, --external-cuts).</source>
<translation>O niektorých bunkách sa rozhodlo ručne, ale ich pásma sa menia s modelom. Zafixujte ich (--pd-cuts, --external-cuts).</translation>
</message>
<message>
<source>Source</source>
<translation>Zdroj</translation>
</message>
<message>
<source>Source of the PD</source>
<translation>Zdroj PD</translation>
</message>
<message>
<source>Spearman</source>
<translation>Spearman</translation>
</message>
<message>
<source>Special values</source>
<translation>Špeciálne hodnoty</translation>
</message>
<message>
<source>Specificity: the share of goods that are accepted.</source>
<translation>Špecificita: podiel dobrých úverov, ktoré sú schválené.</translation>
</message>
<message>
<source>Spiegelhalter p</source>
<translation>Spiegelhalterovo p</translation>
</message>
<message>
<source>Spiegelhalter z</source>
<translation>Spiegelhalterovo z</translation>
</message>
<message>
<source>Split</source>
<translation>Rozdeliť</translation>
</message>
<message>
<source>Split at the best place</source>
<translation>Rozdeliť na najlepšom mieste</translation>
</message>
<message>
<source>Squared error of the curve</source>
<translation>Kvadratická chyba krivky</translation>
</message>
<message>
<source>Squared error of the grades</source>
<translation>Kvadratická chyba stupňov</translation>
</message>
<message>
<source>Stability</source>
<translation>Stabilita</translation>
</message>
<message>
<source>Stability needs something to compare with. Choose a period.</source>
<translation>Stabilita vyžaduje niečo na porovnanie. Vyberte obdobie.</translation>
</message>
<message>
<source>Stability of %1</source>
<translation>Stabilita: %1</translation>
</message>
<message>
<source>Stability of the variables</source>
<translation>Stabilita premenných</translation>
</message>
<message>
<source>Stage</source>
<translation>Fáza</translation>
</message>
<message>
<source>Start</source>
<translation>Na začiatku</translation>
</message>
<message>
<source>Start of the window</source>
<translation>Začiatok okna</translation>
</message>
<message>
<source>Status</source>
<translation>Stav</translation>
</message>
<message>
<source>Std. dev.</source>
<translation>Štd. odch.</translation>
</message>
<message>
<source>Std. error</source>
<translation>Štd. chyba</translation>
</message>
<message>
<source>Std. error of VaR</source>
<translation>Štd. chyba VaR</translation>
</message>
<message>
<source>Std. error of shortfall</source>
<translation>Štd. chyba ES</translation>
</message>
<message>
<source>Step</source>
<translation>Krok</translation>
</message>
<message>
<source>Steps</source>
<translation>Kroky</translation>
</message>
<message>
<source>Steps chart</source>
<translation>Graf krokov</translation>
</message>
<message>
<source>Steps of the curve</source>
<translation>Kroky krivky</translation>
</message>
<message>
<source>Steps of the selection</source>
<translation>Kroky výberu</translation>
</message>
<message>
<source>Steps. Click one to take its model.</source>
<translation>Kroky. Kliknutím na krok použijete jeho model.</translation>
</message>
<message>
<source>Stepwise</source>
<translation>Kroková</translation>
</message>
<message>
<source>Stop using it</source>
<translation>Prestať používať</translation>
</message>
<message>
<source>Stop using the bank's master scale</source>
<translation>Prestať používať ratingovú škálu banky</translation>
</message>
<message>
<source>Stopped before the results were up to date</source>
<translation>Zastavené pred aktualizáciou výsledkov</translation>
</message>
<message>
<source>Strategy curve</source>
<translation>Strategická krivka</translation>
</message>
<message>
<source>Strongest</source>
<translation>Najsilnejšia</translation>
</message>
<message>
<source>Student's t</source>
<translation>Studentovo t</translation>
</message>
<message>
<source>Such as</source>
<translation>Napríklad</translation>
</message>
<message>
<source>Such as UTF-8, UTF-16 or windows-1250.</source>
<translation>Napr. UTF-8, UTF-16 alebo windows-1250.</translation>
</message>
<message>
<source>Summary and findings</source>
<translation>Zhrnutie a zistenia</translation>
</message>
<message>
<source>Swap set against today's policy</source>
<translation>Swap set oproti dnešnej politike</translation>
</message>
<message>
<source>Swapped in</source>
<translation>Novo schválení</translation>
</message>
<message>
<source>Swapped out</source>
<translation>Novo zamietnutí</translation>
</message>
<message>
<source>Swing</source>
<translation>Výkyv</translation>
</message>
<message>
<source>Swing, of RWA</source>
<translation>Výkyv z RWA</translation>
</message>
<message>
<source>T&amp;utorial</source>
<translation>&amp;Návod</translation>
</message>
<message>
<source>Table</source>
<translation>Tabuľka</translation>
</message>
<message>
<source>Table or query</source>
<translation>Tabuľka alebo dopyt</translation>
</message>
<message>
<source>Taiwanese credit cards</source>
<translation>Taiwanské kreditné karty</translation>
</message>
<message>
<source>Take all</source>
<translation>Vziať všetky</translation>
</message>
<message>
<source>Take bins from</source>
<translation>Prevziať biny z</translation>
</message>
<message>
<source>Take bins from %1</source>
<translation>Prevziať biny z %1</translation>
</message>
<message>
<source>Take bins from another project…</source>
<translation>Prevziať biny z iného projektu…</translation>
</message>
<message>
<source>Take out missing and special values</source>
<translation>Vyčleniť chýbajúce a špeciálne hodnoty</translation>
</message>
<message>
<source>Take the model of step %1</source>
<translation>Použiť model z kroku %1</translation>
</message>
<message>
<source>Takes the collateral from the loss in default. Taking it from the mean loss understates.</source>
<translation>Odpočítava zabezpečenie od straty pri zlyhaní. Odpočet od priemernej straty rezervu podhodnocuje.</translation>
</message>
<message>
<source>Target</source>
<translation>Cieľ</translation>
</message>
<message>
<source>Target: %1</source>
<translation>Cieľ: %1</translation>
</message>
<message>
<source>Target: %1 is bad</source>
<translation>Cieľ: %1 je zlý</translation>
</message>
<message>
<source>Target: %1 is good</source>
<translation>Cieľ: %1 je dobrý</translation>
</message>
<message>
<source>Target: %1 is indeterminate</source>
<translation>Cieľ: %1 je neurčitý</translation>
</message>
<message>
<source>Tenths of the loans, from safest to riskiest</source>
<translation>Desatiny úverov od najbezpečnejších po najrizikovejšie</translation>
</message>
<message>
<source>Term</source>
<translation>Člen</translation>
</message>
<message>
<source>Term cuts</source>
<translation>Rezy splatnosti</translation>
</message>
<message>
<source>Term in months</source>
<translation>Splatnosť v mesiacoch</translation>
</message>
<message>
<source>Term to plot</source>
<translation>Člen do grafu</translation>
</message>
<message>
<source>Terms</source>
<translation>Členy</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test a frozen model, or a score or PD made elsewhere.</source>
<translation>Otestovať zmrazený model alebo skóre či PD vytvorené inde.</translation>
</message>
<message>
<source>Test on</source>
<translation>Testovať na</translation>
</message>
<message>
<source>Test on: %1</source>
<translation>Testovať na: %1</translation>
</message>
<message>
<source>Test records scored again</source>
<translation>Znova skórované testovacie záznamy</translation>
</message>
<message>
<source>Test share</source>
<translation>Podiel testu</translation>
</message>
<message>
<source>Tested</source>
<translation>Testované</translation>
</message>
<message>
<source>Testing each variable's removal</source>
<translation>Testovanie odstránenia každej premennej</translation>
</message>
<message>
<source>Tests</source>
<translation>Testy</translation>
</message>
<message>
<source>Tests of each grade</source>
<translation>Testy jednotlivých stupňov</translation>
</message>
<message>
<source>Tests of the moves</source>
<translation>Testy presunov</translation>
</message>
<message>
<source>Tests whether the losses of random groups of loans are normal, as economic capital assumes.</source>
<translation>Testuje, či sú straty náhodných skupín úverov normálne, ako predpokladá ekonomický kapitál.</translation>
</message>
<message>
<source>Tests whether the number's mean differs between the levels.</source>
<translation>Testuje, či sa priemer číselnej premennej líši medzi úrovňami.</translation>
</message>
<message>
<source>Tests whether the number's ranks differ between the levels.</source>
<translation>Testuje, či sa poradia číselnej premennej líšia medzi úrovňami.</translation>
</message>
<message>
<source>That grade is gone.</source>
<translation>Tento stupeň už neexistuje.</translation>
</message>
<message>
<source>That project has no bins for any unlocked variable of this one.</source>
<translation>Ten projekt nemá biny pre žiadnu nezamknutú premennú tohto projektu.</translation>
</message>
<message>
<source>The AUC of the grades at the first validation, for the ECB's test.</source>
<translation>AUC stupňov pri prvej validácii, pre test ECB.</translation>
</message>
<message>
<source>The AUC of the grades has fallen to %1 from %2 (the ECB's test: %3), but within the tolerance.</source>
<translation>AUC stupňov klesla na %1 z hodnoty %2 (test ECB: %3), ale je v tolerancii.</translation>
</message>
<message>
<source>The AUC of the grades is %1, against an initial %2 (the ECB's test: %3).</source>
<translation>AUC stupňov je %1 oproti počiatočnej hodnote %2 (test ECB: %3).</translation>
</message>
<message>
<source>The CSV file to write: one row for each input row, in order.</source>
<translation>Súbor CSV, ktorý sa zapíše: jeden riadok na každý vstupný, v rovnakom poradí.</translation>
</message>
<message>
<source>The ECB's Herfindahl index: 0 if all grades hold the same share, and 1 if one holds everything.</source>
<translation>Herfindahlov index podľa ECB: 0, ak majú všetky stupne rovnaký podiel, a 1, ak jeden obsahuje všetko.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the AUC of the grades has fallen.</source>
<translation>Test ECB. Malá hodnota znamená, že AUC stupňov klesla.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the PD is too low.</source>
<translation>Test ECB. Malá hodnota znamená, že PD je príliš nízka.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the loans have crowded into fewer grades.</source>
<translation>Test ECB. Malá hodnota znamená, že sa úvery sústredili do menšieho počtu stupňov.</translation>
</message>
<message>
<source>The Gini has fallen to %1 from %2 (%3), by more than chance explains.</source>
<translation>Gini klesol na %1 z %2 (%3), viac, než vysvetľuje náhoda.</translation>
</message>
<message>
<source>The Gini is %1 against %2 (%3), but so few loans cannot tell that from chance.</source>
<translation>Gini je %1 oproti %2 (%3), ale pri tak malom počte úverov to nemožno odlíšiť od náhody.</translation>
</message>
<message>
<source>The Gini is %1 against %2 (%3), which is within the tolerance.</source>
<translation>Gini je %1 oproti %2 (%3), čo je v tolerancii.</translation>
</message>
<message>
<source>The Gini lies clearly below the overall one in these segments: %1.</source>
<translation>Gini je zreteľne pod celkovým v týchto segmentoch: %1.</translation>
</message>
<message>
<source>The Gini of the scores less that of the grades.</source>
<translation>Gini skóre mínus Gini stupňov.</translation>
</message>
<message>
<source>The PD at which the next grade begins.</source>
<translation>PD, pri ktorej sa začína ďalší stupeň.</translation>
</message>
<message>
<source>The PD does not fall as the score rises. A higher score must be safer.</source>
<translation>PD s rastúcim skóre neklesá. Vyššie skóre musí byť bezpečnejšie.</translation>
</message>
<message>
<source>The PD is the same on both sides of the lower boundary of these grades, as under a floor: %1. Only the score tells them from the next, so consider joining them.</source>
<translation>PD je na oboch stranách dolnej hranice týchto stupňov rovnaká, ako pri minime PD: %1. Od ďalšieho ich odlišuje len skóre, preto zvážte ich spojenie.</translation>
</message>
<message>
<source>The PD of grade "%1" is %2, outside its bounds of %3 and %4.</source>
<translation>PD stupňa „%1“ je %2, mimo jeho hraníc %3 a %4.</translation>
</message>
<message>
<source>The PD that every loan of the grade is given.</source>
<translation>PD, ktorú dostane každý úver v stupni.</translation>
</message>
<message>
<source>The PDF could not be made.</source>
<translation>PDF sa nepodarilo vytvoriť.</translation>
</message>
<message>
<source>The PDs are out of order: grade "%1" has %2, which is not above the %3 of "%4".</source>
<translation>PD nie sú v správnom poradí: stupeň „%1“ má %2, čo nie je viac než %3 v stupni „%4“.</translation>
</message>
<message>
<source>The PDs are too high: the bad rate is %1, against a mean PD of %2.</source>
<translation>PD sú príliš vysoké: miera zlých je %1 oproti priemernej PD %2.</translation>
</message>
<message>
<source>The PDs are too low: the bad rate is %1, against a mean PD of %2 (Jeffreys: %3).</source>
<translation>PD sú príliš nízke: miera zlých je %1 oproti priemernej PD %2 (Jeffreys: %3).</translation>
</message>
<message>
<source>The PSI is against the first period, and the Gini ranks the bins as that period did.</source>
<translation>PSI sa počíta voči prvému obdobiu a Gini radí biny tak ako toto obdobie.</translation>
</message>
<message>
<source>The PSI of any column by period and, with outcomes, its IV and Gini.</source>
<translation>PSI ľubovoľného stĺpca podľa obdobia a s výsledkami aj jeho IV a Gini.</translation>
</message>
<message>
<source>The amount lent, for bands.</source>
<translation>Požičaná suma, pre pásma.</translation>
</message>
<message>
<source>The amount lent.</source>
<translation>Požičaná suma.</translation>
</message>
<message>
<source>The analyst's notes</source>
<translation>Poznámky analytika</translation>
</message>
<message>
<source>The analyst's notes, for the report.</source>
<translation>Poznámky analytika do správy.</translation>
</message>
<message>
<source>The assets at the horizon</source>
<translation>Aktíva na konci horizontu</translation>
</message>
<message>
<source>The bad rate of %1 is in line with the mean PD of %2 (Jeffreys: %3).</source>
<translation>Miera zlých %1 zodpovedá priemernej PD %2 (Jeffreys: %3).</translation>
</message>
<message>
<source>The bad rate of %1 is not held against the PD of %2: %3.</source>
<translation>Miera zlých %1 sa neposudzuje voči PD %2: %3.</translation>
</message>
<message>
<source>The bad rate of the worst loans as a multiple of the mean bad rate.</source>
<translation>Miera zlých medzi najhoršími úvermi ako násobok priemernej miery zlých.</translation>
</message>
<message>
<source>The bad rates of grades %1 and %2 do not differ at the 5% level.</source>
<translation>Miery zlých v stupňoch %1 a %2 sa na hladine 5 % nelíšia.</translation>
</message>
<message>
<source>The bad rates stray from the PDs in these grades: %1 (Hosmer–Lemeshow: %2).</source>
<translation>Miery zlých sa odchyľujú od PD v týchto stupňoch: %1 (Hosmer-Lemeshow: %2).</translation>
</message>
<message>
<source>The bands take at most %1 cuts, and each only once.</source>
<translation>Počet rezov pásiem môže byť najviac %1 a žiadny sa nesmie opakovať.</translation>
</message>
<message>
<source>The bank's master scale fixes the grades. Change that scale, or stop using it.</source>
<translation>Stupne určuje ratingová škála banky. Zmeňte túto škálu alebo ju prestaňte používať.</translation>
</message>
<message>
<source>The bank's scale</source>
<translation>Škála banky</translation>
</message>
<message>
<source>The bank's scale gives these grades a PD below the floor, which it keeps: %1.</source>
<translation>Škála banky dáva týmto stupňom PD pod dolnou hranicou a tá sa ponecháva: %1.</translation>
</message>
<message>
<source>The best possible score, when scaling by range.</source>
<translation>Najlepšie možné skóre pri škálovaní na rozsah.</translation>
</message>
<message>
<source>The best scores have no bads, and so a PD of 0. Set a floor (--floor).</source>
<translation>Najlepšie skóre nemajú žiadne zlé úvery, a teda majú PD 0. Nastavte minimum (--floor).</translation>
</message>
<message>
<source>The binning options do not reach variables with bins or constraints of their own: %1. --rebin frees bins that are not locked.</source>
<translation>Voľby binovania sa netýkajú premenných s vlastnými binmi alebo obmedzeniami: %1. --rebin uvoľní biny, ktoré nie sú zamknuté.</translation>
</message>
<message>
<source>The binomial test with an asset correlation of %1.</source>
<translation>Binomický test s koreláciou aktív %1.</translation>
</message>
<message>
<source>The bins do not suit the variable's type.</source>
<translation>Biny nezodpovedajú typu premennej.</translation>
</message>
<message>
<source>The bins of greatest IV for one column, or your own, with WoE, Gini and KS.</source>
<translation>Biny s najväčšou IV pre jeden stĺpec alebo vaše vlastné, s WoE, Gini a KS.</translation>
</message>
<message>
<source>The bins set the best class against all others.</source>
<translation>Biny stavajú najlepšiu triedu proti všetkým ostatným.</translation>
</message>
<message>
<source>The bins' cuts. By default, tenths of the first period.</source>
<translation>Rezy binov. Predvolene desatiny prvého obdobia.</translation>
</message>
<message>
<source>The boundaries are as proposed.</source>
<translation>Hranice zodpovedajú návrhu.</translation>
</message>
<message>
<source>The boundaries must be fewer than %1 different scores.</source>
<translation>Hranice musia byť rôzne skóre v počte menšom než %1.</translation>
</message>
<message>
<source>The boundaries were set by hand.</source>
<translation>Hranice boli nastavené ručne.</translation>
</message>
<message>
<source>The bureau score cannot be used in scoring (--combine). %1</source>
<translation>Skóre registra nemožno použiť pri skórovaní (--combine). %1</translation>
</message>
<message>
<source>The bureau score is not among the scorecard's inputs.</source>
<translation>Skóre registra nie je medzi vstupmi skórkarty.</translation>
</message>
<message>
<source>The calibration data has no outcomes in "%1".</source>
<translation>Kalibračné dáta nemajú v „%1“ žiadne výsledky.</translation>
</message>
<message>
<source>The calibration or the grades are impossible.</source>
<translation>Kalibrácia alebo stupne sú neplatné.</translation>
</message>
<message>
<source>The capital for each unit of exposure.</source>
<translation>Kapitál na jednotku expozície.</translation>
</message>
<message>
<source>The cell %1 cannot be both accepted and refused.</source>
<translation>Bunka %1 nemôže byť zároveň schválená aj zamietnutá.</translation>
</message>
<message>
<source>The cell's bad rate over the mean own PD of its row.</source>
<translation>Miera zlých v bunke delená priemernou vlastnou PD jej riadka.</translation>
</message>
<message>
<source>The cells of the bureau matrix do not match its bands.</source>
<translation>Bunky matice registra nezodpovedajú jej pásmam.</translation>
</message>
<message>
<source>The chains have not mixed well for the marked terms. Take more draws (--draws).</source>
<translation>Reťazce sa pri označených členoch dobre nepremiešali. Použite viac ťahov (--draws).</translation>
</message>
<message>
<source>The champion cannot be removed. Make another model the champion first.</source>
<translation>Šampióna nemožno odstrániť. Najprv určte za šampióna iný model.</translation>
</message>
<message>
<source>The champion is not among the models.</source>
<translation>Šampión nie je medzi modelmi.</translation>
</message>
<message>
<source>The chance of so many bads or more, if the PD is right and loans are independent.</source>
<translation>Pravdepodobnosť takého alebo vyššieho počtu zlých, ak je PD správna a úvery sú nezávislé.</translation>
</message>
<message>
<source>The chance that a good outscores a bad, with ties counting half.</source>
<translation>Pravdepodobnosť, že dobrý úver má vyššie skóre než zlý; zhody sa počítajú polovicou.</translation>
</message>
<message>
<source>The change in the log-odds of bad for each point.</source>
<translation>Zmena log-šance zlého úveru na jeden bod.</translation>
</message>
<message>
<source>The chosen cut-off</source>
<translation>Zvolený cut-off</translation>
</message>
<message>
<source>The chosen sample (--on) needs a good and a bad.</source>
<translation>Zvolená vzorka (--on) potrebuje dobrý aj zlý úver.</translation>
</message>
<message>
<source>The class "%1" has no loans among those judged.</source>
<translation>Trieda „%1“ nemá medzi hodnotenými žiadne úvery.</translation>
</message>
<message>
<source>The class "%1" has no loans to learn from. Leave it out (--levels), or join it with a neighbour.</source>
<translation>Trieda „%1“ nemá úvery, z ktorých by sa dalo učiť. Vynechajte ju (--levels) alebo ju spojte so susednou.</translation>
</message>
<message>
<source>The clipboard holds no text. Copy a range of cells, with its header, and paste again.</source>
<translation>Schránka neobsahuje text. Skopírujte rozsah buniek aj s hlavičkou a prilepte znova.</translation>
</message>
<message>
<source>The coefficient of variation of the grades' shares at the first validation.</source>
<translation>Variačný koeficient podielov stupňov pri prvej validácii.</translation>
</message>
<message>
<source>The coefficient of variation of the grades' shares.</source>
<translation>Variačný koeficient podielov stupňov.</translation>
</message>
<message>
<source>The coefficient. On WoE it should be negative, and is -1 for a variable alone.</source>
<translation>Koeficient. Pri WoE má byť záporný a pre samotnú premennú je -1.</translation>
</message>
<message>
<source>The column by which the monitoring query counts. By default, the project's date.</source>
<translation>Stĺpec, podľa ktorého monitorovací dopyt počíta. Predvolene dátum projektu.</translation>
</message>
<message>
<source>The column of each loan's class, such as standard, watch, doubtful and loss.</source>
<translation>Stĺpec s triedou každého úveru, napr. štandardný, sledovaný, pochybný a stratový.</translation>
</message>
<message>
<source>The column that tells goods from bads.</source>
<translation>Stĺpec, ktorý odlišuje dobré úvery od zlých.</translation>
</message>
<message>
<source>The column that tells which rows are of one loan.</source>
<translation>Stĺpec, ktorý určuje, ktoré riadky patria k jednému úveru.</translation>
</message>
<message>
<source>The column to bin.</source>
<translation>Stĺpec na binovanie.</translation>
</message>
<message>
<source>The combination with the bureau score must be learnt again from the data. Leave out --keep-points.</source>
<translation>Kombináciu so skóre registra treba znova odhadnúť z dát. Vynechajte --keep-points.</translation>
</message>
<message>
<source>The concentration in grades is %1, against an initial %2 (the ECB's test: %3).</source>
<translation>Koncentrácia v stupňoch je %1 oproti počiatočnej hodnote %2 (test ECB: %3).</translation>
</message>
<message>
<source>The correlation of the ranks.</source>
<translation>Korelácia poradí.</translation>
</message>
<message>
<source>The correlation that remains given the other listed numbers.</source>
<translation>Korelácia, ktorá zostane po zohľadnení ostatných uvedených číselných stĺpcov.</translation>
</message>
<message>
<source>The countercyclical buffer, as a share of the risk-weighted assets.</source>
<translation>Proticyklický vankúš ako podiel rizikovo vážených aktív.</translation>
</message>
<message>
<source>The counts have %1 loans by score, but %2 by the bins of "%3". They are incomplete, or come from another model's query.</source>
<translation>Počet úverov je podľa skóre %1, ale podľa binov „%3“ %2. Počty sú neúplné alebo pochádzajú z dopytu iného modelu.</translation>
</message>
<message>
<source>The course of the bad rate. Auto takes a bend only for 10% more IV.</source>
<translation>Priebeh miery zlých. Automatika pripustí zlom len pri IV vyššej o 10 %.</translation>
</message>
<message>
<source>The curve is flat: the bad rate does not fall as the score rises. A higher score must be safer.</source>
<translation>Krivka je plochá: miera zlých s rastúcim skóre neklesá. Vyššie skóre musí byť bezpečnejšie.</translation>
</message>
<message>
<source>The curve's steps cannot form %1 grades of at least %2 each. Ask for fewer (--grades), or for less (--min-share).</source>
<translation>Z krokov krivky nemožno vytvoriť požadovaný počet stupňov (%1), každý s podielom aspoň %2. Zadajte menej stupňov (--grades) alebo menší podiel (--min-share).</translation>
</message>
<message>
<source>The curve's steps cannot form %1 grades of at most %2 each. Ask for more (--grades), or allow more (--max-share).</source>
<translation>Z krokov krivky nemožno vytvoriť požadovaný počet stupňov (%1), každý s podielom najviac %2. Zadajte viac stupňov (--grades) alebo povoľte väčší podiel (--max-share).</translation>
</message>
<message>
<source>The curves are on the sample "%1".</source>
<translation>Krivky sú na vzorke „%1“.</translation>
</message>
<message>
<source>The cut-off of %1 accepts %2 of the loans. Check that it is on the scale of these scores.</source>
<translation>Cut-off %1 schvaľuje %2 úverov. Overte, že je na škále tohto skóre.</translation>
</message>
<message>
<source>The cut-off was kept. It now accepts %1 of the training sample, against %2 before.</source>
<translation>Cut-off zostal zachovaný. Teraz schvaľuje %1 trénovacej vzorky oproti predošlým %2.</translation>
</message>
<message>
<source>The data does not fix the degrees of freedom, which stand at %1.</source>
<translation>Dáta neurčujú počet stupňov voľnosti; použije sa %1.</translation>
</message>
<message>
<source>The data does not give the saved figures.</source>
<translation>Dáta nedávajú uložené hodnoty.</translation>
</message>
<message>
<source>The data has changed since the project was saved. The new data was used.</source>
<translation>Dáta sa od uloženia projektu zmenili. Použili sa nové dáta.</translation>
</message>
<message>
<source>The data has changed since the project was saved. These are the saved figures.</source>
<translation>Dáta sa od uloženia projektu zmenili. Toto sú uložené hodnoty.</translation>
</message>
<message>
<source>The data has changed since the project was saved: %1. These are the saved results.</source>
<translation>Dáta sa od uloženia projektu zmenili: %1. Toto sú uložené výsledky.</translation>
</message>
<message>
<source>The data has moved or is missing. These are the saved figures.</source>
<translation>Dáta sa presunuli alebo chýbajú. Toto sú uložené hodnoty.</translation>
</message>
<message>
<source>The data has moved, or cannot be read: %1. These are the saved results.</source>
<translation>Dáta sa presunuli alebo ich nemožno čítať: %1. Toto sú uložené výsledky.</translation>
</message>
<message>
<source>The data has moved: it is not found at "%1". Say where it is (--data).</source>
<translation>Dáta sa presunuli: v „%1“ sa nenašli. Zadajte, kde sú (--data).</translation>
</message>
<message>
<source>The data has no column "%1", so each row counts once.</source>
<translation>Dáta nemajú stĺpec „%1“, takže každý riadok sa počíta raz.</translation>
</message>
<message>
<source>The data is %1, with %2 rows and %3 columns. Rows left out: %4.</source>
<translation>Zdroj dát: %1, počet riadkov %2, počet stĺpcov %3. Vynechané riadky: %4.</translation>
</message>
<message>
<source>The database that will run the query.</source>
<translation>Databáza, ktorá dopyt vykoná.</translation>
</message>
<message>
<source>The date format "%1" is unknown. Give dmy, mdy, ymd or a pattern such as DD/MM/YYYY.</source>
<translation>Formát dátumu „%1“ je neznámy. Zadajte dmy, mdy, ymd alebo vzor ako DD/MM/YYYY.</translation>
</message>
<message>
<source>The day after the span. By default, the day after the last opening or repayment.</source>
<translation>Deň po skončení rozpätia. Predvolene deň po poslednom otvorení alebo splatení.</translation>
</message>
<message>
<source>The day comes first</source>
<translation>Najprv deň</translation>
</message>
<message>
<source>The day of default; empty if there was none.</source>
<translation>Deň zlyhania; prázdne, ak nenastalo.</translation>
</message>
<message>
<source>The day of repayment; empty while the loan is open.</source>
<translation>Deň splatenia; prázdne, kým je úver otvorený.</translation>
</message>
<message>
<source>The day on which each loan was opened.</source>
<translation>Deň otvorenia každého úveru.</translation>
</message>
<message>
<source>The debt at default over the debt in that month.</source>
<translation>Dlh pri zlyhaní delený dlhom v danom mesiaci.</translation>
</message>
<message>
<source>The debt at default over today's. Without a history it is 1.</source>
<translation>Dlh pri zlyhaní delený dnešným dlhom. Bez histórie je 1.</translation>
</message>
<message>
<source>The debt at default, on each of the loan's rows.</source>
<translation>Dlh pri zlyhaní, v každom riadku úveru.</translation>
</message>
<message>
<source>The decimal mark must be a point or a comma, not "%1".</source>
<translation>Desatinný znak musí byť bodka alebo čiarka, nie „%1“.</translation>
</message>
<message>
<source>The decimals of the points.</source>
<translation>Počet desatinných miest bodov.</translation>
</message>
<message>
<source>The development data no longer gives the saved model, so its samples cannot test that model.</source>
<translation>Vývojové dáta už nedávajú uložený model, takže ho na ich vzorkách nemožno testovať.</translation>
</message>
<message>
<source>The development data, if it is not where the project says.</source>
<translation>Vývojové dáta, ak nie sú tam, kde uvádza projekt.</translation>
</message>
<message>
<source>The deviance. Lower fits better.</source>
<translation>Deviancia. Nižšia znamená lepšiu zhodu.</translation>
</message>
<message>
<source>The disk failed while the file was read.</source>
<translation>Pri čítaní súboru zlyhal disk.</translation>
</message>
<message>
<source>The distance to default and the PD of one firm or a table of them, from their assets or their equity.</source>
<translation>Vzdialenosť k zlyhaniu a PD jednej firmy alebo tabuľky firiem, z ich aktív alebo vlastného imania.</translation>
</message>
<message>
<source>The distribution of the error.</source>
<translation>Rozdelenie chyby.</translation>
</message>
<message>
<source>The encoding "%1" is unknown. Try UTF-8, UTF-16, windows-1250, windows-1251 or windows-1252.</source>
<translation>Kódovanie „%1“ je neznáme. Skúste UTF-8, UTF-16, windows-1250, windows-1251 alebo windows-1252.</translation>
</message>
<message>
<source>The entry %1 is absent or has the wrong form.</source>
<translation>Položka %1 chýba alebo má nesprávny tvar.</translation>
</message>
<message>
<source>The exact shift lands on the central tendency. The Bayes shift undoes oversampling, and does not.</source>
<translation>Presný posun dosiahne centrálnu tendenciu. Bayesov posun ruší oversampling a nedosiahne ju.</translation>
</message>
<message>
<source>The expected yearly return on the assets. By default, the risk-free rate.</source>
<translation>Očakávaný ročný výnos aktív. Predvolene bezriziková sadzba.</translation>
</message>
<message>
<source>The factor on the odds of bad for each unit of the term.</source>
<translation>Násobok šance zlého úveru na každú jednotku člena.</translation>
</message>
<message>
<source>The fall in −2 ln L from the model with only a constant.</source>
<translation>Pokles −2 ln L oproti modelu len s konštantou.</translation>
</message>
<message>
<source>The falling curve of the bad rate by score, and the best grades on it.</source>
<translation>Klesajúca krivka miery zlých podľa skóre a najlepšie stupne na nej.</translation>
</message>
<message>
<source>The field is in per cent, so type %1 as 50.</source>
<translation>Pole je v percentách, takže %1 zadajte ako 50.</translation>
</message>
<message>
<source>The figure to rank and filter by</source>
<translation>Ukazovateľ na zoradenie a filtrovanie</translation>
</message>
<message>
<source>The file has a header but no rows of data.</source>
<translation>Súbor má hlavičku, ale žiadne riadky dát.</translation>
</message>
<message>
<source>The file is damaged, or of a version that cannot be read: %1.</source>
<translation>Súbor je poškodený alebo má verziu, ktorú nemožno čítať: %1.</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>Súbor je prázdny.</translation>
</message>
<message>
<source>The file seems to have no header, so its columns are numbered. If it has one, give its row (--header-row).</source>
<translation>Súbor zrejme nemá hlavičku, preto sú jeho stĺpce očíslované. Ak ju má, zadajte jej riadok (--header-row).</translation>
</message>
<message>
<source>The file to write.</source>
<translation>Súbor, ktorý sa zapíše.</translation>
</message>
<message>
<source>The file unpacks to more than the limit of %1 bytes. If it is genuine, unpack it or save it as CSV first.</source>
<translation>Súbor po rozbalení prekračuje limit %1 bajtov. Ak je v poriadku, najprv ho rozbaľte alebo uložte ako CSV.</translation>
</message>
<message>
<source>The filter "%1"</source>
<translation>Filter „%1“</translation>
</message>
<message>
<source>The filter "%1" was not applied, since the data lacks its columns.</source>
<translation>Filter „%1“ sa nepoužil, lebo v dátach chýbajú jeho stĺpce.</translation>
</message>
<message>
<source>The firm of row %1 has no debt, so it has no default point.</source>
<translation>Firma v riadku %1 nemá dlh, a teda ani bod zlyhania.</translation>
</message>
<message>
<source>The first %1 rows. A column's type is changed on the Columns tab.</source>
<translation>Prvé riadky (%1). Typ stĺpca sa mení na karte Stĺpce.</translation>
</message>
<message>
<source>The first day of the span. By default, the first in the data.</source>
<translation>Prvý deň rozpätia. Predvolene prvý deň v dátach.</translation>
</message>
<message>
<source>The fit did not converge in %1 iterations. Look for extreme values, and cap or bin them.</source>
<translation>Odhad po %1 iteráciách neskonvergoval. Vyhľadajte extrémne hodnoty a orežte ich alebo binujte.</translation>
</message>
<message>
<source>The fit does not converge. Some variables may separate the classes perfectly, or have extreme values. Take fewer, or code them by their WoE (--woe).</source>
<translation>Odhad nekonverguje. Niektoré premenné možno úplne oddeľujú triedy alebo majú extrémne hodnoty. Vezmite ich menej alebo ich kódujte cez WoE (--woe).</translation>
</message>
<message>
<source>The formula is longer than the limit of %1 bytes.</source>
<translation>Vzorec prekračuje limit %1 bajtov.</translation>
</message>
<message>
<source>The formula is nested deeper than the limit of %1 levels.</source>
<translation>Vnorenie vzorca prekračuje limit %1 úrovní.</translation>
</message>
<message>
<source>The formula is not valid text.</source>
<translation>Vzorec nie je platný text.</translation>
</message>
<message>
<source>The formula of "%1"</source>
<translation>Vzorec premennej „%1“</translation>
</message>
<message>
<source>The formula of "%1" computes with the special value %2 of "%3" as with any number. To avoid that, begin it: if %4 = %2 then missing else …</source>
<translation>Vzorec premennej „%1“ počíta so špeciálnou hodnotou %2 z „%3“ ako s bežným číslom. Ak tomu chcete predísť, začnite ho takto: if %4 = %2 then missing else …</translation>
</message>
<message>
<source>The frequency method needs at least two groups that each have a good and a bad.</source>
<translation>Frekvenčná metóda vyžaduje aspoň dve skupiny, z ktorých každá má dobrý aj zlý úver.</translation>
</message>
<message>
<source>The function from the linear predictor to the PD.</source>
<translation>Funkcia, ktorá prevádza lineárny prediktor na PD.</translation>
</message>
<message>
<source>The given probabilities</source>
<translation>Zadané pravdepodobnosti</translation>
</message>
<message>
<source>The grades are taken in this order, best first: %1. Otherwise list them (--grades).</source>
<translation>Stupne sa berú v tomto poradí, od najlepšieho: %1. Inak ich vymenujte (--grades).</translation>
</message>
<message>
<source>The grades are those of the bank's scale.</source>
<translation>Stupne pochádzajú zo škály banky.</translation>
</message>
<message>
<source>The grades of that PD. Without them, ten groups of equal size are tested.</source>
<translation>Stupne tejto PD. Bez nich sa testuje desať rovnako veľkých skupín.</translation>
</message>
<message>
<source>The grades with their bounds and PDs, as CSV, Excel or JSON.</source>
<translation>Stupne s hranicami a PD ako CSV, Excel alebo JSON.</translation>
</message>
<message>
<source>The grades' bad rates are near their PDs (Hosmer–Lemeshow: %1).</source>
<translation>Miery zlých v stupňoch sú blízko ich PD (Hosmer-Lemeshow: %1).</translation>
</message>
<message>
<source>The grades' bad rates differ from their PDs, but within the tolerance (Hosmer–Lemeshow: %1).</source>
<translation>Miery zlých v stupňoch sa líšia od ich PD, ale v rámci tolerancie (Hosmer-Lemeshow: %1).</translation>
</message>
<message>
<source>The grades' names, best first. By default they are numbered from 1.</source>
<translation>Názvy stupňov od najlepšieho. Predvolene sa číslujú od 1.</translation>
</message>
<message>
<source>The grades, best first. By default, the first grades in rising order.</source>
<translation>Stupne od najlepšieho. Predvolene počiatočné stupne vo vzostupnom poradí.</translation>
</message>
<message>
<source>The greatest profit</source>
<translation>Najväčší zisk</translation>
</message>
<message>
<source>The greatest risk that is accepted. By default, the bad rate of the training sample.</source>
<translation>Najväčšie riziko, ktoré sa schváli. Predvolene miera zlých v trénovacej vzorke.</translation>
</message>
<message>
<source>The greatest share of the loans in a grade.</source>
<translation>Najväčší podiel úverov v stupni.</translation>
</message>
<message>
<source>The gzip data ends too early. The file was cut short.</source>
<translation>Dáta gzip sa končia predčasne. Súbor je neúplný.</translation>
</message>
<message>
<source>The gzip data is damaged.</source>
<translation>Dáta gzip sú poškodené.</translation>
</message>
<message>
<source>The header is not valid text. The file is not a table, or is in another encoding (--encoding).</source>
<translation>Hlavička nie je platný text. Súbor nie je tabuľka alebo má iné kódovanie (--encoding).</translation>
</message>
<message>
<source>The id %1 is used twice, or was never given out.</source>
<translation>Identifikátor %1 je použitý dvakrát alebo nebol nikdy pridelený.</translation>
</message>
<message>
<source>The input column "%1" is written as "%2", since the output has one of that name.</source>
<translation>Vstupný stĺpec „%1“ sa zapíše ako „%2“, lebo výstup už stĺpec s týmto názvom má.</translation>
</message>
<message>
<source>The isotonic curve has too few steps (%1) for %2 grades with falling rates. Ask for fewer (--grades).</source>
<translation>Izotonická krivka má primálo krokov (%1) na požadovaný počet stupňov (%2) s klesajúcimi mierami. Zadajte ich menej (--grades).</translation>
</message>
<message>
<source>The language changes when Scorewright is next started.</source>
<translation>Jazyk sa zmení pri ďalšom spustení programu Scorewright.</translation>
</message>
<message>
<source>The language of reports and of printed text. JSON and CSV never change.</source>
<translation>Jazyk správ a vypisovaného textu. JSON a CSV sa nemenia.</translation>
</message>
<message>
<source>The last row holds the totals of the others, and is left out.</source>
<translation>Posledný riadok obsahuje súčty ostatných, preto je vynechaný.</translation>
</message>
<message>
<source>The later grade. Any other value is an exit, such as default.</source>
<translation>Neskorší stupeň. Každá iná hodnota je odchod, napr. zlyhanie.</translation>
</message>
<message>
<source>The least PD in the grade.</source>
<translation>Najnižšia PD v stupni.</translation>
</message>
<message>
<source>The least PD that any score gets.</source>
<translation>Najnižšia PD, ktorú môže skóre dostať.</translation>
</message>
<message>
<source>The least number of rows in a bin.</source>
<translation>Najmenší počet riadkov v bine.</translation>
</message>
<message>
<source>The least share of all rows in a bin.</source>
<translation>Najmenší podiel všetkých riadkov v bine.</translation>
</message>
<message>
<source>The least share of the loans in a grade.</source>
<translation>Najmenší podiel úverov v stupni.</translation>
</message>
<message>
<source>The least squared error on the isotonic curve, equal shares of the loans, or PD bands of equal ratio.</source>
<translation>Najmenšia kvadratická chyba na izotonickej krivke, rovnaké podiely úverov alebo pásma PD s rovnakým pomerom.</translation>
</message>
<message>
<source>The level of confidence.</source>
<translation>Hladina spoľahlivosti.</translation>
</message>
<message>
<source>The linear correlation.</source>
<translation>Lineárna korelácia.</translation>
</message>
<message>
<source>The loan's date, for figures by period and the out-of-time sample.</source>
<translation>Dátum úveru pre ukazovatele podľa obdobia a vzorku out-of-time.</translation>
</message>
<message>
<source>The loans chosen for the calibration (--calibrate-on) need a good, a bad and two different scores.</source>
<translation>Úvery zvolené na kalibráciu (--calibrate-on) musia obsahovať dobrý úver, zlý úver a dve rôzne skóre.</translation>
</message>
<message>
<source>The loans from which the PDs and the grades are learnt.</source>
<translation>Úvery, z ktorých sa odhadujú PD a stupne.</translation>
</message>
<message>
<source>The loans have no outcomes, so only stability can be tested.</source>
<translation>Úvery nemajú výsledky, takže testovať možno len stabilitu.</translation>
</message>
<message>
<source>The loans that score %1 to %2 have too few performing days for a rate.</source>
<translation>Úvery so skóre %1 až %2 majú na výpočet miery príliš málo dní bez zlyhania.</translation>
</message>
<message>
<source>The log-odds of bad at a score of 0.</source>
<translation>Log-šanca zlého úveru pri skóre 0.</translation>
</message>
<message>
<source>The logit on the bands has no estimate. %1</source>
<translation>Logit na pásmach sa nedá odhadnúť. %1</translation>
</message>
<message>
<source>The logit on the bands has no estimate. Take wider bands.</source>
<translation>Logit na pásmach sa nedá odhadnúť. Použite širšie pásma.</translation>
</message>
<message>
<source>The long run is so many of the last periods.</source>
<translation>Dlhodobá miera sa počíta z toľkýchto posledných období.</translation>
</message>
<message>
<source>The long-run default rate that the mean PD should meet.</source>
<translation>Dlhodobá miera zlyhania, ktorej sa má rovnať priemerná PD.</translation>
</message>
<message>
<source>The loss that is not exceeded with this confidence.</source>
<translation>Strata, ktorá sa s touto spoľahlivosťou neprekročí.</translation>
</message>
<message>
<source>The losses of groups of %1 loans are not normal, so capital from the normal quantile may be too low. Compare it with the loss distribution.</source>
<translation>Straty skupín úverov veľkosti %1 nie sú normálne, takže kapitál z normálneho kvantilu môže byť príliš nízky. Porovnajte ho s rozdelením strát.</translation>
</message>
<message>
<source>The lower end of the 95% interval of: %1</source>
<translation>Dolný koniec 95 % intervalu pre: %1</translation>
</message>
<message>
<source>The margin of conservatism: 10% turns a PD of 2% into 2.2%.</source>
<translation>Marža konzervatívnosti: 10 % zmení PD 2 % na 2,2 %.</translation>
</message>
<message>
<source>The marked ones move more than %1 of borrowers, and make the rating follow the cycle.</source>
<translation>Označené presúvajú viac než %1 dlžníkov a spôsobujú, že rating sleduje cyklus.</translation>
</message>
<message>
<source>The matrix of moves between grades, with the ECB's bandwidths and tests.</source>
<translation>Matica presunov medzi stupňami so šírkami pásma a testami ECB.</translation>
</message>
<message>
<source>The mean PD</source>
<translation>Priemerná PD</translation>
</message>
<message>
<source>The mean by exposure, after the floor.</source>
<translation>Priemer vážený expozíciou, po uplatnení minima.</translation>
</message>
<message>
<source>The mean loss in the cases beyond that confidence.</source>
<translation>Priemerná strata v prípadoch za touto hladinou spoľahlivosti.</translation>
</message>
<message>
<source>The mean of sale price over fair value.</source>
<translation>Priemerný pomer predajnej ceny k reálnej hodnote.</translation>
</message>
<message>
<source>The mean of the yearly windows' censored rates.</source>
<translation>Priemer cenzurovaných mier ročných okien.</translation>
</message>
<message>
<source>The mean over windows of twelve months that start each month.</source>
<translation>Priemer za dvanásťmesačné okná, ktoré sa začínajú každý mesiac.</translation>
</message>
<message>
<source>The mean own PD is %1, and the bad rate %2. The combined PD follows the bad rate, and so undoes a calibration to another level.</source>
<translation>Priemerná vlastná PD je %1 a miera zlých %2. Kombinovaná PD sleduje mieru zlých, a tým ruší kalibráciu na inú úroveň.</translation>
</message>
<message>
<source>The mean squared gap between each loan's outcome and its own PD. Lower is better.</source>
<translation>Priemerný štvorec rozdielu medzi výsledkom úveru a jeho PD. Nižšie je lepšie.</translation>
</message>
<message>
<source>The model has all the variables it may have.</source>
<translation>Model už má najväčší povolený počet premenných.</translation>
</message>
<message>
<source>The model has grades of its own. To map it onto your bank's scale, import one or add its grades, best first.</source>
<translation>Model má vlastné stupne. Ak ho chcete mapovať na škálu svojej banky, importujte ju alebo pridajte jej stupne od najlepšieho.</translation>
</message>
<message>
<source>The model has not been validated. %1</source>
<translation>Model nebol validovaný. %1</translation>
</message>
<message>
<source>The model has not been validated. Choose loans to test it on.</source>
<translation>Model nebol validovaný. Vyberte úvery, na ktorých sa otestuje.</translation>
</message>
<message>
<source>The model has too many variables.</source>
<translation>Model má priveľa premenných.</translation>
</message>
<message>
<source>The model must have one segment, which takes every record.</source>
<translation>Model musí mať jeden segment, ktorý zahŕňa všetky záznamy.</translation>
</message>
<message>
<source>The model of an earlier step was kept.</source>
<translation>Ponechal sa model zo skoršieho kroku.</translation>
</message>
<message>
<source>The model of step %1 has no variables.</source>
<translation>Model z kroku %1 nemá žiadne premenné.</translation>
</message>
<message>
<source>The model of step %1 is kept.</source>
<translation>Ponechá sa model z kroku %1.</translation>
</message>
<message>
<source>The model was tested on %1.</source>
<translation>Model bol testovaný na dátach: %1.</translation>
</message>
<message>
<source>The model was tested on the out-of-time sample.</source>
<translation>Model bol testovaný na vzorke out-of-time.</translation>
</message>
<message>
<source>The model was tested on the test sample.</source>
<translation>Model bol testovaný na testovacej vzorke.</translation>
</message>
<message>
<source>The model was tested on the training sample only.</source>
<translation>Model bol testovaný len na trénovacej vzorke.</translation>
</message>
<message>
<source>The model would have %1 terms, which is too many. Take fewer variables (--columns).</source>
<translation>Model by mal priveľa členov (%1). Použite menej premenných (--columns).</translation>
</message>
<message>
<source>The model's name in reports, exports and packs.</source>
<translation>Názov modelu v správach, exportoch a balíkoch.</translation>
</message>
<message>
<source>The model's version.</source>
<translation>Verzia modelu.</translation>
</message>
<message>
<source>The monitoring query cannot use "%1", which is a treatment outside the model.</source>
<translation>Monitorovací dopyt nemôže použiť „%1“, čo je transformácia mimo modelu.</translation>
</message>
<message>
<source>The month comes first</source>
<translation>Najprv mesiac</translation>
</message>
<message>
<source>The month of the payment, from 1.</source>
<translation>Mesiac platby, od 1.</translation>
</message>
<message>
<source>The monthly hazard of each grade with its bootstrap interval, its risk margin, and a price list.</source>
<translation>Mesačná intenzita zlyhania každého stupňa s bootstrapovým intervalom, jeho riziková marža a cenník.</translation>
</message>
<message>
<source>The months since the loan was made.</source>
<translation>Počet mesiacov od poskytnutia úveru.</translation>
</message>
<message>
<source>The most days past due of a good loan, usually 30. Those between are indeterminate.</source>
<translation>Najviac dní omeškania dobrého úveru, zvyčajne 30. Úvery medzi tým sú neurčité.</translation>
</message>
<message>
<source>The name "%1" cannot be written in this dialect of SQL (%2).</source>
<translation>Názov „%1“ sa v tomto dialekte SQL (%2) nedá zapísať.</translation>
</message>
<message>
<source>The name after -o must end in .html, .pdf, .xlsx, .json or .txt, which says what to write.</source>
<translation>Názov za -o sa musí končiť na .html, .pdf, .xlsx, .json alebo .txt, čo určuje formát zápisu.</translation>
</message>
<message>
<source>The names are taken from row %1 of the file. Other rows above the data are skipped: %2.</source>
<translation>Názvy sa berú z riadka %1 súboru. Ostatné riadky nad dátami sa preskočia: %2.</translation>
</message>
<message>
<source>The normal quantile times the deviation of the loss, if loans are independent.</source>
<translation>Normálny kvantil krát odchýlka straty, ak sú úvery nezávislé.</translation>
</message>
<message>
<source>The number of arguments of %1 must be %2.</source>
<translation>Počet argumentov funkcie %1 musí byť %2.</translation>
</message>
<message>
<source>The number of arguments of %1 must be from %2 to %3.</source>
<translation>Počet argumentov funkcie %1 musí byť od %2 do %3.</translation>
</message>
<message>
<source>The number of groups of equal size.</source>
<translation>Počet rovnako veľkých skupín.</translation>
</message>
<message>
<source>The number of independent draws that would tell as much.</source>
<translation>Počet nezávislých ťahov, ktoré by dali rovnakú informáciu.</translation>
</message>
<message>
<source>The number of loans, with each row counted by its weight.</source>
<translation>Počet úverov, pričom každý riadok sa počíta podľa svojej váhy.</translation>
</message>
<message>
<source>The number of quantiles tried as cuts.</source>
<translation>Počet kvantilov, ktoré sa skúšajú ako rezy.</translation>
</message>
<message>
<source>The number of the sampler's chains.</source>
<translation>Počet reťazcov vzorkovača.</translation>
</message>
<message>
<source>The only cuts that the search may choose from.</source>
<translation>Jediné rezy, z ktorých smie hľadanie vyberať.</translation>
</message>
<message>
<source>The optimum keeps to this share of the loans in a grade, and a thinner grade is flagged.</source>
<translation>Optimum dodrží tento podiel úverov v stupni a redší stupeň sa označí.</translation>
</message>
<message>
<source>The optimum keeps to this share of the loans in a grade. With no limit, a grade over 30% is flagged.</source>
<translation>Optimum dodrží tento podiel úverov v stupni. Bez limitu sa označí stupeň nad 30 %.</translation>
</message>
<message>
<source>The outputs need the column "%1", or else one row for each of the %2 test records, in order.</source>
<translation>Výstupy musia mať stĺpec „%1“ alebo po jednom riadku pre každý testovací záznam (spolu %2), v rovnakom poradí.</translation>
</message>
<message>
<source>The pack has format version %1, from a newer Scorewright. Please update this one.</source>
<translation>Balík má verziu formátu %1 z novšieho programu Scorewright. Aktualizujte ho, prosím.</translation>
</message>
<message>
<source>The pack has no %1. %2</source>
<translation>V balíku chýba %1. %2</translation>
</message>
<message>
<source>The pack has no test records.</source>
<translation>Balík nemá testovacie záznamy.</translation>
</message>
<message>
<source>The pack is damaged</source>
<translation>Balík je poškodený</translation>
</message>
<message>
<source>The pack is damaged. Do not use it.</source>
<translation>Balík je poškodený. Nepoužívajte ho.</translation>
</message>
<message>
<source>The pack is damaged: its manifest lacks %1.</source>
<translation>Balík je poškodený: v jeho manifeste chýba %1.</translation>
</message>
<message>
<source>The pack is damaged: its results do not match their checksum.</source>
<translation>Balík je poškodený: jeho výsledky nezodpovedajú kontrolnému súčtu.</translation>
</message>
<message>
<source>The pack is sound, and production agrees with it.</source>
<translation>Balík je v poriadku a produkcia sa s ním zhoduje.</translation>
</message>
<message>
<source>The pack is sound.</source>
<translation>Balík je v poriadku.</translation>
</message>
<message>
<source>The pack is sound. Production agrees on the outputs that it gave, but some are missing.</source>
<translation>Balík je v poriadku. Zadané výstupy produkcie sa zhodujú, ale niektoré chýbajú.</translation>
</message>
<message>
<source>The pack's manifest is damaged. %1</source>
<translation>Manifest balíka je poškodený. %1</translation>
</message>
<message>
<source>The pack's report has no validation. Open or refit the project with its data first.</source>
<translation>Správa v balíku neobsahuje validáciu. Najprv projekt otvorte alebo znova odhadnite s jeho dátami.</translation>
</message>
<message>
<source>The payoff of granting in each class, in place of the one from the recoveries.</source>
<translation>Prínos poskytnutia v každej triede namiesto prínosu z výťažností.</translation>
</message>
<message>
<source>The payoff of refusing in each class, in place of the one from the recoveries.</source>
<translation>Prínos zamietnutia v každej triede namiesto prínosu z výťažností.</translation>
</message>
<message>
<source>The payoffs of the model's decisions, with the margins given up by refusing.</source>
<translation>Prínosy rozhodnutí modelu vrátane marží stratených zamietnutím.</translation>
</message>
<message>
<source>The period %1 is left out, since it has no loan with an outcome and an exposure.</source>
<translation>Obdobie %1 je vynechané, lebo nemá žiadny úver s výsledkom a expozíciou.</translation>
</message>
<message>
<source>The periods are taken in this order: %1.</source>
<translation>Obdobia sa berú v tomto poradí: %1.</translation>
</message>
<message>
<source>The points are refined bin by bin, so they are not proportional to the WoE.</source>
<translation>Body sú doladené po jednotlivých binoch, takže nie sú úmerné WoE.</translation>
</message>
<message>
<source>The points have changed since the grade boundaries were set by hand. The boundaries were kept, and need a review.</source>
<translation>Od ručného nastavenia hraníc stupňov sa body zmenili. Hranice sa zachovali a treba ich preveriť.</translation>
</message>
<message>
<source>The points of "%1" do not match its bins.</source>
<translation>Body premennej „%1“ nezodpovedajú jej binom.</translation>
</message>
<message>
<source>The points of bin %1</source>
<translation>Body binu %1</translation>
</message>
<message>
<source>The points of missing</source>
<translation>Body chýbajúcich hodnôt</translation>
</message>
<message>
<source>The points that double the odds.</source>
<translation>Počet bodov, ktorý zdvojnásobí šancu.</translation>
</message>
<message>
<source>The population's bad rate. Goods are reweighted to meet it, which undoes oversampling.</source>
<translation>Miera zlých v populácii. Dobré úvery sa na ňu prevážia, čím sa zruší oversampling.</translation>
</message>
<message>
<source>The portfolio is too small for this confidence: no loading reaches more than %1. Lower it (--confidence), or add loans.</source>
<translation>Portfólio je na túto spoľahlivosť príliš malé: žiadna prirážka nedosiahne viac než %1. Znížte ju (--confidence) alebo pridajte úvery.</translation>
</message>
<message>
<source>The probabilities of row %1 sum to %2, and not to 1.</source>
<translation>Súčet pravdepodobností v riadku %1 je %2, a nie 1.</translation>
</message>
<message>
<source>The profit of C, least loss</source>
<translation>Zisk bodu C, najmenšia strata</translation>
</message>
<message>
<source>The project also needs "%1". Put it there, or beside the development data.</source>
<translation>Projekt potrebuje aj súbor „%1“. Umiestnite ho tam alebo k vývojovým dátam.</translation>
</message>
<message>
<source>The project file to write.</source>
<translation>Súbor projektu, ktorý sa zapíše.</translation>
</message>
<message>
<source>The project has decisions about columns that the data lacks: %1. If they were renamed, the decisions do not follow them.</source>
<translation>Projekt obsahuje rozhodnutia o stĺpcoch, ktoré v dátach chýbajú: %1. Ak boli premenované, rozhodnutia sa na ne neprenesú.</translation>
</message>
<message>
<source>The project has format version %1, from a newer Scorewright. This one (%2) reads up to version %3: please update it.</source>
<translation>Projekt má verziu formátu %1 z novšieho programu Scorewright. Tento (%2) číta najviac verziu %3: aktualizujte ho, prosím.</translation>
</message>
<message>
<source>The project has no scorecard yet. Open it and choose a target.</source>
<translation>Projekt ešte nemá skórkartu. Otvorte ho a vyberte cieľ.</translation>
</message>
<message>
<source>The project has no such sample: %1.</source>
<translation>Projekt nemá takúto vzorku: %1.</translation>
</message>
<message>
<source>The project has no target yet. Name one (--target).</source>
<translation>Projekt ešte nemá cieľ. Zadajte ho (--target).</translation>
</message>
<message>
<source>The project is damaged. %1</source>
<translation>Projekt je poškodený. %1</translation>
</message>
<message>
<source>The project is now in format version %1. The file as it was, in version %2, is kept as "%3".</source>
<translation>Projekt má teraz verziu formátu %1. Pôvodný súbor vo verzii %2 je uložený ako „%3“.</translation>
</message>
<message>
<source>The project's</source>
<translation>Z projektu</translation>
</message>
<message>
<source>The project's data has moved or changed, or is on a server. Refit the project on a file first, or run the analysis on the output of "score".</source>
<translation>Dáta projektu sa presunuli, zmenili alebo sú na serveri. Najprv projekt znova odhadnite na súbore alebo spustite analýzu na výstupe príkazu „score“.</translation>
</message>
<message>
<source>The project's filters are not applied here, so every row of the table counts.</source>
<translation>Filtre projektu sa tu neuplatňujú, takže sa počíta každý riadok tabuľky.</translation>
</message>
<message>
<source>The project's true bad rate is not applied here, so the loans count as they stand in the table.</source>
<translation>Skutočná miera zlých z projektu sa tu neuplatňuje, takže úvery sa počítajú tak, ako sú v tabuľke.</translation>
</message>
<message>
<source>The query must be a single SELECT, with no semicolon inside it.</source>
<translation>Dopyt musí byť jediný SELECT bez bodkočiarky vo vnútri.</translation>
</message>
<message>
<source>The random split keeps rows with the same id together.</source>
<translation>Náhodné delenie drží riadky s rovnakým ID spolu.</translation>
</message>
<message>
<source>The ranges of the bins must ascend, with no gap or overlap.</source>
<translation>Rozsahy binov musia rásť, bez medzier a prekrytí.</translation>
</message>
<message>
<source>The ranking cannot be tested, since the loans are all good or all bad.</source>
<translation>Poradie nemožno testovať, lebo všetky úvery sú dobré alebo všetky zlé.</translation>
</message>
<message>
<source>The ranking is reversed. Use --score where higher is safer, and --pd where higher is riskier.</source>
<translation>Poradie je obrátené. Použite --score, ak je vyššia hodnota bezpečnejšia, a --pd, ak je rizikovejšia.</translation>
</message>
<message>
<source>The ranking is reversed: bads score higher than goods, with a Gini of %1.</source>
<translation>Poradie je obrátené: zlé úvery majú vyššie skóre než dobré, Gini je %1.</translation>
</message>
<message>
<source>The records to score.</source>
<translation>Záznamy na skórovanie.</translation>
</message>
<message>
<source>The report to write: .html, .pdf or .xlsx.</source>
<translation>Správa, ktorá sa zapíše: .html, .pdf alebo .xlsx.</translation>
</message>
<message>
<source>The report's name must end in .html, .pdf or .xlsx, which says what to write.</source>
<translation>Názov správy sa musí končiť na .html, .pdf alebo .xlsx, čo určuje formát zápisu.</translation>
</message>
<message>
<source>The reserve and economic capital of today's book, from given figures or from its history, recoveries and collateral sales.</source>
<translation>Rezerva a ekonomický kapitál dnešného portfólia zo zadaných hodnôt alebo z jeho histórie, výťažností a predajov zabezpečenia.</translation>
</message>
<message>
<source>The reserve as a share of the exposure.</source>
<translation>Rezerva ako podiel expozície.</translation>
</message>
<message>
<source>The result could not be written to standard output.</source>
<translation>Výsledok sa nepodarilo zapísať na štandardný výstup.</translation>
</message>
<message>
<source>The result follows every change, is saved with the project, and appears in the report.</source>
<translation>Výsledok sleduje každú zmenu, ukladá sa s projektom a uvádza sa v správe.</translation>
</message>
<message>
<source>The results are not ready yet.</source>
<translation>Výsledky ešte nie sú hotové.</translation>
</message>
<message>
<source>The results for "%1" do not fit together.</source>
<translation>Výsledky pre „%1“ k sebe nepasujú.</translation>
</message>
<message>
<source>The rise in −2 ln L if the whole variable is removed.</source>
<translation>Nárast −2 ln L po odstránení celej premennej.</translation>
</message>
<message>
<source>The riskiest bin's points</source>
<translation>Body najrizikovejšieho binu</translation>
</message>
<message>
<source>The row of the names, from 1; 0 if there is none.</source>
<translation>Riadok s názvami, od 1; 0, ak nie je.</translation>
</message>
<message>
<source>The rule for unseen values does not match the bins.</source>
<translation>Pravidlo pre neznáme hodnoty nezodpovedá binom.</translation>
</message>
<message>
<source>The same acceptance, less risk</source>
<translation>Rovnako schválených, menšie riziko</translation>
</message>
<message>
<source>The same risk, more acceptance</source>
<translation>Rovnaké riziko, viac schválených</translation>
</message>
<message>
<source>The same seed draws the same resamples.</source>
<translation>Rovnaký seed dáva rovnaké replikácie.</translation>
</message>
<message>
<source>The same seed draws the same samples.</source>
<translation>Rovnaký seed dáva rovnaké vzorky.</translation>
</message>
<message>
<source>The same seed gives the same draws.</source>
<translation>Rovnaký seed dáva rovnaké náhodné výbery.</translation>
</message>
<message>
<source>The sample "%1" has only one class, so it has no Gini or KS.</source>
<translation>Vzorka „%1“ má len jednu triedu, takže nemá Gini ani KS.</translation>
</message>
<message>
<source>The saved results did not match their checksum, so they are being estimated again from the decisions.</source>
<translation>Uložené výsledky nezodpovedali kontrolnému súčtu, preto sa znova odhadujú podľa rozhodnutí.</translation>
</message>
<message>
<source>The saved validation and analyses were of the old PDs, and are dropped. They return when the project is opened or refitted with its data.</source>
<translation>Uložená validácia a analýzy sa týkali starých PD, a preto sa zahodili. Vrátia sa, keď projekt otvoríte alebo znova odhadnete s jeho dátami.</translation>
</message>
<message>
<source>The score at the base odds.</source>
<translation>Skóre pri základnej šanci.</translation>
</message>
<message>
<source>The score by period</source>
<translation>Skóre podľa obdobia</translation>
</message>
<message>
<source>The score separates goods from bads, with a KS of %1 (%2).</source>
<translation>Skóre oddeľuje dobré úvery od zlých, KS je %1 (%2).</translation>
</message>
<message>
<source>The score test against the model: about what −2 ln L would fall by if the variable entered.</source>
<translation>Skórový test voči modelu: približne o koľko by kleslo −2 ln L, keby premenná vstúpila.</translation>
</message>
<message>
<source>The score test is quick; the likelihood ratio refits for every candidate.</source>
<translation>Skórový test je rýchly; pomer vierohodností odhaduje model znova pre každého kandidáta.</translation>
</message>
<message>
<source>The score that decides today. Higher is safer.</source>
<translation>Skóre, ktoré dnes rozhoduje. Vyššie je bezpečnejšie.</translation>
</message>
<message>
<source>The score to combine with. Higher is safer, and empty means no record.</source>
<translation>Skóre, s ktorým sa kombinuje. Vyššie je bezpečnejšie, prázdne znamená bez záznamu.</translation>
</message>
<message>
<source>The scorecard has no variables, or an impossible scaling.</source>
<translation>Skórkarta nemá premenné alebo má neplatné škálovanie.</translation>
</message>
<message>
<source>The scorecard predicts "%1" from %2 of %3 candidate variables. It was developed on %4 loans, of which %5 are bad, and its master scale has %6 grades.</source>
<translation>Skórkarta predikuje „%1“ pomocou %2 z %3 kandidátskych premenných. Počet úverov pri vývoji bol %4, z toho zlých %5, a počet stupňov jej ratingovej škály je %6.</translation>
</message>
<message>
<source>The scores are mapped onto this scale through the calibration. Type in a cell to change it.</source>
<translation>Skóre sa na túto škálu mapuje cez kalibráciu. Bunku zmeníte písaním do nej.</translation>
</message>
<message>
<source>The scores are stable, with a PSI of %1 against %2.</source>
<translation>Skóre je stabilné, PSI je %1 (základ: %2).</translation>
</message>
<message>
<source>The scores at which grades begin, in place of a proposal. A score on one has the better grade.</source>
<translation>Skóre, pri ktorých sa začínajú stupne, namiesto návrhu. Skóre na hranici má lepší stupeň.</translation>
</message>
<message>
<source>The scores at which groups begin.</source>
<translation>Skóre, pri ktorých sa začínajú skupiny.</translation>
</message>
<message>
<source>The scores cannot be spread over that range.</source>
<translation>Skóre nemožno rozložiť na tento rozsah.</translation>
</message>
<message>
<source>The scores have a PSI of %1 against %2, but so few loans cannot tell that from chance.</source>
<translation>Skóre má PSI %1 (základ: %2), ale pri tak malom počte úverov to nemožno odlíšiť od náhody.</translation>
</message>
<message>
<source>The scores have shifted, with a PSI of %1 against %2.</source>
<translation>Skóre sa posunulo, PSI je %1 (základ: %2).</translation>
</message>
<message>
<source>The search stops at this many variables.</source>
<translation>Hľadanie sa zastaví pri tomto počte premenných.</translation>
</message>
<message>
<source>The segment "%1" is not in "%2", so it takes the figures of all segments.</source>
<translation>Segment „%1“ nie je v „%2“, preto preberá hodnoty všetkých segmentov.</translation>
</message>
<message>
<source>The separator must be one character, or tab, space, comma, semicolon or pipe, not "%1".</source>
<translation>Oddeľovač musí byť jeden znak alebo tab, space, comma, semicolon či pipe, nie „%1“.</translation>
</message>
<message>
<source>The share by which each risk margin is raised, so that the margins cover the loss with this confidence.</source>
<translation>Podiel, o ktorý sa zvýši každá riziková marža, aby marže pokryli stratu s touto spoľahlivosťou.</translation>
</message>
<message>
<source>The share of all loans in the sample.</source>
<translation>Podiel zo všetkých úverov vo vzorke.</translation>
</message>
<message>
<source>The share of an instalment that a default takes.</source>
<translation>Podiel splátky, ktorý sa pri zlyhaní stratí.</translation>
</message>
<message>
<source>The share of applicants of whom the bureau has a record.</source>
<translation>Podiel žiadateľov, o ktorých má úverový register záznam.</translation>
</message>
<message>
<source>The share of applicants who are accepted today.</source>
<translation>Podiel žiadateľov, ktorí sa dnes schvaľujú.</translation>
</message>
<message>
<source>The share of applicants who are accepted.</source>
<translation>Podiel žiadateľov, ktorí sú schválení.</translation>
</message>
<message>
<source>The share of applicants who are refused before the bureau is asked.</source>
<translation>Podiel žiadateľov zamietnutých ešte pred dopytom do registra.</translation>
</message>
<message>
<source>The share of borrowers whose bin differs from that of the period before.</source>
<translation>Podiel dlžníkov, ktorých bin sa líši od predchádzajúceho obdobia.</translation>
</message>
<message>
<source>The share of goods and of bads drawn for the test sample.</source>
<translation>Podiel dobrých a zlých úverov vybraných do testovacej vzorky.</translation>
</message>
<message>
<source>The share of its fair value that collateral brings, from past sales.</source>
<translation>Podiel reálnej hodnoty, ktorý zabezpečenie prinesie, podľa minulých predajov.</translation>
</message>
<message>
<source>The share of loan-months that reach default in that month or the next eleven.</source>
<translation>Podiel úveromesiacov, ktoré zlyhajú v danom mesiaci alebo v nasledujúcich jedenástich.</translation>
</message>
<message>
<source>The share of loan-months whose cell takes the PD of a coarser one.</source>
<translation>Podiel úveromesiacov, ktorých bunka preberá PD hrubšej bunky.</translation>
</message>
<message>
<source>The share of loans at or above the cut-off.</source>
<translation>Podiel úverov na cut-offe alebo nad ním.</translation>
</message>
<message>
<source>The share of pairs of a good and a bad in which the good is ranked safer and pays a rate at least as high.</source>
<translation>Podiel dvojíc dobrého a zlého úveru, v ktorých je dobrý hodnotený ako bezpečnejší a má aspoň rovnako vysokú sadzbu.</translation>
</message>
<message>
<source>The share of that month's debt that is never paid.</source>
<translation>Podiel dlhu v danom mesiaci, ktorý sa nikdy nesplatí.</translation>
</message>
<message>
<source>The share of the column's variance that the factors explain.</source>
<translation>Podiel rozptylu stĺpca, ktorý faktory vysvetľujú.</translation>
</message>
<message>
<source>The share of the exposure that a default loses.</source>
<translation>Podiel expozície, ktorý sa pri zlyhaní stratí.</translation>
</message>
<message>
<source>The share of the instalment that is expected to be lost.</source>
<translation>Podiel splátky, ktorý sa podľa očakávania stratí.</translation>
</message>
<message>
<source>The share of the performing balance that defaults in a month.</source>
<translation>Podiel nezlyhaného zostatku, ktorý za mesiac zlyhá.</translation>
</message>
<message>
<source>The share of the way from granting to all to hindsight.</source>
<translation>Podiel cesty od poskytnutia všetkým k rozhodnutiu so spätnou znalosťou.</translation>
</message>
<message>
<source>The share that comes back in each class. By default they fall evenly from 1 to 0.</source>
<translation>Podiel, ktorý sa v každej triede vráti. Predvolene rovnomerne klesá od 1 po 0.</translation>
</message>
<message>
<source>The sheet "%1" could not be written.</source>
<translation>Hárok „%1“ sa nepodarilo zapísať.</translation>
</message>
<message>
<source>The sheet "%1" is empty.</source>
<translation>Hárok „%1“ je prázdny.</translation>
</message>
<message>
<source>The sheet "%1" is read, of these: %2. To read another, name it (--sheet).</source>
<translation>Číta sa hárok „%1“ z týchto: %2. Ak chcete iný, zadajte ho (--sheet).</translation>
</message>
<message>
<source>The special value %1 of "%2" counts as an ordinary score here.</source>
<translation>Špeciálna hodnota %1 v „%2“ sa tu počíta ako bežné skóre.</translation>
</message>
<message>
<source>The standard error of the AUC, by DeLong's method.</source>
<translation>Štandardná chyba AUC podľa DeLongovej metódy.</translation>
</message>
<message>
<source>The strength of association of two categories, from 0 to 1.</source>
<translation>Sila asociácie dvoch kategoriálnych premenných, od 0 do 1.</translation>
</message>
<message>
<source>The sum of squared standardised residuals. It is near the number of loans in a sound model.</source>
<translation>Súčet štvorcov štandardizovaných rezíduí. V dobrom modeli je blízky počtu úverov.</translation>
</message>
<message>
<source>The sums of the groups (%1) are too few, or too alike, for a test of normality. Take smaller groups (--group-size).</source>
<translation>Súčtov skupín (%1) je na test normality primálo alebo sú si príliš podobné. Použite menšie skupiny (--group-size).</translation>
</message>
<message>
<source>The swing as a share of the risk-weighted assets at the low point, which is how the buffer is measured.</source>
<translation>Výkyv ako podiel rizikovo vážených aktív v najnižšom bode, teda tak, ako sa meria vankúš.</translation>
</message>
<message>
<source>The swing of capital, against the countercyclical buffer</source>
<translation>Výkyv kapitálu oproti proticyklickému vankúšu</translation>
</message>
<message>
<source>The table that the query reads, such as loans or risk.loans.</source>
<translation>Tabuľka, ktorú dopyt číta, napr. loans alebo risk.loans.</translation>
</message>
<message>
<source>The table's columns that the query returns. By default, all.</source>
<translation>Stĺpce tabuľky, ktoré dopyt vráti. Predvolene všetky.</translation>
</message>
<message>
<source>The target "%1" has no value "%2".</source>
<translation>Cieľ „%1“ nemá hodnotu „%2“.</translation>
</message>
<message>
<source>The target "%1" has no value "%2". Its values are %3.</source>
<translation>Cieľ „%1“ nemá hodnotu „%2“. Jeho hodnoty sú %3.</translation>
</message>
<message>
<source>The target "%1" has no values.</source>
<translation>Cieľ „%1“ nemá žiadne hodnoty.</translation>
</message>
<message>
<source>The target "%1" has only one class in %2: there are no bads.</source>
<translation>Cieľ „%1“ má len jednu triedu v %2: chýbajú zlé úvery.</translation>
</message>
<message>
<source>The target "%1" has only one class in %2: there are no goods.</source>
<translation>Cieľ „%1“ má len jednu triedu v %2: chýbajú dobré úvery.</translation>
</message>
<message>
<source>The target "%1" has only one class: every value is "%2". A model needs both goods and bads.</source>
<translation>Cieľ „%1“ má len jednu triedu: každá hodnota je „%2“. Model potrebuje dobré aj zlé úvery.</translation>
</message>
<message>
<source>The target "%1" has the values %2. Say which of them is bad (--bad).</source>
<translation>Cieľ „%1“ má hodnoty %2. Určte, ktorá z nich je zlá (--bad).</translation>
</message>
<message>
<source>The target's values that mean bad. A target of 0 and 1 needs none: 1 is bad.</source>
<translation>Hodnoty cieľa, ktoré znamenajú zlý úver. Cieľ s 0 a 1 ich nepotrebuje: 1 je zlý.</translation>
</message>
<message>
<source>The target's values whose rows are left out.</source>
<translation>Hodnoty cieľa, ktorých riadky sa vynechajú.</translation>
</message>
<message>
<source>The test of normality sums the losses of so many loans.</source>
<translation>Test normality sčítava straty toľkýchto úverov.</translation>
</message>
<message>
<source>The test records do not come out as expected.</source>
<translation>Testovacie záznamy nevychádzajú podľa očakávania.</translation>
</message>
<message>
<source>The test statistic. The larger it is, the less chance explains what was seen.</source>
<translation>Testovacia štatistika. Čím je väčšia, tým menej sa dá pozorovanie vysvetliť náhodou.</translation>
</message>
<message>
<source>The tests are not of this model, but of %1.</source>
<translation>Testy sa netýkajú tohto modelu, ale %1.</translation>
</message>
<message>
<source>The text is not UTF-8, and is read as %1. If letters look wrong, name the encoding (--encoding).</source>
<translation>Text nie je v UTF-8 a číta sa ako %1. Ak písmená vyzerajú nesprávne, zadajte kódovanie (--encoding).</translation>
</message>
<message>
<source>The text is not valid %1. Name its encoding (--encoding).</source>
<translation>Text nie je platné %1. Zadajte jeho kódovanie (--encoding).</translation>
</message>
<message>
<source>The training sample needs a good and a bad, and the test sample a loan.</source>
<translation>Trénovacia vzorka potrebuje dobrý aj zlý úver a testovacia aspoň jeden úver.</translation>
</message>
<message>
<source>The two projects read different rows from the data.</source>
<translation>Projekty čítajú z dát rôzne riadky.</translation>
</message>
<message>
<source>The two were developed on different data.</source>
<translation>Modely boli vyvinuté na rôznych dátach.</translation>
</message>
<message>
<source>The upper end of the 95% interval of: %1</source>
<translation>Horný koniec 95 % intervalu pre: %1</translation>
</message>
<message>
<source>The value "%1" holds a zero byte, which SQL cannot express.</source>
<translation>Hodnota „%1“ obsahuje nulový bajt, ktorý SQL nedokáže vyjadriť.</translation>
</message>
<message>
<source>The variables are too nearly dependent for Bayesian sampling. Take fewer.</source>
<translation>Premenné sú na bayesovské vzorkovanie príliš závislé. Použite ich menej.</translation>
</message>
<message>
<source>The variables by period</source>
<translation>Premenné podľa obdobia</translation>
</message>
<message>
<source>The variables of the model.</source>
<translation>Premenné modelu.</translation>
</message>
<message>
<source>The weights are fractional or very large, so the intervals take each loan as one draw.</source>
<translation>Váhy sú zlomkové alebo veľmi veľké, takže intervaly berú každý úver ako jedno pozorovanie.</translation>
</message>
<message>
<source>The weights stand for too many loans to simulate. So fine a book is what ASRF is for (--method).</source>
<translation>Váhy zastupujú na simuláciu priveľa úverov. Na také granulárne portfólio slúži ASRF (--method).</translation>
</message>
<message>
<source>The workbook could not be written: %1</source>
<translation>Zošit sa nepodarilo zapísať: %1</translation>
</message>
<message>
<source>The workbook declares a document type, which no spreadsheet does.</source>
<translation>Zošit deklaruje typ dokumentu, čo nerobí žiadny tabuľkový procesor.</translation>
</message>
<message>
<source>The workbook has no sheets.</source>
<translation>Zošit nemá žiadne hárky.</translation>
</message>
<message>
<source>The workbook is damaged</source>
<translation>Zošit je poškodený</translation>
</message>
<message>
<source>The workbook is damaged, or protected by a password (FreeXL's error %1).</source>
<translation>Zošit je poškodený alebo chránený heslom (chyba FreeXL %1).</translation>
</message>
<message>
<source>The workbook is damaged: %1.</source>
<translation>Zošit je poškodený: %1.</translation>
</message>
<message>
<source>The workbook is damaged: row %1 has an impossible cell.</source>
<translation>Zošit je poškodený: riadok %1 má neplatnú bunku.</translation>
</message>
<message>
<source>The workbook is damaged: the sheet "%1" is absent.</source>
<translation>Zošit je poškodený: chýba hárok „%1“.</translation>
</message>
<message>
<source>The workbook is protected by a password. Save a copy without one.</source>
<translation>Zošit je chránený heslom. Uložte kópiu bez hesla.</translation>
</message>
<message>
<source>The workbook's sheet, by name or by number from 1.</source>
<translation>Hárok zošita podľa názvu alebo čísla od 1.</translation>
</message>
<message>
<source>The worst possible score, when scaling by range.</source>
<translation>Najhoršie možné skóre pri škálovaní na rozsah.</translation>
</message>
<message>
<source>The yearly PD, for where there are no defaults to count.</source>
<translation>Ročná PD pre prípady, keď nie sú žiadne zlyhania.</translation>
</message>
<message>
<source>The yearly contract rate less the rate of return of the expected instalments.</source>
<translation>Ročná zmluvná sadzba mínus miera výnosnosti očakávaných splátok.</translation>
</message>
<message>
<source>The yearly cost of the money lent.</source>
<translation>Ročné náklady na požičané peniaze.</translation>
</message>
<message>
<source>The yearly default rate from performing days, which allows for loans that come and go.</source>
<translation>Ročná miera zlyhania z dní bez zlyhania, ktorá zohľadňuje pribúdajúce a odchádzajúce úvery.</translation>
</message>
<message>
<source>The yearly rate of a loan with no risk.</source>
<translation>Ročná sadzba bezrizikového úveru.</translation>
</message>
<message>
<source>The zip file could not be written: %1.</source>
<translation>Súbor zip sa nepodarilo zapísať: %1.</translation>
</message>
<message>
<source>Their bad rate</source>
<translation>Ich miera zlých</translation>
</message>
<message>
<source>Their market value.</source>
<translation>Ich trhová hodnota.</translation>
</message>
<message>
<source>There are %1 bins, and the limit is %2.</source>
<translation>Počet binov je %1 a limit je %2.</translation>
</message>
<message>
<source>There are %1 classes, but %2 columns of probabilities.</source>
<translation>Počet tried je %1, ale počet stĺpcov pravdepodobností %2.</translation>
</message>
<message>
<source>There are %1 columns, and the limit is %2.</source>
<translation>Počet stĺpcov je %1 a limit je %2.</translation>
</message>
<message>
<source>There are more columns than the limit of %1.</source>
<translation>Počet stĺpcov prekračuje limit %1.</translation>
</message>
<message>
<source>There are more rows than the limit of %1.</source>
<translation>Počet riadkov prekračuje limit %1.</translation>
</message>
<message>
<source>There are no partial correlations or VIFs: "%1" is constant, or follows exactly from the numbers before it.</source>
<translation>Parciálne korelácie ani VIF nie sú k dispozícii: stĺpec „%1“ je konštantný alebo presne vyplýva z predchádzajúcich číselných stĺpcov.</translation>
</message>
<message>
<source>There are no rows with an outcome in %1.</source>
<translation>V %1 nie sú žiadne riadky s výsledkom.</translation>
</message>
<message>
<source>There are over %1 end states that are no grades, such as %2.</source>
<translation>Koncových stavov, ktoré nie sú stupňami, je viac než %1, napr. %2.</translation>
</message>
<message>
<source>There can be at most %1 candidate cuts.</source>
<translation>Kandidátskych rezov môže byť najviac %1.</translation>
</message>
<message>
<source>There can be at most 100 special values.</source>
<translation>Špeciálnych hodnôt môže byť najviac 100.</translation>
</message>
<message>
<source>There is a column "%1" already. Give the derived variable another name.</source>
<translation>Stĺpec „%1“ už existuje. Dajte odvodenej premennej iný názov.</translation>
</message>
<message>
<source>There is a column of that name already.</source>
<translation>Stĺpec s týmto názvom už existuje.</translation>
</message>
<message>
<source>There is a gap after grade "%1": PDs from %2 have no grade. Let it end at 100%.</source>
<translation>Za stupňom „%1“ je medzera: PD od %2 nemajú stupeň. Nech sa končí na 100 %.</translation>
</message>
<message>
<source>There is a gap before grade "%1": PDs under %2 have no grade. Let it begin at 0%.</source>
<translation>Pred stupňom „%1“ je medzera: PD pod %2 nemajú stupeň. Nech sa začína na 0 %.</translation>
</message>
<message>
<source>There is a gap between grades "%1" and "%2": one ends at %3, and the next begins at %4.</source>
<translation>Medzi stupňami „%1“ a „%2“ je medzera: jeden sa končí na %3 a ďalší sa začína na %4.</translation>
</message>
<message>
<source>There is no analysis "%1". Did you mean "%2"?</source>
<translation>Analýza „%1“ neexistuje. Mysleli ste „%2“?</translation>
</message>
<message>
<source>There is no analysis "%1". The analyses are %2.</source>
<translation>Analýza „%1“ neexistuje. Dostupné analýzy: %2.</translation>
</message>
<message>
<source>There is no bin to split at %1.</source>
<translation>V hodnote %1 nie je bin, ktorý by sa dal rozdeliť.</translation>
</message>
<message>
<source>There is no calibration. %1</source>
<translation>Kalibrácia nie je k dispozícii. %1</translation>
</message>
<message>
<source>There is no central tendency, since the span leaves no whole year.</source>
<translation>Centrálna tendencia nie je k dispozícii, lebo v rozpätí nezostáva celý rok.</translation>
</message>
<message>
<source>There is no column "%1". Did you mean "%2"?</source>
<translation>Stĺpec „%1“ neexistuje. Mysleli ste „%2“?</translation>
</message>
<message>
<source>There is no column "%1". Text goes in single quotes.</source>
<translation>Stĺpec „%1“ neexistuje. Text patrí do jednoduchých úvodzoviek.</translation>
</message>
<message>
<source>There is no column "%1". The columns are %2.</source>
<translation>Stĺpec „%1“ neexistuje. Dostupné stĺpce: %2.</translation>
</message>
<message>
<source>There is no command "%1". Did you mean "%2"?</source>
<translation>Príkaz „%1“ neexistuje. Mysleli ste „%2“?</translation>
</message>
<message>
<source>There is no command "%1". The commands are %2.</source>
<translation>Príkaz „%1“ neexistuje. Dostupné príkazy: %2.</translation>
</message>
<message>
<source>There is no comparison with %1. %2</source>
<translation>Porovnanie s modelom %1 nie je k dispozícii. %2</translation>
</message>
<message>
<source>There is no cross-validation, because of fold %1. %2</source>
<translation>Krížová validácia nie je k dispozícii pre problém vo folde %1. %2</translation>
</message>
<message>
<source>There is no display to open the window on. The commands need none: see --help.</source>
<translation>Nie je k dispozícii displej, na ktorom by sa okno otvorilo. Príkazy ho nepotrebujú: pozrite --help.</translation>
</message>
<message>
<source>There is no example "%1". The examples are %2.</source>
<translation>Príklad „%1“ neexistuje. Dostupné príklady: %2.</translation>
</message>
<message>
<source>There is no format version %1.</source>
<translation>Verzia formátu %1 neexistuje.</translation>
</message>
<message>
<source>There is no function "%1". The functions are %2.</source>
<translation>Funkcia „%1“ neexistuje. Dostupné funkcie: %2.</translation>
</message>
<message>
<source>There is no loan history, so the monthly hazard is derived from the yearly PD, as 1 − (1 − PD)^(1/12).</source>
<translation>História úverov chýba, preto sa mesačná intenzita zlyhania odvodí z ročnej PD ako 1 − (1 − PD)^(1/12).</translation>
</message>
<message>
<source>There is no model "%1". The models are %2.</source>
<translation>Model „%1“ neexistuje. Dostupné modely: %2.</translation>
</message>
<message>
<source>There is no option %1.</source>
<translation>Voľba %1 neexistuje.</translation>
</message>
<message>
<source>There is no option %1. Did you mean %2?</source>
<translation>Voľba %1 neexistuje. Mysleli ste %2?</translation>
</message>
<message>
<source>There is no predictor: every column has another role, is ignored or was set aside.</source>
<translation>Nie je žiadny prediktor: každý stĺpec má inú rolu, je ignorovaný alebo bol odložený.</translation>
</message>
<message>
<source>There is no predictor: every other column has a role, is ignored or was set aside.</source>
<translation>Nie je žiadny prediktor: každý ďalší stĺpec má rolu, je ignorovaný alebo bol odložený.</translation>
</message>
<message>
<source>There is no score while this cannot be read: %1</source>
<translation>Skóre nie je k dispozícii, kým sa nedá prečítať toto: %1</translation>
</message>
<message>
<source>There is no sheet "%1". The sheets are %2.</source>
<translation>Hárok „%1“ neexistuje. Dostupné hárky: %2.</translation>
</message>
<message>
<source>There is no such file: "%1".</source>
<translation>Takýto súbor neexistuje: „%1“.</translation>
</message>
<message>
<source>There is not enough memory for this data.</source>
<translation>Na tieto dáta nie je dosť pamäte.</translation>
</message>
<message>
<source>There is one bin only: %1.</source>
<translation>Je len jeden bin: %1.</translation>
</message>
<message>
<source>These are the bins of "%1".</source>
<translation>Toto sú biny modelu „%1“.</translation>
</message>
<message>
<source>These are the saved results. The data comes from %1.</source>
<translation>Toto sú uložené výsledky. Dáta pochádzajú z %1.</translation>
</message>
<message>
<source>These are the saved results. The project can be changed once its data is loaded.</source>
<translation>Toto sú uložené výsledky. Projekt možno meniť po načítaní jeho dát.</translation>
</message>
<message>
<source>These bins were made or fixed by hand.</source>
<translation>Tieto biny boli vytvorené alebo zafixované ručne.</translation>
</message>
<message>
<source>These bins were set by hand. Changing a constraint replaces them with automatic ones.</source>
<translation>Tieto biny boli nastavené ručne. Zmena obmedzenia ich nahradí automatickými.</translation>
</message>
<message>
<source>These cells were decided by hand, but the matrix lacks them: %1.</source>
<translation>O týchto bunkách sa rozhodlo ručne, ale v matici nie sú: %1.</translation>
</message>
<message>
<source>These classes differ from those of the ordered model. Choose them there.</source>
<translation>Tieto triedy sa líšia od tried ordinálneho modelu. Zvoľte ich tam.</translation>
</message>
<message>
<source>These figures are not of the table's rows, so no column can be kept (--keep).</source>
<translation>Tieto hodnoty nepatria k riadkom tabuľky, takže nemožno ponechať žiadny stĺpec (--keep).</translation>
</message>
<message>
<source>These grades have clearly more bads than their PDs allow: %1.</source>
<translation>Tieto stupne majú zreteľne viac zlých úverov, než pripúšťajú ich PD: %1.</translation>
</message>
<message>
<source>These moves between grades are clearly more common than shorter ones: %1.</source>
<translation>Tieto presuny medzi stupňami sú zreteľne častejšie než kratšie: %1.</translation>
</message>
<message>
<source>These outputs were not given, and so not checked: %1.</source>
<translation>Tieto výstupy neboli zadané, a teda ani skontrolované: %1.</translation>
</message>
<message>
<source>These settings need the development data, which is not at "%1". Give other loans to test on, or put it there.</source>
<translation>Tieto nastavenia vyžadujú vývojové dáta, ktoré nie sú v „%1“. Zadajte iné úvery na testovanie alebo ich tam umiestnite.</translation>
</message>
<message>
<source>These settings need the development data, which is on a server and is not loaded.</source>
<translation>Tieto nastavenia vyžadujú vývojové dáta, ktoré sú na serveri a nie sú načítané.</translation>
</message>
<message>
<source>These tests give no lights: %1.</source>
<translation>Tieto testy nemajú semafor: %1.</translation>
</message>
<message>
<source>These values of "%1" all count as good: %2.</source>
<translation>Všetky tieto hodnoty „%1“ sa počítajú ako dobré: %2.</translation>
</message>
<message>
<source>They get %1 points, by the rule "%2".</source>
<translation>Ich počet bodov je %1, podľa pravidla „%2“.</translation>
</message>
<message>
<source>Thin below</source>
<translation>Riedke pod</translation>
</message>
<message>
<source>Thin, so a reserve takes the figure of all segments.</source>
<translation>Riedka bunka, rezerva preto použije hodnotu všetkých segmentov.</translation>
</message>
<message>
<source>This analysis has no figures for single loans (--rows).</source>
<translation>Táto analýza nemá hodnoty pre jednotlivé úvery (--rows).</translation>
</message>
<message>
<source>This analysis has no result. %1</source>
<translation>Táto analýza nemá výsledok. %1</translation>
</message>
<message>
<source>This analysis needs the project's data, which is not loaded.</source>
<translation>Táto analýza vyžaduje dáta projektu, ktoré nie sú načítané.</translation>
</message>
<message>
<source>This analysis takes no weights, so each row counts once.</source>
<translation>Táto analýza nepoužíva váhy, takže každý riadok sa počíta raz.</translation>
</message>
<message>
<source>This builds on "%1", which has no result. %2</source>
<translation>Táto analýza nadväzuje na „%1“, ktorá nemá výsledok. %2</translation>
</message>
<message>
<source>This confidence needs at least %1 scenarios (--scenarios).</source>
<translation>Táto spoľahlivosť vyžaduje aspoň %1 scenárov (--scenarios).</translation>
</message>
<message>
<source>This is %1, where %2 is needed.</source>
<translation>Toto je %1, no vyžaduje sa %2.</translation>
</message>
<message>
<source>This is no address of a database, and no SQLite file.</source>
<translation>Toto nie je adresa databázy ani súbor SQLite.</translation>
</message>
<message>
<source>This is not a Scorewright project, or it is damaged.</source>
<translation>Toto nie je projekt Scorewright alebo je poškodený.</translation>
</message>
<message>
<source>This is not a model pack: it has no %1.</source>
<translation>Toto nie je balík modelu: chýba v ňom %1.</translation>
</message>
<message>
<source>This is not a number. A name that begins with a digit needs double quotes.</source>
<translation>Toto nie je číslo. Názov, ktorý sa začína číslicou, patrí do dvojitých úvodzoviek.</translation>
</message>
<message>
<source>This is not a table of a known kind: it holds binary data.</source>
<translation>Toto nie je tabuľka známeho druhu: obsahuje binárne dáta.</translation>
</message>
<message>
<source>This learns from the training sample, so choose the target first.</source>
<translation>Učí sa z trénovacej vzorky, preto najprv vyberte cieľ.</translation>
</message>
<message>
<source>This model is open for review, and cannot be changed.</source>
<translation>Tento model je otvorený na revíziu a nemožno ho meniť.</translation>
</message>
<message>
<source>This needs a table of its own. Choose it under "Table", on the right.</source>
<translation>Tu treba samostatnú tabuľku. Zvoľte ju vpravo v poli „Tabuľka“.</translation>
</message>
<message>
<source>This page is of the champion, "%1", and not of "%2".</source>
<translation>Táto stránka sa týka šampióna „%1“, nie modelu „%2“.</translation>
</message>
<message>
<source>This quote is never closed.</source>
<translation>Tieto úvodzovky nie sú uzavreté.</translation>
</message>
<message>
<source>This zip file is not an .xlsx workbook. Unpack it, or save the workbook as .xlsx.</source>
<translation>Tento súbor zip nie je zošit .xlsx. Rozbaľte ho alebo uložte zošit ako .xlsx.</translation>
</message>
<message>
<source>Through the cycle</source>
<translation>Počas cyklu</translation>
</message>
<message>
<source>Time (UTC)</source>
<translation>Čas (UTC)</translation>
</message>
<message>
<source>To</source>
<translation>Do</translation>
</message>
<message>
<source>Today</source>
<translation>Dnes</translation>
</message>
<message>
<source>Today's accepted bads, as a share of all applicants.</source>
<translation>Dnes schválené zlé úvery ako podiel všetkých žiadateľov.</translation>
</message>
<message>
<source>Today's cut-off</source>
<translation>Dnešný cut-off</translation>
</message>
<message>
<source>Today's decision</source>
<translation>Dnešné rozhodnutie</translation>
</message>
<message>
<source>Today's operating point, and the better ones</source>
<translation>Dnešný pracovný bod a lepšie body</translation>
</message>
<message>
<source>Today's risk</source>
<translation>Dnešné riziko</translation>
</message>
<message>
<source>Today, taken as accepting all</source>
<translation>Dnes, ak sa schvaľuje všetko</translation>
</message>
<message>
<source>Too good to be true? Its Gini alone is %1. Check that it was known when the loan was granted.</source>
<translation>Príliš dobré, aby to bola pravda? Sama má Gini %1. Overte, že bola známa pri poskytnutí úveru.</translation>
</message>
<message>
<source>Too good to be true? Its IV is %1. Check that it was known when the loan was granted.</source>
<translation>Príliš dobré, aby to bola pravda? Má IV %1. Overte, že bola známa pri poskytnutí úveru.</translation>
</message>
<message>
<source>Too recent</source>
<translation>Príliš nové</translation>
</message>
<message>
<source>Topic</source>
<translation>Téma</translation>
</message>
<message>
<source>Topics of the validation</source>
<translation>Témy validácie</translation>
</message>
<message>
<source>Trace of %1</source>
<translation>Priebeh: %1</translation>
</message>
<message>
<source>Traffic lights</source>
<translation>Semafory</translation>
</message>
<message>
<source>Train</source>
<translation>Tréning</translation>
</message>
<message>
<source>Training loans</source>
<translation>Trénovacie úvery</translation>
</message>
<message>
<source>True bad rate</source>
<translation>Skutočná miera zlých</translation>
</message>
<message>
<source>Two grades are named "%1".</source>
<translation>Dva stupne majú názov „%1“.</translation>
</message>
<message>
<source>Type</source>
<translation>Typ</translation>
</message>
<message>
<source>Type exact cuts, in any order. A value equal to a cut goes in the bin above it.</source>
<translation>Zadajte presné rezy v ľubovoľnom poradí. Hodnota rovná rezu patrí do binu nad ním.</translation>
</message>
<message>
<source>Type the cuts</source>
<translation>Zadať rezy</translation>
</message>
<message>
<source>Unsaved changes</source>
<translation>Neuložené zmeny</translation>
</message>
<message>
<source>Unsaved work on "%1" was left at %2.</source>
<translation>Zostala neuložená práca na „%1“ z %2.</translation>
</message>
<message>
<source>Unsecured share</source>
<translation>Nezabezpečený podiel</translation>
</message>
<message>
<source>Unseen values</source>
<translation>Neznáme hodnoty</translation>
</message>
<message>
<source>Unseen values get</source>
<translation>Neznáme hodnoty dostanú</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Horný limit</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Horný kvartil</translation>
</message>
<message>
<source>Use at most this many threads. The results are the same.</source>
<translation>Použiť najviac toľkoto vlákien. Výsledky sú rovnaké.</translation>
</message>
<message>
<source>Use in scoring</source>
<translation>Použiť pri skórovaní</translation>
</message>
<message>
<source>Use other &amp;data…</source>
<translation>Použiť iné &amp;dáta…</translation>
</message>
<message>
<source>Use the example</source>
<translation>Použiť príklad</translation>
</message>
<message>
<source>VIF</source>
<translation>VIF</translation>
</message>
<message>
<source>VaR</source>
<translation>VaR</translation>
</message>
<message>
<source>VaR less the expected loss.</source>
<translation>VaR mínus očakávaná strata.</translation>
</message>
<message>
<source>VaR, expected shortfall and each segment's part in them, by the Gaussian, ASRF, Monte Carlo and CreditRisk+ methods.</source>
<translation>VaR, expected shortfall a podiel každého segmentu na nich, Gaussovou metódou a metódami ASRF, Monte Carlo a CreditRisk+.</translation>
</message>
<message>
<source>Validating</source>
<translation>Validácia</translation>
</message>
<message>
<source>Validation</source>
<translation>Validácia</translation>
</message>
<message>
<source>Validation on %1</source>
<translation>Validácia: %1</translation>
</message>
<message>
<source>Validation tests</source>
<translation>Validačné testy</translation>
</message>
<message>
<source>Validation. The binomial and Jeffreys tests are one-sided: a small p means that the PD is too low. PSI is the sum of (share now − share in training) × ln(share now / share in training). The tests of the AUC, of concentration and of migration follow the ECB's instructions for reporting validation results (February 2019). A light turns only for a change that is both large and significant.</source>
<translation>Validácia. Binomický a Jeffreysov test sú jednostranné: malé p znamená, že PD je príliš nízka. PSI je súčet (podiel teraz − podiel v tréningu) × ln(podiel teraz / podiel v tréningu). Testy AUC, koncentrácie a migrácie sa riadia pokynmi ECB na vykazovanie výsledkov validácie (február 2019). Semafor sa zmení len pri zmene, ktorá je veľká aj významná.</translation>
</message>
<message>
<source>Valley</source>
<translation>Údolie</translation>
</message>
<message>
<source>Value</source>
<translation>Hodnota</translation>
</message>
<message>
<source>Values more than three interquartile ranges outside the quartiles.</source>
<translation>Hodnoty vzdialené od kvartilov o viac než tri medzikvartilové rozpätia.</translation>
</message>
<message>
<source>Variable</source>
<translation>Premenná</translation>
</message>
<message>
<source>Variable list</source>
<translation>Zoznam premenných</translation>
</message>
<message>
<source>Variables</source>
<translation>Premenné</translation>
</message>
<message>
<source>Variables changed</source>
<translation>Zmenené premenné</translation>
</message>
<message>
<source>Variables left out</source>
<translation>Vynechané premenné</translation>
</message>
<message>
<source>Variables of the model</source>
<translation>Premenné modelu</translation>
</message>
<message>
<source>Variables that are binned, but kept out of the model.</source>
<translation>Premenné, ktoré sa binujú, ale do modelu nevstúpia.</translation>
</message>
<message>
<source>Variables that enter by their value, in place of their WoE.</source>
<translation>Premenné, ktoré vstupujú svojou hodnotou namiesto WoE.</translation>
</message>
<message>
<source>Variables that enter with a dummy for each bin.</source>
<translation>Premenné, ktoré vstupujú s dummy premennou pre každý bin.</translation>
</message>
<message>
<source>Variables that may drive migration</source>
<translation>Možné zdroje migrácie</translation>
</message>
<message>
<source>Variables that must be in the model.</source>
<translation>Premenné, ktoré musia byť v modeli.</translation>
</message>
<message>
<source>Variables whose WoE correlates more than this are one group.</source>
<translation>Premenné, ktorých WoE koreluje viac, tvoria jednu skupinu.</translation>
</message>
<message>
<source>Variance</source>
<translation>Rozptyl</translation>
</message>
<message>
<source>Variance inflation</source>
<translation>Inflácia rozptylu</translation>
</message>
<message>
<source>Variance inflation factor. Over 5, the other terms largely explain this one.</source>
<translation>Faktor inflácie rozptylu. Nad 5 tento člen z veľkej časti vysvetľujú ostatné.</translation>
</message>
<message>
<source>Variation of the shares</source>
<translation>Variácia podielov</translation>
</message>
<message>
<source>Verify a pack…</source>
<translation>Overiť balík…</translation>
</message>
<message>
<source>Verify production's results…</source>
<translation>Overiť výsledky produkcie…</translation>
</message>
<message>
<source>Version</source>
<translation>Verzia</translation>
</message>
<message>
<source>Views of the model</source>
<translation>Pohľady na model</translation>
</message>
<message>
<source>Views of the scale</source>
<translation>Pohľady na škálu</translation>
</message>
<message>
<source>Vintages</source>
<translation>Vintage krivky</translation>
</message>
<message>
<source>Volatility of the assets</source>
<translation>Volatilita aktív</translation>
</message>
<message>
<source>Volatility of the equity</source>
<translation>Volatilita vlastného imania</translation>
</message>
<message>
<source>Volatility of the factor</source>
<translation>Volatilita faktora</translation>
</message>
<message>
<source>Waiting for the results, to save them with the project…</source>
<translation>Čaká sa na výsledky, aby sa uložili s projektom…</translation>
</message>
<message>
<source>Wald</source>
<translation>Wald</translation>
</message>
<message>
<source>Warnings</source>
<translation>Upozornenia</translation>
</message>
<message>
<source>Waterfall</source>
<translation>Vodopád</translation>
</message>
<message>
<source>Way</source>
<translation>Spôsob</translation>
</message>
<message>
<source>Ways of combining</source>
<translation>Spôsoby kombinovania</translation>
</message>
<message>
<source>Weight</source>
<translation>Váha</translation>
</message>
<message>
<source>Weight of evidence: ln(share of goods / share of bads). Above 0 is safer than average.</source>
<translation>Váha dôkazu (weight of evidence): ln(podiel dobrých / podiel zlých). Nad 0 je bezpečnejšie než priemer.</translation>
</message>
<message>
<source>Weight of zero</source>
<translation>Nulová váha</translation>
</message>
<message>
<source>Weights count loans, so a row can lend loans to both the training and the test sample. If they are sampling weights, keep rows whole (--whole-rows), or the test figures will flatter the model.</source>
<translation>Váhy sú počty úverov, takže riadok môže dať úvery do trénovacej aj testovacej vzorky. Ak ide o výberové váhy, riadky nedeľte (--whole-rows), inak testovacie ukazovatele model nadhodnotia.</translation>
</message>
<message>
<source>What a bad loan loses: a sum, or a share if an amount is given.</source>
<translation>Čo stratí zlý úver: suma, alebo podiel, ak je zadaná výška úveru.</translation>
</message>
<message>
<source>What a good loan earns: a sum, or a margin if an amount is given.</source>
<translation>Čo zarobí dobrý úver: suma, alebo marža, ak je zadaná výška úveru.</translation>
</message>
<message>
<source>What a loan that is repaid earns, for each unit lent.</source>
<translation>Čo zarobí splatený úver na požičanú jednotku.</translation>
</message>
<message>
<source>What each loan lost.</source>
<translation>Strata každého úveru.</translation>
</message>
<message>
<source>What each loan owes, with its interest.</source>
<translation>Dlžná suma každého úveru vrátane úrokov.</translation>
</message>
<message>
<source>What is added to the log-odds to meet the central tendency.</source>
<translation>Čo sa pripočíta k log-šanci, aby sa dosiahla centrálna tendencia.</translation>
</message>
<message>
<source>What it gives</source>
<translation>Čo poskytuje</translation>
</message>
<message>
<source>What production computed for the pack's test records.</source>
<translation>Čo produkcia vypočítala pre testovacie záznamy balíka.</translation>
</message>
<message>
<source>What the collateral was valued at.</source>
<translation>Na koľko bolo zabezpečenie ocenené.</translation>
</message>
<message>
<source>What the loan owes in that month.</source>
<translation>Dlžná suma úveru v danom mesiaci.</translation>
</message>
<message>
<source>What the sale brought.</source>
<translation>Čo predaj priniesol.</translation>
</message>
<message>
<source>What the training Gini would gain, for the twelve strongest.</source>
<translation>O koľko by vzrástol trénovací Gini, pre dvanásť najsilnejších.</translation>
</message>
<message>
<source>What to write.</source>
<translation>Čo zapísať.</translation>
</message>
<message>
<source>What to write. The master scale is .csv, .xlsx or .json, by its name.</source>
<translation>Čo zapísať. Ratingová škála je podľa názvu .csv, .xlsx alebo .json.</translation>
</message>
<message>
<source>What was paid in that month.</source>
<translation>Čo sa v danom mesiaci zaplatilo.</translation>
</message>
<message>
<source>When the debt falls due.</source>
<translation>Kedy je dlh splatný.</translation>
</message>
<message>
<source>Where bands of the amount begin. By default there are three of about equal size.</source>
<translation>Kde sa začínajú pásma výšky úveru. Predvolene sú tri, približne rovnako veľké.</translation>
</message>
<message>
<source>Where bands of the bureau score begin. By default there are five of about equal size.</source>
<translation>Kde sa začínajú pásma skóre registra. Predvolene ich je päť, približne rovnako veľkých.</translation>
</message>
<message>
<source>Where bands of the own PD begin. By default there are five of about equal size.</source>
<translation>Kde sa začínajú pásma vlastnej PD. Predvolene ich je päť, približne rovnako veľkých.</translation>
</message>
<message>
<source>Where bands of the term begin.</source>
<translation>Kde sa začínajú pásma splatnosti.</translation>
</message>
<message>
<source>Where production differs</source>
<translation>Kde sa produkcia líši</translation>
</message>
<message>
<source>Where the PDs come from</source>
<translation>Odkiaľ pochádzajú PD</translation>
</message>
<message>
<source>Where the loans of each grade go</source>
<translation>Kam sa presúvajú úvery každého stupňa</translation>
</message>
<message>
<source>Where the pack's model and its test records differ</source>
<translation>Kde sa model balíka líši od jeho testovacích záznamov</translation>
</message>
<message>
<source>Which loans to count, where there is a sample column.</source>
<translation>Ktoré úvery započítať, ak existuje stĺpec vzorky.</translation>
</message>
<message>
<source>Which step's model is kept.</source>
<translation>Z ktorého kroku sa model ponechá.</translation>
</message>
<message>
<source>Which tests</source>
<translation>Čo testuje</translation>
</message>
<message>
<source>Which variables drive migration</source>
<translation>Ktoré premenné spôsobujú migráciu</translation>
</message>
<message>
<source>Who answers for the model.</source>
<translation>Kto za model zodpovedá.</translation>
</message>
<message>
<source>Whose trace and posterior are drawn. By default, the one that mixes worst.</source>
<translation>Člen, ktorého priebeh a aposteriórne rozdelenie sa vykreslia. Predvolene ten, ktorý sa mieša najhoršie.</translation>
</message>
<message>
<source>With</source>
<translation>S</translation>
</message>
<message>
<source>With --keep-points, only the options of the calibration and the grades, and the cut-off, can be given.</source>
<translation>S --keep-points možno zadať len voľby kalibrácie a stupňov a cut-off.</translation>
</message>
<message>
<source>With a PD over 50% taken as bad.</source>
<translation>Úver s PD nad 50 % sa považuje za zlý.</translation>
</message>
<message>
<source>With all of them, the headline figures are those of Monte Carlo.</source>
<translation>Pri všetkých metódach sú hlavné hodnoty z metódy Monte Carlo.</translation>
</message>
<message>
<source>With hindsight</source>
<translation>So spätnou znalosťou</translation>
</message>
<message>
<source>With margin and floor</source>
<translation>S maržou a minimom</translation>
</message>
<message>
<source>With no calendar month (--month), each loan's last row counts as its end. Loans that are still open make the PDs too low.</source>
<translation>Bez kalendárneho mesiaca (--month) sa posledný riadok úveru považuje za jeho koniec. Stále otvorené úvery preto PD podhodnocujú.</translation>
</message>
<message>
<source>With the project file and this data, "scorewright reproduce" computes every figure again and compares it with the saved one. The results do not depend on the number of threads.</source>
<translation>So súborom projektu a týmito dátami príkaz „scorewright reproduce“ prepočíta každú hodnotu a porovná ju s uloženou. Výsledky nezávisia od počtu vlákien.</translation>
</message>
<message>
<source>With the strongest variable of its group.</source>
<translation>S najsilnejšou premennou jej skupiny.</translation>
</message>
<message>
<source>With these settings it is only a study, and does not change how the model scores.</source>
<translation>S týmito nastaveniami je to len štúdia a skórovanie modelu nemení.</translation>
</message>
<message>
<source>With warnings</source>
<translation>S upozorneniami</translation>
</message>
<message>
<source>WoE</source>
<translation>WoE</translation>
</message>
<message>
<source>WoE of %1 set to %2</source>
<translation>WoE binu %1 nastavené na %2</translation>
</message>
<message>
<source>WoE of bin %1</source>
<translation>WoE binu %1</translation>
</message>
<message>
<source>WoE of each bin</source>
<translation>WoE každého binu</translation>
</message>
<message>
<source>Working</source>
<translation>Spracúva sa</translation>
</message>
<message>
<source>Write a date as date('2024-01-31').</source>
<translation>Dátum zapíšte ako date('2024-01-31').</translation>
</message>
<message>
<source>Write a note…</source>
<translation>Napísať poznámku…</translation>
</message>
<message>
<source>Write each loan's two scores, PDs and grades to a CSV file.</source>
<translation>Zapísať obe skóre, PD a stupne každého úveru do súboru CSV.</translation>
</message>
<message>
<source>Write the development and validation report.</source>
<translation>Zapísať správu o vývoji a validácii.</translation>
</message>
<message>
<source>Write the figures for each loan to a CSV file, where there are any.</source>
<translation>Zapísať hodnoty pre každý úver do súboru CSV, ak nejaké sú.</translation>
</message>
<message>
<source>Write the file…</source>
<translation>Zapísať súbor…</translation>
</message>
<message>
<source>Write the frozen model as code, as a master scale, or as a whole model pack.</source>
<translation>Zapísať zmrazený model ako kód, ratingovú škálu alebo celý balík modelu.</translation>
</message>
<message>
<source>Write the man page, or the completion script for bash.</source>
<translation>Zapísať manuálovú stránku alebo skript dopĺňania pre bash.</translation>
</message>
<message>
<source>Write what is on show to a file.</source>
<translation>Zapísať zobrazený obsah do súboru.</translation>
</message>
<message>
<source>Writing the exports</source>
<translation>Zápis exportov</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Zápis správy</translation>
</message>
<message>
<source>Yearly rate</source>
<translation>Ročná sadzba</translation>
</message>
<message>
<source>Yearly windows</source>
<translation>Ročné okná</translation>
</message>
<message>
<source>Yearly. By default the margin is that of a loan at the price itself.</source>
<translation>Ročná. Predvolene sa marža počíta pre úver za samotnú výslednú cenu.</translation>
</message>
<message>
<source>Your name</source>
<translation>Vaše meno</translation>
</message>
<message>
<source>[%1, %2)</source>
<translation>[%1; %2)</translation>
</message>
<message>
<source>a database</source>
<translation>databáza</translation>
</message>
<message>
<source>a date</source>
<translation>dátum</translation>
</message>
<message>
<source>a field is longer than the limit of %1 bytes.</source>
<translation>pole prekračuje limit %1 bajtov.</translation>
</message>
<message>
<source>a number</source>
<translation>číslo</translation>
</message>
<message>
<source>a whole number from %1 to %2</source>
<translation>celé číslo od %1 do %2</translation>
</message>
<message>
<source>above 0</source>
<translation>viac ako 0</translation>
</message>
<message>
<source>accept</source>
<translation>schváliť</translation>
</message>
<message>
<source>added</source>
<translation>pridané</translation>
</message>
<message>
<source>after</source>
<translation>po</translation>
</message>
<message>
<source>age &gt;= 18 and product &lt;&gt; 'staff'</source>
<translation>age &gt;= 18 and product &lt;&gt; 'staff'</translation>
</message>
<message>
<source>age and amount</source>
<translation>vek a výška úveru</translation>
</message>
<message>
<source>all</source>
<translation>všetky</translation>
</message>
<message>
<source>all ages</source>
<translation>všetky veky</translation>
</message>
<message>
<source>all segments</source>
<translation>všetky segmenty</translation>
</message>
<message>
<source>all values</source>
<translation>všetky hodnoty</translation>
</message>
<message>
<source>amber</source>
<translation>oranžová</translation>
</message>
<message>
<source>as observed</source>
<translation>ako pozorovaná</translation>
</message>
<message>
<source>at least %1</source>
<translation>aspoň %1</translation>
</message>
<message>
<source>at most one bin is allowed (--max-bins)</source>
<translation>povolený je najviac jeden bin (--max-bins)</translation>
</message>
<message>
<source>automatic</source>
<translation>automatické</translation>
</message>
<message>
<source>bad</source>
<translation>zlý</translation>
</message>
<message>
<source>best split: %1</source>
<translation>najlepší rez: %1</translation>
</message>
<message>
<source>category</source>
<translation>kategória</translation>
</message>
<message>
<source>challenger</source>
<translation>vyzývateľ</translation>
</message>
<message>
<source>champion</source>
<translation>šampión</translation>
</message>
<message>
<source>changed</source>
<translation>zmenené</translation>
</message>
<message>
<source>chart</source>
<translation>graf</translation>
</message>
<message>
<source>choose the table</source>
<translation>vybrať tabuľku</translation>
</message>
<message>
<source>comma</source>
<translation>čiarka</translation>
</message>
<message>
<source>covers it</source>
<translation>stačí</translation>
</message>
<message>
<source>crowded</source>
<translation>preplnený</translation>
</message>
<message>
<source>cut at %1</source>
<translation>rezy v %1</translation>
</message>
<message>
<source>date</source>
<translation>dátum</translation>
</message>
<message>
<source>day, month, year</source>
<translation>deň, mesiac, rok</translation>
</message>
<message>
<source>derived in another way</source>
<translation>odvodená inak</translation>
</message>
<message>
<source>df</source>
<translation>df</translation>
</message>
<message>
<source>differs</source>
<translation>líši sa</translation>
</message>
<message>
<source>dmy, mdy, ymd, or a pattern such as DD/MM/YYYY.</source>
<translation>dmy, mdy, ymd alebo vzor ako DD/MM/YYYY.</translation>
</message>
<message>
<source>dummies</source>
<translation>dummy</translation>
</message>
<message>
<source>enter</source>
<translation>vstup</translation>
</message>
<message>
<source>every level has fewer than %1 rows, so all are pooled (--rare-rows)</source>
<translation>každá úroveň má menej riadkov než %1, preto sú všetky združené (--rare-rows)</translation>
</message>
<message>
<source>exp(b)</source>
<translation>exp(b)</translation>
</message>
<message>
<source>falls short</source>
<translation>nestačí</translation>
</message>
<message>
<source>forced in</source>
<translation>vynútená</translation>
</message>
<message>
<source>forced out</source>
<translation>vylúčená</translation>
</message>
<message>
<source>from %1</source>
<translation>od %1</translation>
</message>
<message>
<source>from %1 to %2</source>
<translation>od %1 do %2</translation>
</message>
<message>
<source>good</source>
<translation>dobrý</translation>
</message>
<message>
<source>green</source>
<translation>zelená</translation>
</message>
<message>
<source>grey</source>
<translation>sivá</translation>
</message>
<message>
<source>id</source>
<translation>ID</translation>
</message>
<message>
<source>if equity &lt; 0 then missing else debt / equity</source>
<translation>if equity &lt; 0 then missing else debt / equity</translation>
</message>
<message>
<source>ignored</source>
<translation>ignorovaný</translation>
</message>
<message>
<source>in</source>
<translation>v modeli</translation>
</message>
<message>
<source>in default</source>
<translation>v zlyhaní</translation>
</message>
<message>
<source>indeterminate</source>
<translation>neurčitý</translation>
</message>
<message>
<source>it has %1 fields where %2 are expected. Look for a stray or missing separator or quote.</source>
<translation>počet polí je %1 namiesto očakávaných %2. Hľadajte nadbytočný alebo chýbajúci oddeľovač či úvodzovky.</translation>
</message>
<message>
<source>it has an unclosed quote. Close it, or double a quote that belongs to the text.</source>
<translation>má neuzavreté úvodzovky. Uzavrite ich alebo zdvojte úvodzovky, ktoré patria do textu.</translation>
</message>
<message>
<source>it is longer than the limit of %1 bytes. It may have an unclosed quote.</source>
<translation>prekračuje limit %1 bajtov. Možno má neuzavreté úvodzovky.</translation>
</message>
<message>
<source>keep in the report</source>
<translation>ponechať v správe</translation>
</message>
<message>
<source>kept</source>
<translation>ponechaný</translation>
</message>
<message>
<source>leave out of the report</source>
<translation>vynechať zo správy</translation>
</message>
<message>
<source>like %1</source>
<translation>ako %1</translation>
</message>
<message>
<source>ln L</source>
<translation>ln L</translation>
</message>
<message>
<source>lock the bins</source>
<translation>zamknúť biny</translation>
</message>
<message>
<source>mean %1, standard deviation %2</source>
<translation>priemer %1, štandardná odchýlka %2</translation>
</message>
<message>
<source>merge bins %1 and %2</source>
<translation>zlúčiť biny %1 a %2</translation>
</message>
<message>
<source>missing</source>
<translation>chýbajúce</translation>
</message>
<message>
<source>month of age</source>
<translation>mesiac veku</translation>
</message>
<message>
<source>month, day, year</source>
<translation>mesiac, deň, rok</translation>
</message>
<message>
<source>move %1 to a new group</source>
<translation>presunúť %1 do novej skupiny</translation>
</message>
<message>
<source>move %1 to bin %2</source>
<translation>presunúť %1 do binu %2</translation>
</message>
<message>
<source>move cut %1 to %2</source>
<translation>presunúť rez %1 na %2</translation>
</message>
<message>
<source>move missing or special values from bin %1 to bin %2</source>
<translation>presunúť chýbajúce alebo špeciálne hodnoty z binu %1 do binu %2</translation>
</message>
<message>
<source>name bin %1 "%2"</source>
<translation>pomenovať bin %1 „%2“</translation>
</message>
<message>
<source>no</source>
<translation>nie</translation>
</message>
<message>
<source>no cut gives bins that differ at p ≤ %1 (--max-p)</source>
<translation>žiadny rez nedáva biny, ktoré sa líšia pri p ≤ %1 (--max-p)</translation>
</message>
<message>
<source>no cut gives the bad rate the shape "%1" (--shape)</source>
<translation>žiadny rez nedáva miere zlých tvar „%1“ (--shape)</translation>
</message>
<message>
<source>no cut leaves %1 of the rows on each side (--min-share)</source>
<translation>žiadny rez nenechá na každej strane %1 riadkov (--min-share)</translation>
</message>
<message>
<source>no cut leaves %1 rows on each side (--min-rows)</source>
<translation>žiadny rez nenechá na každej strane počet riadkov aspoň %1 (--min-rows)</translation>
</message>
<message>
<source>no cut leaves a good and a bad on each side</source>
<translation>žiadny rez nenechá na každej strane dobrý aj zlý úver</translation>
</message>
<message>
<source>no limit</source>
<translation>bez limitu</translation>
</message>
<message>
<source>no record</source>
<translation>bez záznamu</translation>
</message>
<message>
<source>no row</source>
<translation>bez riadka</translation>
</message>
<message>
<source>no score gets it</source>
<translation>nedostane ho žiadne skóre</translation>
</message>
<message>
<source>none</source>
<translation>žiadne</translation>
</message>
<message>
<source>note "%1"</source>
<translation>poznámka „%1“</translation>
</message>
<message>
<source>number</source>
<translation>číslo</translation>
</message>
<message>
<source>of %1</source>
<translation>z %1</translation>
</message>
<message>
<source>other bins</source>
<translation>iné biny</translation>
</message>
<message>
<source>other points</source>
<translation>iné body</translation>
</message>
<message>
<source>out</source>
<translation>mimo</translation>
</message>
<message>
<source>out of order</source>
<translation>mimo poradia</translation>
</message>
<message>
<source>p</source>
<translation>p</translation>
</message>
<message>
<source>p %1</source>
<translation>p %1</translation>
</message>
<message>
<source>p = %1</source>
<translation>p = %1</translation>
</message>
<message>
<source>p if removed</source>
<translation>p po odstránení</translation>
</message>
<message>
<source>p of KS</source>
<translation>p pre KS</translation>
</message>
<message>
<source>p of its fall</source>
<translation>p jej poklesu</translation>
</message>
<message>
<source>p of its rise</source>
<translation>p jej rastu</translation>
</message>
<message>
<source>p of normality</source>
<translation>p normality</translation>
</message>
<message>
<source>p of the pair</source>
<translation>Párové p</translation>
</message>
<message>
<source>p, amber</source>
<translation>p, oranžová</translation>
</message>
<message>
<source>p, red</source>
<translation>p, červená</translation>
</message>
<message>
<source>pipe</source>
<translation>zvislá čiara</translation>
</message>
<message>
<source>point</source>
<translation>bodka</translation>
</message>
<message>
<source>pool levels under %1 loans</source>
<translation>združiť úrovne s počtom úverov pod %1</translation>
</message>
<message>
<source>postgresql://user@host:port/database, or odbc: and a data source's name or connection string, or the path of an SQLite file.</source>
<translation>postgresql://user@host:port/database, alebo odbc: a názov zdroja údajov či pripojovací reťazec, alebo cesta k súboru SQLite.</translation>
</message>
<message>
<source>predictor</source>
<translation>prediktor</translation>
</message>
<message>
<source>raw value</source>
<translation>pôvodná hodnota</translation>
</message>
<message>
<source>red</source>
<translation>červená</translation>
</message>
<message>
<source>refuse</source>
<translation>zamietnuť</translation>
</message>
<message>
<source>remove</source>
<translation>odstránenie</translation>
</message>
<message>
<source>remove the override of bin %1</source>
<translation>zrušiť prepísanie binu %1</translation>
</message>
<message>
<source>removed</source>
<translation>odstránené</translation>
</message>
<message>
<source>reset to automatic bins</source>
<translation>obnoviť automatické biny</translation>
</message>
<message>
<source>result</source>
<translation>výsledok</translation>
</message>
<message>
<source>same</source>
<translation>rovnaké</translation>
</message>
<message>
<source>sample</source>
<translation>vzorka</translation>
</message>
<message>
<source>semicolon</source>
<translation>bodkočiarka</translation>
</message>
<message>
<source>set aside</source>
<translation>odložený</translation>
</message>
<message>
<source>set the WoE of bin %1 to %2, because: %3</source>
<translation>nastaviť WoE binu %1 na %2, dôvod: %3</translation>
</message>
<message>
<source>space</source>
<translation>medzera</translation>
</message>
<message>
<source>special %1</source>
<translation>špeciálna %1</translation>
</message>
<message>
<source>split at %1</source>
<translation>rozdeliť v %1</translation>
</message>
<message>
<source>split bin %1</source>
<translation>rozdeliť bin %1</translation>
</message>
<message>
<source>start</source>
<translation>začiatok</translation>
</message>
<message>
<source>tab</source>
<translation>tabulátor</translation>
</message>
<message>
<source>take missing and special values out of bin %1</source>
<translation>vyčleniť chýbajúce a špeciálne hodnoty z binu %1</translation>
</message>
<message>
<source>target</source>
<translation>cieľ</translation>
</message>
<message>
<source>test</source>
<translation>test</translation>
</message>
<message>
<source>text</source>
<translation>text</translation>
</message>
<message>
<source>the data</source>
<translation>dátach</translation>
</message>
<message>
<source>the other model</source>
<translation>druhý model</translation>
</message>
<message>
<source>the rows that have a value in %1</source>
<translation>riadkoch, ktoré majú hodnotu v %1</translation>
</message>
<message>
<source>the training sample</source>
<translation>trénovacej vzorke</translation>
</message>
<message>
<source>there is no place to cut</source>
<translation>nie je kde urobiť rez</translation>
</message>
<message>
<source>these are development loans, and the PDs were set to another default rate on purpose</source>
<translation>ide o vývojové úvery a PD boli zámerne nastavené na inú mieru zlyhania</translation>
</message>
<message>
<source>thin</source>
<translation>riedky</translation>
</message>
<message>
<source>to</source>
<translation>až</translation>
</message>
<message>
<source>unlock the bins</source>
<translation>odomknúť biny</translation>
</message>
<message>
<source>unseen</source>
<translation>neznáme</translation>
</message>
<message>
<source>unseen values get: %1</source>
<translation>neznáme hodnoty dostanú: %1</translation>
</message>
<message>
<source>up to %2</source>
<translation>do %2</translation>
</message>
<message>
<source>weight</source>
<translation>váha</translation>
</message>
<message>
<source>worst</source>
<translation>najhoršie</translation>
</message>
<message>
<source>year of age</source>
<translation>rok veku</translation>
</message>
<message>
<source>year, month, day</source>
<translation>rok, mesiac, deň</translation>
</message>
<message>
<source>yes</source>
<translation>áno</translation>
</message>
<message>
<source>z</source>
<translation>z</translation>
</message>
<message>
<source>χ²</source>
<translation>χ²</translation>
</message>
<message>
<source>χ² is %1 on %2 degrees of freedom.</source>
<translation>χ² je %1 pri počte stupňov voľnosti %2.</translation>
</message>
<message>
<source>−2 ln L</source>
<translation>−2 ln L</translation>
</message>
<message>
<source>−2 ln L plus 2 for each term. Lower is better.</source>
<translation>−2 ln L plus 2 za každý člen. Nižšie je lepšie.</translation>
</message>
<message>
<source>−2 ln L plus ln(loans) for each term. Lower is better.</source>
<translation>−2 ln L plus ln(počet úverov) za každý člen. Nižšie je lepšie.</translation>
</message>
<message>
<source>≤ %1</source>
<translation>≤ %1</translation>
</message>
<message>
<source>≥ %1</source>
<translation>≥ %1</translation>
</message>
</context>
</TS>
