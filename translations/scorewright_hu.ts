<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hu_HU" sourcelanguage="en">
<context>
<name>Scorewright</name>
<message>
<source> (IV %1 → %2)</source>
<translation> (IV %1 → %2)</translation>
</message>
<message>
<source>"%1" cannot be both bad and indeterminate.</source>
<translation>„%1” nem lehet egyszerre rossz és határozatlan.</translation>
</message>
<message>
<source>"%1" cannot be forced in. %2</source>
<translation>„%1” nem tehető kötelezővé. %2</translation>
</message>
<message>
<source>"%1" crosses "%2", which has no bins. It must be a predictor, and not a cross itself.</source>
<translation>„%1” keresztezésében szerepel „%2”, amelynek nincsenek sávjai. Prediktornak kell lennie, és maga nem lehet keresztezés.</translation>
</message>
<message>
<source>"%1" does not enter by its WoE, so its override has no effect.</source>
<translation>„%1” nem a WoE-jével lép be, így a felülbírálása hatástalan.</translation>
</message>
<message>
<source>"%1" does not vary in the rows that have all the columns.</source>
<translation>„%1” nem változik azokban a sorokban, ahol minden oszlop ki van töltve.</translation>
</message>
<message>
<source>"%1" follows from the other variables. Leave it out.</source>
<translation>„%1” következik a többi változóból. Hagyja ki.</translation>
</message>
<message>
<source>"%1" for "%2"</source>
<translation>„%2” helyett „%1”</translation>
</message>
<message>
<source>"%1" has %2 levels, and dummies allow %3. Bin it first.</source>
<translation>„%1” szintjeinek száma %2, dummykkal legfeljebb %3 lehet. Előbb sávosítsa.</translation>
</message>
<message>
<source>"%1" has %2 levels, many of them of only a few loans, and the export lists them by name. Check that none identifies a customer.</source>
<translation>„%1” %2 szintet tartalmaz, sokhoz csak néhány hitel tartozik, és az export név szerint felsorolja őket. Ellenőrizze, hogy egyik sem azonosít-e ügyfelet.</translation>
</message>
<message>
<source>"%1" has a VIF of %2: the other variables largely explain it.</source>
<translation>„%1” VIF-je %2: a többi változó nagyrészt megmagyarázza.</translation>
</message>
<message>
<source>"%1" has impossible constants, such as a lower limit above its upper one.</source>
<translation>„%1” konstansai érvénytelenek, például az alsó korlát nagyobb a felsőnél.</translation>
</message>
<message>
<source>"%1" has no bins.</source>
<translation>„%1” nincs sávosítva.</translation>
</message>
<message>
<source>"%1" has no ordinary value in the training sample for "%2" to learn from.</source>
<translation>„%1” nem tartalmaz rendes értéket a tanítómintában, amelyből „%2” tanulhatna.</translation>
</message>
<message>
<source>"%1" has only one value, so it cannot be in the model.</source>
<translation>„%1” csak egy értéket vesz fel, így nem kerülhet a modellbe.</translation>
</message>
<message>
<source>"%1" has over %2 values, too many for grades.</source>
<translation>„%1” több mint %2 értéket tartalmaz, ami túl sok fokozatnak.</translation>
</message>
<message>
<source>"%1" has over %2 values, too many for periods, segments or grades.</source>
<translation>„%1” több mint %2 értéket tartalmaz, ami túl sok időszaknak, szegmensnek vagy fokozatnak.</translation>
</message>
<message>
<source>"%1" has the wrong sign: its safer bins get fewer points.</source>
<translation>„%1” előjele hibás: a biztonságosabb sávjai kevesebb pontot kapnak.</translation>
</message>
<message>
<source>"%1" has too many levels for dummies. Code it by its WoE (--woe).</source>
<translation>„%1” túl sok szintet tartalmaz a dummykhoz. Kódolja WoE-vel (--woe).</translation>
</message>
<message>
<source>"%1" has under two periods, so there is nothing to compare.</source>
<translation>„%1” kettőnél kevesebb időszakot tartalmaz, így nincs mit összevetni.</translation>
</message>
<message>
<source>"%1" has values outside the training range of %2 to %3. Rows: %4.</source>
<translation>„%1” a tanítási tartományon (%2 – %3) kívüli értékeket tartalmaz. Sorok: %4.</translation>
</message>
<message>
<source>"%1" has values that differ from a known level only in case, and count as unseen: %2.</source>
<translation>„%1” egyes értékei csak kis- és nagybetűben térnek el egy ismert szinttől, és ismeretlennek számítanak: %2.</translation>
</message>
<message>
<source>"%1" has values too large for a regression. Rescale it.</source>
<translation>„%1” értékei túl nagyok a regresszióhoz. Skálázza át.</translation>
</message>
<message>
<source>"%1" has values unseen in training (%2). Rows: %3. %4</source>
<translation>„%1” tanításkor nem látott értékeket tartalmaz (%2). Sorok: %3. %4</translation>
</message>
<message>
<source>"%1" holds a control character, which PMML cannot express.</source>
<translation>„%1” vezérlőkaraktert tartalmaz, amely PMML-ben nem fejezhető ki.</translation>
</message>
<message>
<source>"%1" holds categories, so it cannot be cut (--%2).</source>
<translation>„%1” kategóriákat tartalmaz, ezért nem vágható (--%2).</translation>
</message>
<message>
<source>"%1" holds categories, so it has no raw value. Use WoE or dummies.</source>
<translation>„%1” kategóriákat tartalmaz, így nincs nyers értéke. Használjon WoE-t vagy dummykat.</translation>
</message>
<message>
<source>"%1" holds categories, so it takes no cuts (--cuts).</source>
<translation>„%1” kategóriákat tartalmaz, ezért nem lehetnek vágópontjai (--cuts).</translation>
</message>
<message>
<source>"%1" in row %2</source>
<translation>„%1” a(z) %2. sorban</translation>
</message>
<message>
<source>"%1" is a folder, not a file.</source>
<translation>„%1” mappa, nem fájl.</translation>
</message>
<message>
<source>"%1" is an input, and will not be overwritten. Choose another name for the output.</source>
<translation>„%1” bemenet, ezért nem írható felül. Válasszon más nevet a kimenetnek.</translation>
</message>
<message>
<source>"%1" is derived, so its type follows from its definition.</source>
<translation>„%1” származtatott, így a típusa a definíciójából adódik.</translation>
</message>
<message>
<source>"%1" is derived. Choose a column of the data itself.</source>
<translation>„%1” származtatott változó. Válasszon oszlopot magukból az adatokból.</translation>
</message>
<message>
<source>"%1" is expected here.</source>
<translation>Ide ez kell: „%1”.</translation>
</message>
<message>
<source>"%1" is forced into the model, but is not among the predictors.</source>
<translation>„%1” kötelező a modellben, de nincs a prediktorok között.</translation>
</message>
<message>
<source>"%1" is in more than one bin.</source>
<translation>„%1” több sávban is szerepel.</translation>
</message>
<message>
<source>"%1" is larger than the limit of %2 bytes.</source>
<translation>„%1” nagyobb a megengedett %2 bájtnál.</translation>
</message>
<message>
<source>"%1" is locked. Unlock it to change its bins.</source>
<translation>„%1” zárolva van. A sávjai módosításához oldja fel.</translation>
</message>
<message>
<source>"%1" is never '%2', which a formula compares it with.</source>
<translation>„%1” értéke sosem '%2', pedig egy képlet ezzel hasonlítja össze.</translation>
</message>
<message>
<source>"%1" is never '%2', which a formula compares it with. Did you mean '%3'?</source>
<translation>„%1” értéke sosem '%2', pedig egy képlet ezzel hasonlítja össze. Erre gondolt: '%3'?</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>„%1” nem szám.</translation>
</message>
<message>
<source>"%1" is not a possible cut.</source>
<translation>„%1” nem lehet vágópont.</translation>
</message>
<message>
<source>"%1" is not used, so no loan counts as in default. For today's book, give it as --days-past-due.</source>
<translation>„%1” nincs használva, ezért egy hitel sem számít nemteljesítőnek. A mai állománynál adja meg így: --days-past-due.</translation>
</message>
<message>
<source>"%1" is set up on another table. Choose that one, or give --%2.</source>
<translation>„%1” másik táblára van beállítva. Válassza azt, vagy adja meg ezt: --%2.</translation>
</message>
<message>
<source>"%1" is the project's data, and will not be overwritten. Choose another name.</source>
<translation>„%1” a projekt adatfájlja, ezért nem írható felül. Válasszon más nevet.</translation>
</message>
<message>
<source>"%1" is used by "%2". Change that first.</source>
<translation>„%1” szerepel ebben: „%2”. Előbb azt módosítsa.</translation>
</message>
<message>
<source>"%1" must hold dates, or months such as 202401.</source>
<translation>„%1” dátumokat vagy hónapokat (például 202401) kell tartalmazzon.</translation>
</message>
<message>
<source>"%1" needs a lower or an upper limit, in that order. A percentile lies between 0% and 100%.</source>
<translation>„%1” alsó vagy felső korlátot igényel, ebben a sorrendben. A percentilis 0% és 100% közé esik.</translation>
</message>
<message>
<source>"%1" needs one column.</source>
<translation>„%1” egy oszlopot igényel.</translation>
</message>
<message>
<source>"%1" needs two different variables.</source>
<translation>„%1” két különböző változót igényel.</translation>
</message>
<message>
<source>"%1" was binned as categories, but now holds numbers. Set its type (--categories), or reset its bins.</source>
<translation>„%1” kategóriaként lett sávosítva, de most számokat tartalmaz. Adja meg a típusát (--categories), vagy állítsa vissza a sávjait.</translation>
</message>
<message>
<source>"%1" was binned as numbers, but now holds text. Set its type (--numbers), or reset its bins.</source>
<translation>„%1” számként lett sávosítva, de most szöveget tartalmaz. Adja meg a típusát (--numbers), vagy állítsa vissza a sávjait.</translation>
</message>
<message>
<source>"%1" was not expected. Lists take commas, and a value with spaces needs quotes.</source>
<translation>Nem várt elem: „%1”. A listák elemeit vessző választja el, a szóközt tartalmazó értékhez idézőjel kell.</translation>
</message>
<message>
<source>"%1" would turn ordinary values into the special value %2. Give that code another number in a formula first.</source>
<translation>„%1” rendes értékeket alakítana a(z) %2 speciális értékké. Előbb egy képletben adjon más számot ennek a kódnak.</translation>
</message>
<message>
<source>#</source>
<translation>#</translation>
</message>
<message>
<source>%1
of loans</source>
<translation>%1
a hitelekből</translation>
</message>
<message>
<source>%1 (%2)</source>
<translation>%1 (%2)</translation>
</message>
<message>
<source>%1 (WoE set by hand)</source>
<translation>%1 (kézi WoE)</translation>
</message>
<message>
<source>%1 (champion)</source>
<translation>%1 (bajnok)</translation>
</message>
<message>
<source>%1 + %2 × value, or %3 for a missing one</source>
<translation>%1 + %2 × érték, hiányzó értéknél %3</translation>
</message>
<message>
<source>%1 + %2 × value, rounded; a missing or special value counts as %3</source>
<translation>%1 + %2 × érték, kerekítve; hiányzó vagy speciális érték esetén az érték %3</translation>
</message>
<message>
<source>%1 Grades made: %2.</source>
<translation>%1 Létrehozott fokozatok: %2.</translation>
</message>
<message>
<source>%1 Required for a table.</source>
<translation>%1 Tábla esetén kötelező.</translation>
</message>
<message>
<source>%1 So no loan counts as bad.</source>
<translation>%1 Így egy hitel sem számít rossznak.</translation>
</message>
<message>
<source>%1 The overall light is %2.</source>
<translation>%1 Az összesített jelzés %2.</translation>
</message>
<message>
<source>%1 and %2 more</source>
<translation>%1 és még %2</translation>
</message>
<message>
<source>%1 bad</source>
<translation>%1 rossz</translation>
</message>
<message>
<source>%1 by period</source>
<translation>%1 időszakonként</translation>
</message>
<message>
<source>%1 has a fault. %2</source>
<translation>%1 hibás. %2</translation>
</message>
<message>
<source>%1 has shifted, with a PSI of %2, which moves the mean score by %3 points.</source>
<translation>%1 eltolódott, a PSI %2, ami %3 ponttal mozdítja el az átlagpontszámot.</translation>
</message>
<message>
<source>%1 has shifted, with a PSI of %2.</source>
<translation>%1 eltolódott, a PSI %2.</translation>
</message>
<message>
<source>%1 is required. %2</source>
<translation>%1 megadása kötelező. %2</translation>
</message>
<message>
<source>%1 more</source>
<translation>még %1</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 / %2</translation>
</message>
<message>
<source>%1 of %2 shown. Those in the model are bold.</source>
<translation>%1 / %2 látszik. A modellben lévők félkövérek.</translation>
</message>
<message>
<source>%1 ranks about as well as the champion: Gini %2 against %3 (%4).</source>
<translation>%1 nagyjából olyan jól rangsorol, mint a bajnok: a Gini %2, a bajnoké %3 (%4).</translation>
</message>
<message>
<source>%1 ranks better than the champion: Gini %2 against %3 (%4).</source>
<translation>%1 jobban rangsorol a bajnoknál: a Gini %2, a bajnoké %3 (%4).</translation>
</message>
<message>
<source>%1 ranks worse than the champion: Gini %2 against %3 (%4).</source>
<translation>%1 rosszabbul rangsorol a bajnoknál: a Gini %2, a bajnoké %3 (%4).</translation>
</message>
<message>
<source>%1 rows</source>
<translation>%1 sor</translation>
</message>
<message>
<source>%1 rows, %2 columns</source>
<translation>%1 sor, %2 oszlop</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>%1 – %2</translation>
</message>
<message>
<source>%1 with its 95% band</source>
<translation>%1, 95%-os konfidenciasávval</translation>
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
<translation>%1%</translation>
</message>
<message>
<source>%1% from</source>
<translation>%1% alsó</translation>
</message>
<message>
<source>%1% to</source>
<translation>%1% felső</translation>
</message>
<message>
<source>%1, Bayesian</source>
<translation>%1, bayesi</translation>
</message>
<message>
<source>%1, after</source>
<translation>%1, utána</translation>
</message>
<message>
<source>%1, automatic bins</source>
<translation>%1, automatikus sávok</translation>
</message>
<message>
<source>%1, before</source>
<translation>%1, előtte</translation>
</message>
<message>
<source>%1, by quantile</source>
<translation>%1, kvantilis szerint</translation>
</message>
<message>
<source>%1, by value</source>
<translation>%1, érték szerint</translation>
</message>
<message>
<source>%1, first order</source>
<translation>%1, elsőrendű</translation>
</message>
<message>
<source>%1, or was cut short: it cannot be unzipped.</source>
<translation>%1 vagy csonka: nem csomagolható ki.</translation>
</message>
<message>
<source>%1, out of time</source>
<translation>%1, időn kívüli</translation>
</message>
<message>
<source>%1, second order</source>
<translation>%1, másodrendű</translation>
</message>
<message>
<source>%1, test</source>
<translation>%1, teszt</translation>
</message>
<message>
<source>%1, tested on: %2</source>
<translation>%1, tesztelés alapja: %2</translation>
</message>
<message>
<source>%1, train</source>
<translation>%1, tanító</translation>
</message>
<message>
<source>%1, without outliers</source>
<translation>%1, kiugró értékek nélkül</translation>
</message>
<message>
<source>%1. Left out: %2.</source>
<translation>%1. Kihagyva: %2.</translation>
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
<translation>%1: %2 hitel, %3 rossz</translation>
</message>
<message>
<source>%1: %2 rows</source>
<translation>%1: %2 sor</translation>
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
<translation>%1: Nevezze meg az egyik tábláját, vagy adjon meg egy SELECT utasítást (--query). A táblák: %2.</translation>
</message>
<message>
<source>%1: The database says: %2</source>
<translation>%1: Az adatbázis üzenete: %2</translation>
</message>
<message>
<source>%1: The pack is damaged, at %2. %3</source>
<translation>%1: A csomag sérült, itt: %2. %3</translation>
</message>
<message>
<source>%1: The pack is damaged: its results do not match their checksum.</source>
<translation>%1: A csomag sérült: az eredményei nem egyeznek az ellenőrzőösszegükkel.</translation>
</message>
<message>
<source>%1: The project is damaged, or was edited elsewhere: its results do not match their checksum. Restore it, or estimate it again (refit).</source>
<translation>%1: A projekt sérült, vagy máshol szerkesztették: az eredményei nem egyeznek az ellenőrzőösszegükkel. Állítsa vissza, vagy becsülje újra (refit).</translation>
</message>
<message>
<source>%1: bads</source>
<translation>%1: rosszak</translation>
</message>
<message>
<source>%1: define as %2</source>
<translation>%1: definíció: %2</translation>
</message>
<message>
<source>%1: enter as WoE</source>
<translation>%1: belépés WoE-vel</translation>
</message>
<message>
<source>%1: enter as dummies</source>
<translation>%1: belépés dummykkal</translation>
</message>
<message>
<source>%1: enter as the raw value</source>
<translation>%1: belépés nyers értékkel</translation>
</message>
<message>
<source>%1: exclude from the model</source>
<translation>%1: kizárás a modellből</translation>
</message>
<message>
<source>%1: force in</source>
<translation>%1: kötelező</translation>
</message>
<message>
<source>%1: force out</source>
<translation>%1: tiltott</translation>
</message>
<message>
<source>%1: goods</source>
<translation>%1: jók</translation>
</message>
<message>
<source>%1: include as a candidate</source>
<translation>%1: bevonás jelöltként</translation>
</message>
<message>
<source>%1: let the search decide</source>
<translation>%1: döntsön a keresés</translation>
</message>
<message>
<source>%1: points, PDs and grades</source>
<translation>%1: pontok, PD-k és fokozatok</translation>
</message>
<message>
<source>%1: remove</source>
<translation>%1: eltávolítás</translation>
</message>
<message>
<source>%1: role %2</source>
<translation>%1: szerep: %2</translation>
</message>
<message>
<source>%1: rounding up to a unit of %2 widens the distribution by %3, and overstates capital. Take a smaller unit (--unit).</source>
<translation>%1: a felfelé kerekítés (egység: %2) ennyivel szélesíti az eloszlást: %3, és túlbecsüli a tőkét. Válasszon kisebb egységet (--unit).</translation>
</message>
<message>
<source>%1: scores of the loans</source>
<translation>%1: a hitelek pontszámai</translation>
</message>
<message>
<source>%1: selection and coefficients</source>
<translation>%1: kiválasztás és együtthatók</translation>
</message>
<message>
<source>%1: the cut at %2</source>
<translation>%1: vágópont: %2</translation>
</message>
<message>
<source>%1: type %2</source>
<translation>%1: típus: %2</translation>
</message>
<message>
<source>&amp;About Scorewright</source>
<translation>A Scorewright &amp;névjegye</translation>
</message>
<message>
<source>&amp;Close the project</source>
<translation>Projekt be&amp;zárása</translation>
</message>
<message>
<source>&amp;Contents</source>
<translation>&amp;Tartalom</translation>
</message>
<message>
<source>&amp;Dark theme</source>
<translation>&amp;Sötét téma</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>Sz&amp;erkesztés</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Fájl</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Súgó</translation>
</message>
<message>
<source>&amp;Language</source>
<translation>&amp;Nyelv</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Megnyitás…</translation>
</message>
<message>
<source>&amp;Paste a table</source>
<translation>&amp;Tábla beillesztése</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>&amp;Kilépés</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Mégis</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>M&amp;entés</translation>
</message>
<message>
<source>&amp;This page</source>
<translation>&amp;Ez az oldal</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Visszavonás</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Nézet</translation>
</message>
<message>
<source>(estimate / standard error)², a χ² with one degree of freedom.</source>
<translation>(becslés / standard hiba)², egy szabadságfokú χ².</translation>
</message>
<message>
<source>(n − 1) r², a χ² with one degree of freedom.</source>
<translation>(n − 1) r², egy szabadságfokú χ².</translation>
</message>
<message>
<source>+ − * / ^, comparisons, and, or, not, in, is missing, if … then … else …; min, max, abs, log, exp, sqrt, floor, coalesce; days, months, years, year, month, date('2024-01-31'). Text goes in 'single quotes', and a name with spaces in "double quotes".</source>
<translation>+ − * / ^, összehasonlítások, and, or, not, in, is missing, if … then … else …; min, max, abs, log, exp, sqrt, floor, coalesce; days, months, years, year, month, date('2024-01-31'). A szöveg 'aposztrófok' közé, a szóközt tartalmazó név "dupla idézőjelbe" kerül.</translation>
</message>
<message>
<source>--%1 is needed to apply the estimates from "%2".</source>
<translation>--%1 szükséges a(z) „%2” becsléseinek alkalmazásához.</translation>
</message>
<message>
<source>--%1 is required. %2</source>
<translation>--%1 megadása kötelező. %2</translation>
</message>
<message>
<source>--%1 must be %2, not %3.</source>
<translation>--%1 értéke %2 legyen, nem %3.</translation>
</message>
<message>
<source>--%1 must be a date such as 2024-01-31, not "%2".</source>
<translation>--%1 értéke dátum legyen (például 2024-01-31), nem „%2”.</translation>
</message>
<message>
<source>--%1 must be a number, not "%2".</source>
<translation>--%1 értéke szám legyen, nem „%2”.</translation>
</message>
<message>
<source>--%1 must be a whole number, not "%2".</source>
<translation>--%1 értéke egész szám legyen, nem „%2”.</translation>
</message>
<message>
<source>--%1 must be at least %2, not %3.</source>
<translation>--%1 értéke legalább %2 legyen, nem %3.</translation>
</message>
<message>
<source>--%1 must be one of %2, not "%3".</source>
<translation>--%1 értéke nem lehet „%3”, csak ezek egyike: %2.</translation>
</message>
<message>
<source>--%1 must lie between %2 and %3, not %4.</source>
<translation>--%1 értéke %2 és %3 közötti legyen, nem %4.</translation>
</message>
<message>
<source>--%1 needs --%2.</source>
<translation>A --%1 mellé kell ez is: --%2.</translation>
</message>
<message>
<source>--%1 needs one number for each of the %2 classes.</source>
<translation>--%1 osztályonként egy számot vár, és %2 osztály van.</translation>
</message>
<message>
<source>--%1 takes %2, not "%3".</source>
<translation>--%1 várt alakja %2, nem „%3”.</translation>
</message>
<message>
<source>--columns must name at least two columns.</source>
<translation>--columns után legalább két oszlopot kell megadni.</translation>
</message>
<message>
<source>--combine needs a bureau score (--external).</source>
<translation>--combine mellé bureau-pontszám kell (--external).</translation>
</message>
<message>
<source>--enter (%1) must not be above --remove (%2), or variables would enter only to leave.</source>
<translation>--enter (%1) nem lehet nagyobb, mint --remove (%2), különben a változók csak azért lépnének be, hogy kilépjenek.</translation>
</message>
<message>
<source>--from must be before --to.</source>
<translation>--from legyen korábbi, mint --to.</translation>
</message>
<message>
<source>--grades must be from 2 to %1 different grades.</source>
<translation>--grades legalább 2, legfeljebb %1 különböző fokozat legyen.</translation>
</message>
<message>
<source>--highest must be above --lowest. A higher score is always safer.</source>
<translation>--highest legyen nagyobb, mint --lowest. A magasabb pontszám mindig biztonságosabb.</translation>
</message>
<message>
<source>--levels names "%1" twice.</source>
<translation>--levels kétszer tartalmazza ezt: „%1”.</translation>
</message>
<message>
<source>--maturity and --sales are for corporates only, and there are none.</source>
<translation>A --maturity és a --sales csak vállalatokra vonatkozik, ilyen pedig nincs.</translation>
</message>
<message>
<source>--prefix must be a letter, and then letters, digits or underscores.</source>
<translation>--prefix betűvel kezdődjön, utána betűk, számjegyek vagy aláhúzásjelek állhatnak.</translation>
</message>
<message>
<source>--table and --save need a project in place of DATA.</source>
<translation>--table és --save esetén DATA helyén projekt kell.</translation>
</message>
<message>
<source>--unit must be above 0.</source>
<translation>--unit értéke pozitív legyen.</translation>
</message>
<message>
<source>1 / (1 + odds): the bad rate of those who score just the cut-off.</source>
<translation>1 / (1 + odds): az éppen a cut-offot elérők rosszaránya.</translation>
</message>
<message>
<source>1 where today's policy accepts, and 0 where it refuses.</source>
<translation>1, ahol a mai politika elfogad, és 0, ahol elutasít.</translation>
</message>
<message>
<source>1,000 applications, mostly described by categories.</source>
<translation>1000 igénylés, főként kategóriaváltozókkal.</translation>
</message>
<message>
<source>12,000 loans with bureau scores, history and recoveries. Every page is filled in.</source>
<translation>12 000 hitel bureau-pontszámokkal, előzménnyel és megtérülésekkel. Minden oldal ki van töltve.</translation>
</message>
<message>
<source>12.5 times K.</source>
<translation>K 12,5-szerese.</translation>
</message>
<message>
<source>2 × AUC − 1, which is also the accuracy ratio. Chance gives 0%, and a perfect ranking 100%.</source>
<translation>2 × AUC − 1, más néven pontossági arány. A véletlen 0%-ot, a tökéletes rangsor 100%-ot ad.</translation>
</message>
<message>
<source>30,000 card holders with six months of bills and payments.</source>
<translation>30 000 kártyabirtokos hat havi számláival és befizetéseivel.</translation>
</message>
<message>
<source>5,910 firms with 64 financial ratios, and bankruptcy a year later.</source>
<translation>5910 cég 64 pénzügyi mutatóval és az egy évvel későbbi csőddel.</translation>
</message>
<message>
<source>8% of the risk-weighted assets.</source>
<translation>A kockázattal súlyozott eszközérték 8%-a.</translation>
</message>
<message>
<source>95% from</source>
<translation>95% alsó</translation>
</message>
<message>
<source>95% to</source>
<translation>95% felső</translation>
</message>
<message>
<source>&lt; %1</source>
<translation>&lt; %1</translation>
</message>
<message>
<source>A C99 header that needs only the standard library.</source>
<translation>Csak a szabványos könyvtárat igénylő C99-fejléc.</translation>
</message>
<message>
<source>A KS above this is significant at the 5% level.</source>
<translation>Az e feletti KS 5%-os szinten szignifikáns.</translation>
</message>
<message>
<source>A KS of %1 does not show that the score separates goods from bads (%2).</source>
<translation>A KS (%1) nem igazolja, hogy a pontszám elválasztja a jókat a rosszaktól (%2).</translation>
</message>
<message>
<source>A PD made elsewhere, to test in place of the champion.</source>
<translation>Máshol készült PD, a bajnok helyett tesztelendő.</translation>
</message>
<message>
<source>A PDF needs a font, and none is installed.</source>
<translation>A PDF-hez betűkészlet kell, de egy sincs telepítve.</translation>
</message>
<message>
<source>A PMML 4.4 scorecard with reason codes, the PD and the grade.</source>
<translation>PMML 4.4 scorecard okkódokkal, PD-vel és fokozattal.</translation>
</message>
<message>
<source>A PSI over this is amber.</source>
<translation>Az e feletti PSI sárga.</translation>
</message>
<message>
<source>A PSI over this is red.</source>
<translation>Az e feletti PSI piros.</translation>
</message>
<message>
<source>A WoE must lie between -20 and 20.</source>
<translation>A WoE-nek -20 és 20 közé kell esnie.</translation>
</message>
<message>
<source>A bad rate within this share of the PD is green, however significant the gap.</source>
<translation>A PD-től legfeljebb ekkora hányaddal eltérő rosszarány zöld, bármilyen szignifikáns is az eltérés.</translation>
</message>
<message>
<source>A buffer of %1</source>
<translation>Puffer: %1</translation>
</message>
<message>
<source>A cap's limit is a number or a percentile such as 99%, not "%1".</source>
<translation>A korlát szám vagy percentilis (például 99%) lehet, nem „%1”.</translation>
</message>
<message>
<source>A cell is longer than the limit of %1 bytes.</source>
<translation>Egy cella hosszabb a megengedett %1 bájtnál.</translation>
</message>
<message>
<source>A cell that expects fewer defaults takes the figure of a coarser one.</source>
<translation>Az ennél kevesebb defaultot váró cella egy durvább cella értékét kapja.</translation>
</message>
<message>
<source>A column also gives a hazard for each term.</source>
<translation>Oszlop megadásakor futamidőnként is készül hazárd.</translation>
</message>
<message>
<source>A column by which to give the Gini apart.</source>
<translation>Oszlop, amely szerint a Gini külön is elkészül.</translation>
</message>
<message>
<source>A column in which higher is riskier.</source>
<translation>Oszlop, amelyben a nagyobb érték kockázatosabb.</translation>
</message>
<message>
<source>A column in which higher is safer.</source>
<translation>Oszlop, amelyben a nagyobb érték biztonságosabb.</translation>
</message>
<message>
<source>A column of asset classes, in place of one for all.</source>
<translation>Kitettségi osztályok oszlopa, egy közös osztály helyett.</translation>
</message>
<message>
<source>A column of frequencies: weight k acts as k copies of the row.</source>
<translation>Gyakoriságok oszlopa: a k súly a sor k példányának felel meg.</translation>
</message>
<message>
<source>A column of train, test and out-of-time, in place of the random split.</source>
<translation>train, test és out-of-time értékű oszlop, a véletlen felosztás helyett.</translation>
</message>
<message>
<source>A column of train, test and out-of-time. Learn on the first, and judge on the second.</source>
<translation>train, test és out-of-time értékű oszlop. A tanulás az elsőn, az értékelés a másodikon történik.</translation>
</message>
<message>
<source>A condition that rows must meet, such as 'age &gt;= 18'. Repeat it for more.</source>
<translation>Feltétel, amelynek a soroknak meg kell felelniük, például 'age &gt;= 18'. Ismételhető.</translation>
</message>
<message>
<source>A cut must stay between its neighbours.</source>
<translation>A vágópontnak a szomszédai között kell maradnia.</translation>
</message>
<message>
<source>A cycle needs at least two periods (--period).</source>
<translation>Egy ciklushoz legalább két időszak kell (--period).</translation>
</message>
<message>
<source>A date, or a column that names periods.</source>
<translation>Dátum vagy időszakokat megnevező oszlop.</translation>
</message>
<message>
<source>A date, or a column that names periods. By default, the project's date.</source>
<translation>Dátum vagy időszakokat megnevező oszlop. Alapértelmezés: a projekt dátuma.</translation>
</message>
<message>
<source>A date, or a number such as 202401. It tells open loans from repaid ones.</source>
<translation>Dátum vagy szám, például 202401. Elkülöníti a nyitott hiteleket a visszafizetettektől.</translation>
</message>
<message>
<source>A date: future loans will lie outside its range</source>
<translation>Dátum: a jövőbeli hitelek kívül esnek majd a tartományán</translation>
</message>
<message>
<source>A derived variable needs a name, with no spaces around it.</source>
<translation>A származtatott változónak név kell, a szélein szóköz nélkül.</translation>
</message>
<message>
<source>A fall by more than this share of the initial Gini is amber.</source>
<translation>A kezdeti Gini ekkora hányadánál nagyobb esés sárga.</translation>
</message>
<message>
<source>A fall by more than this share of the initial Gini is red.</source>
<translation>A kezdeti Gini ekkora hányadánál nagyobb esés piros.</translation>
</message>
<message>
<source>A filter must be a condition, such as age &gt;= 18.</source>
<translation>A szűrőnek feltételnek kell lennie, például age &gt;= 18.</translation>
</message>
<message>
<source>A grade needs a name.</source>
<translation>A fokozatnak név kell.</translation>
</message>
<message>
<source>A higher "%1" is riskier, but a bureau score should be higher for safer loans.</source>
<translation>A magasabb „%1” kockázatosabb, pedig a bureau-pontszámnak a biztonságosabb hiteleknél kellene magasabbnak lennie.</translation>
</message>
<message>
<source>A higher score is safer.</source>
<translation>A magasabb pontszám biztonságosabb.</translation>
</message>
<message>
<source>A line through groups, a line through the loans, or the isotonic curve.</source>
<translation>Csoportokra illesztett egyenes, hitelekre illesztett egyenes vagy az izotonikus görbe.</translation>
</message>
<message>
<source>A loan has missing months between rows %1 and %2. Add them, or leave that loan out.</source>
<translation>Egy hitelnél hónapok hiányoznak a(z) %1. és %2. sor között. Pótolja őket, vagy hagyja ki a hitelt.</translation>
</message>
<message>
<source>A loan history needs --id, --balance and --default. Without one, give --pd.</source>
<translation>A hitelelőzményhez --id, --balance és --default kell. Előzmény nélkül adja meg ezt: --pd.</translation>
</message>
<message>
<source>A loan over 90 days is in default, and has a PD of 1.</source>
<translation>90 napon túl a hitel defaultos, és a PD-je 1.</translation>
</message>
<message>
<source>A loan whose cell is thin takes the PD of a coarser one.</source>
<translation>A ritka cellába eső hitel egy durvább cella PD-jét kapja.</translation>
</message>
<message>
<source>A loan's score is exactly the sum of its points.</source>
<translation>A hitel pontszáma pontosan a pontjainak összege.</translation>
</message>
<message>
<source>A loan's score is the sum of its points. A higher score is safer.</source>
<translation>A hitel pontszáma a pontjainak összege. A magasabb pontszám biztonságosabb.</translation>
</message>
<message>
<source>A loss unit of %1 needs a grid too large for memory. Take at least %2 (--unit).</source>
<translation>%1 veszteségegység mellett a rács nem fér el a memóriában. Legyen legalább %2 (--unit).</translation>
</message>
<message>
<source>A master scale needs from 1 to %1 grades.</source>
<translation>A mesterskálához legalább 1, legfeljebb %1 fokozat kell.</translation>
</message>
<message>
<source>A master scale needs the columns grade, pd_from, pd_to and pd. This table has %1.</source>
<translation>A mesterskálához a grade, pd_from, pd_to és pd oszlop kell. E tábla oszlopai: %1.</translation>
</message>
<message>
<source>A model is left out of the comparison. %1</source>
<translation>Egy modell kimarad az összevetésből. %1</translation>
</message>
<message>
<source>A model other than the champion.</source>
<translation>A bajnoktól eltérő modell.</translation>
</message>
<message>
<source>A model pack.</source>
<translation>Modellcsomag.</translation>
</message>
<message>
<source>A module that needs only the standard library.</source>
<translation>Csak a szabványos könyvtárat igénylő modul.</translation>
</message>
<message>
<source>A neutral WoE of 0</source>
<translation>Semleges, 0 WoE</translation>
</message>
<message>
<source>A new variable, as 'NAME = FORMULA'. Repeat it for more.</source>
<translation>Új változó, 'NAME = FORMULA' alakban. Ismételhető.</translation>
</message>
<message>
<source>A number, or a percentile of the training sample such as 99%.</source>
<translation>Szám, vagy a tanítóminta egy percentilise, például 99%.</translation>
</message>
<message>
<source>A point or a comma.</source>
<translation>Pont vagy vessző.</translation>
</message>
<message>
<source>A positive slope moves a loan towards the worse classes.</source>
<translation>A pozitív meredekség a rosszabb osztályok felé viszi a hitelt.</translation>
</message>
<message>
<source>A project file or a model pack.</source>
<translation>Projektfájl vagy modellcsomag.</translation>
</message>
<message>
<source>A project file or a model pack. With --score or --pd, a table will do.</source>
<translation>Projektfájl vagy modellcsomag. --score vagy --pd mellett tábla is megfelel.</translation>
</message>
<message>
<source>A project file.</source>
<translation>Projektfájl.</translation>
</message>
<message>
<source>A red light also needs a p-value under this.</source>
<translation>A piros jelzéshez ennél kisebb p-érték is kell.</translation>
</message>
<message>
<source>A row for which the condition is missing is left out too. Select a filter below to change it.</source>
<translation>Az a sor is kimarad, ahol a feltétel értéke hiányzó. Módosításhoz jelöljön ki lent egy szűrőt.</translation>
</message>
<message>
<source>A score at or above it is accepted. In a project, it adds the decision to scores and exports.</source>
<translation>Az ezt elérő pontszám elfogadott. Projektben a döntést is hozzáadja a pontszámokhoz és exportokhoz.</translation>
</message>
<message>
<source>A score at or above the cut-off is accepted. Until you set one, it stands where KS peaks.</source>
<translation>A cut-offot elérő pontszám elfogadott. Amíg nem adja meg, a KS maximumánál áll.</translation>
</message>
<message>
<source>A score made elsewhere, to test in place of the champion. Higher is safer.</source>
<translation>Máshol készült pontszám, a bajnok helyett tesztelendő. A magasabb biztonságosabb.</translation>
</message>
<message>
<source>A score or any variable.</source>
<translation>Pontszám vagy bármely változó.</translation>
</message>
<message>
<source>A segment with fewer cases takes the figure of all segments.</source>
<translation>Az ennél kevesebb esetű szegmens az összes szegmens értékét kapja.</translation>
</message>
<message>
<source>A setting names a table that the project does not have.</source>
<translation>Egy beállítás olyan táblára hivatkozik, amely nincs a projektben.</translation>
</message>
<message>
<source>A share of variation explained, which cannot reach 1.</source>
<translation>A magyarázott szóródás hányada, amely nem érheti el az 1-et.</translation>
</message>
<message>
<source>A simulated retail book</source>
<translation>Szimulált lakossági portfólió</translation>
</message>
<message>
<source>A small p says that a move is more common than the next shorter one.</source>
<translation>A kis p azt jelzi, hogy egy átmenet gyakoribb az eggyel rövidebbnél.</translation>
</message>
<message>
<source>A small p says that the PD is too low. The correlated test assumes an asset correlation of %1.</source>
<translation>A kis p azt jelzi, hogy a PD túl alacsony. A korrelált próba %1 eszközkorrelációt feltételez.</translation>
</message>
<message>
<source>A small value says that the PDs miss the observed rates in some group.</source>
<translation>A kis érték azt jelzi, hogy a PD-k valamely csoportban eltérnek a megfigyelt rátáktól.</translation>
</message>
<message>
<source>A table for "run %1", in place of --%2. Its columns are by default those of the same names.</source>
<translation>Tábla a „run %1” parancshoz, --%2 helyett. Alapértelmezésben az azonos nevű oszlopokat használja.</translation>
</message>
<message>
<source>A table of grade, pd_from, pd_to and pd to map the scores onto, or example:master-scale.</source>
<translation>A pontszámok leképezéséhez egy grade, pd_from, pd_to és pd oszlopú tábla, vagy example:master-scale.</translation>
</message>
<message>
<source>A table of loans, which needs --target; or example:taiwan, example:german, example:polish or example:retail.</source>
<translation>Hitelek táblája, amelyhez --target kell; vagy example:taiwan, example:german, example:polish vagy example:retail.</translation>
</message>
<message>
<source>A table's name, or SELECT … ORDER BY id</source>
<translation>Táblanév vagy SELECT … ORDER BY id</translation>
</message>
<message>
<source>A table, or a project with its scores, PDs and grades.</source>
<translation>Tábla, vagy projekt a pontszámaival, PD-ivel és fokozataival.</translation>
</message>
<message>
<source>A value is expected here.</source>
<translation>Ide érték kell.</translation>
</message>
<message>
<source>A variable can have at most %1 special values.</source>
<translation>Egy változónak legfeljebb %1 speciális értéke lehet.</translation>
</message>
<message>
<source>A variable enters if its p-value is below this.</source>
<translation>A változó belép, ha a p-értéke ennél kisebb.</translation>
</message>
<message>
<source>A variable is marked if more borrowers change its bin in a year.</source>
<translation>A változó jelölést kap, ha ennél több adós vált benne sávot egy év alatt.</translation>
</message>
<message>
<source>A variable leaves if its p-value is above this.</source>
<translation>A változó kilép, ha a p-értéke ennél nagyobb.</translation>
</message>
<message>
<source>A variable that correlates more with one in the model is refused.</source>
<translation>Nem léphet be az a változó, amely ennél erősebben korrelál egy modellbelivel.</translation>
</message>
<message>
<source>AIC</source>
<translation>AIC</translation>
</message>
<message>
<source>AIC and BIC</source>
<translation>AIC és BIC</translation>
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
<translation>A fokozatok AUC-je</translation>
</message>
<message>
<source>About Scorewright</source>
<translation>A Scorewright névjegye</translation>
</message>
<message>
<source>Acceleration</source>
<translation>Gyorsulás</translation>
</message>
<message>
<source>Accept up to</source>
<translation>Elfogadás eddig</translation>
</message>
<message>
<source>Accept where the own PD is %1 and the bureau score is %2</source>
<translation>Elfogadás, ha a saját PD: %1, a bureau-pontszám: %2</translation>
</message>
<message>
<source>Acceptance</source>
<translation>Elfogadás</translation>
</message>
<message>
<source>Acceptance, risk and profit at each cut-off, against today's policy.</source>
<translation>Elfogadás, kockázat és nyereség minden cut-offnál, a mai politikához képest.</translation>
</message>
<message>
<source>Accepted</source>
<translation>Elfogadott</translation>
</message>
<message>
<source>Accepted bads, as a share of all applicants.</source>
<translation>Az elfogadott rosszak az összes igénylő arányában.</translation>
</message>
<message>
<source>Accepted by both</source>
<translation>Mindkettő elfogadja</translation>
</message>
<message>
<source>Accepted by hand</source>
<translation>Kézzel elfogadott</translation>
</message>
<message>
<source>Accepted goods and refused bads, as a share of all loans.</source>
<translation>Az elfogadott jók és az elutasított rosszak az összes hitel arányában.</translation>
</message>
<message>
<source>Action</source>
<translation>Művelet</translation>
</message>
<message>
<source>Add A_x_B, from A:B, with a level for each pair of their bins.</source>
<translation>A_x_B hozzáadása A:B alapján, minden sávpárjukhoz egy szinttel.</translation>
</message>
<message>
<source>Add COLUMN_capped, from COLUMN:LOW:HIGH. A limit is a number, a percentile such as 99%, or empty.</source>
<translation>COLUMN_capped hozzáadása COLUMN:LOW:HIGH alapján. A korlát szám, percentilis (például 99%) vagy üres.</translation>
</message>
<message>
<source>Add COLUMN_rank, the percentile rank in the training sample.</source>
<translation>COLUMN_rank hozzáadása: percentilisrang a tanítómintában.</translation>
</message>
<message>
<source>Add COLUMN_sigmoid, the logistic function of the standardised value.</source>
<translation>COLUMN_sigmoid hozzáadása: a standardizált érték logisztikus függvénye.</translation>
</message>
<message>
<source>Add a boundary in the selected grade, or in the largest (S)</source>
<translation>Határ hozzáadása a kijelölt vagy a legnagyobb fokozatban (S)</translation>
</message>
<message>
<source>Add a grade</source>
<translation>Új fokozat</translation>
</message>
<message>
<source>Add all squares and products.</source>
<translation>Minden négyzet és szorzat hozzáadása.</translation>
</message>
<message>
<source>Add points_NAME for each variable in the model.</source>
<translation>points_NAME hozzáadása a modell minden változójához.</translation>
</message>
<message>
<source>Add the filter</source>
<translation>Szűrő hozzáadása</translation>
</message>
<message>
<source>Add the variable</source>
<translation>Változó hozzáadása</translation>
</message>
<message>
<source>Add woe_NAME for each variable in the model.</source>
<translation>woe_NAME hozzáadása a modell minden változójához.</translation>
</message>
<message>
<source>Address</source>
<translation>Cím</translation>
</message>
<message>
<source>Adds combined_pd and combined_decision to scores and exports, which then need the bureau score.</source>
<translation>A pontszámokhoz és exportokhoz hozzáadja a combined_pd és combined_decision oszlopot; ezekhez ezután kell a bureau-pontszám.</translation>
</message>
<message>
<source>Adds the capital from each segment's long-run default rate, with no ratings.</source>
<translation>Hozzáadja a szegmensek hosszú távú default rátájából, minősítés nélkül számolt tőkét.</translation>
</message>
<message>
<source>Age in months</source>
<translation>Kor (hónap)</translation>
</message>
<message>
<source>All</source>
<translation>Mind</translation>
</message>
<message>
<source>All figures are for each applicant, whether accepted or not.</source>
<translation>Minden érték egy igénylőre vetítve értendő, elfogadástól függetlenül.</translation>
</message>
<message>
<source>All figures are for each applicant, whether accepted or not. C loses %1 more than D for the same profit, which cross-selling must earn.</source>
<translation>Minden érték egy igénylőre vetítve értendő, elfogadástól függetlenül. Azonos nyereség mellett C többletvesztesége D-hez képest %1, ezt a keresztértékesítésnek kell kitermelnie.</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Minden fájl (*)</translation>
</message>
<message>
<source>All rows</source>
<translation>Minden sor</translation>
</message>
<message>
<source>All samples</source>
<translation>Minden minta</translation>
</message>
<message>
<source>Allow wrong signs</source>
<translation>Hibás előjel is lehet</translation>
</message>
<message>
<source>Also fit each link in each order, by maximum likelihood.</source>
<translation>Minden kapcsolófüggvény illesztése mindkét rendben, maximum likelihooddal.</translation>
</message>
<message>
<source>Also missing</source>
<translation>Szintén hiányzó</translation>
</message>
<message>
<source>Also write the result to a .html, .pdf, .xlsx, .json or .txt file.</source>
<translation>Az eredmény kiírása .html, .pdf, .xlsx, .json vagy .txt fájlba is.</translation>
</message>
<message>
<source>Amount</source>
<translation>Összeg</translation>
</message>
<message>
<source>Amount cuts</source>
<translation>Összeg vágópontjai</translation>
</message>
<message>
<source>Amounts by class</source>
<translation>Összegek osztályonként</translation>
</message>
<message>
<source>An amber light also needs a p-value under this.</source>
<translation>A sárga jelzéshez ennél kisebb p-érték is kell.</translation>
</message>
<message>
<source>An empty field is a missing value.</source>
<translation>Az üres mező hiányzó érték.</translation>
</message>
<message>
<source>An end of the Gini's 95% interval by the bias-corrected and accelerated bootstrap.</source>
<translation>A Gini 95%-os intervallumának egyik vége, torzításkorrigált és gyorsított bootstrappel.</translation>
</message>
<message>
<source>An identifier: nearly every row has a value of its own</source>
<translation>Azonosító: szinte minden sornak saját értéke van</translation>
</message>
<message>
<source>An internal fault stopped the work: %1</source>
<translation>Belső hiba állította le a munkát: %1</translation>
</message>
<message>
<source>An object has more than the limit of %1 keys.</source>
<translation>Egy objektumnak több kulcsa van a megengedettnél (%1).</translation>
</message>
<message>
<source>An operator is expected here.</source>
<translation>Ide műveleti jel kell.</translation>
</message>
<message>
<source>An ordered outcome needs from 2 to %1 classes, not %2.</source>
<translation>Ordinális kimenetelhez legalább 2, legfeljebb %1 osztály kell, nem %2.</translation>
</message>
<message>
<source>An out-of-time sample needs a date column (--date).</source>
<translation>Az időn kívüli mintához dátumoszlop kell (--date).</translation>
</message>
<message>
<source>Analyses</source>
<translation>Elemzések</translation>
</message>
<message>
<source>Analysis: %1</source>
<translation>Elemzés: %1</translation>
</message>
<message>
<source>Another file…</source>
<translation>Másik fájl…</translation>
</message>
<message>
<source>Another model of the project, to test against the champion. Of two, the other is taken.</source>
<translation>A projekt másik modellje, a bajnokkal való összevetéshez. Két modell esetén a másik.</translation>
</message>
<message>
<source>Another outcome or weight is only for other loans, and without --folds.</source>
<translation>Más kimenetel vagy súly csak más hitelekhez, és csak --folds nélkül adható meg.</translation>
</message>
<message>
<source>Another score or PD of the same kind, for the paired test.</source>
<translation>Másik, azonos fajtájú pontszám vagy PD a páros próbához.</translation>
</message>
<message>
<source>Another table, in place of the project's own.</source>
<translation>Másik tábla a projekt sajátja helyett.</translation>
</message>
<message>
<source>Another.</source>
<translation>Egy másik.</translation>
</message>
<message>
<source>Any PDs against outcomes, for each grade and overall, with the ECB's tests.</source>
<translation>Tetszőleges PD-k összevetése a kimenetelekkel, fokozatonként és összesen, az EKB tesztjeivel.</translation>
</message>
<message>
<source>Applicant</source>
<translation>Igénylő</translation>
</message>
<message>
<source>Applicant's points</source>
<translation>Az igénylő pontjai</translation>
</message>
<message>
<source>Applicant's score</source>
<translation>Az igénylő pontszáma</translation>
</message>
<message>
<source>Applicants</source>
<translation>Igénylők</translation>
</message>
<message>
<source>Applicants who break even at each margin</source>
<translation>Fedezeti pontot elérő igénylők marzsonként</translation>
</message>
<message>
<source>Apply</source>
<translation>Alkalmaz</translation>
</message>
<message>
<source>Apply the change</source>
<translation>Módosítás alkalmazása</translation>
</message>
<message>
<source>Ascending</source>
<translation>Növekvő</translation>
</message>
<message>
<source>Asking the database</source>
<translation>Adatbázis lekérdezése</translation>
</message>
<message>
<source>Asset class</source>
<translation>Kitettségi osztály</translation>
</message>
<message>
<source>Asset correlation</source>
<translation>Eszközkorreláció</translation>
</message>
<message>
<source>Assets</source>
<translation>Eszközök</translation>
</message>
<message>
<source>Association</source>
<translation>Asszociáció</translation>
</message>
<message>
<source>At a confidence of %1</source>
<translation>%1 konfidenciaszinten</translation>
</message>
<message>
<source>At character %1 (%2): %3</source>
<translation>%1. karakter (%2): %3</translation>
</message>
<message>
<source>At its end: %1</source>
<translation>A végén: %1</translation>
</message>
<message>
<source>At least two columns of numbers.</source>
<translation>Legalább két számoszlop.</translation>
</message>
<message>
<source>At least two columns, of any types.</source>
<translation>Legalább két, tetszőleges típusú oszlop.</translation>
</message>
<message>
<source>At the end</source>
<translation>A végén</translation>
</message>
<message>
<source>At the mean PD</source>
<translation>Átlagos PD-vel</translation>
</message>
<message>
<source>At the mean PD, the portfolio is too small for this confidence.</source>
<translation>Átlagos PD mellett a portfólió túl kicsi ehhez a konfidenciához.</translation>
</message>
<message>
<source>At the mean margin of %1. Refusing gives up the margin on what would have come back.</source>
<translation>%1 átlagos marzs mellett. Elutasításkor elvész a marzs azon, ami megtérült volna.</translation>
</message>
<message>
<source>At the start</source>
<translation>Kezdetben</translation>
</message>
<message>
<source>Author</source>
<translation>Szerző</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatikus</translation>
</message>
<message>
<source>Automatic bins</source>
<translation>Automatikus sávok</translation>
</message>
<message>
<source>Autosave failed, so save your work yourself. %1</source>
<translation>Az automatikus mentés nem sikerült, ezért mentse kézzel a munkáját. %1</translation>
</message>
<message>
<source>BIC</source>
<translation>BIC</translation>
</message>
<message>
<source>Back to the recoveries</source>
<translation>Vissza a megtérülésekhez</translation>
</message>
<message>
<source>Backtest of PDs</source>
<translation>PD-k utótesztelése</translation>
</message>
<message>
<source>Backward</source>
<translation>Visszalépő</translation>
</message>
<message>
<source>Bad over (days)</source>
<translation>Rossz e felett (nap)</translation>
</message>
<message>
<source>Bad rate</source>
<translation>Rosszarány</translation>
</message>
<message>
<source>Bad rate against PD</source>
<translation>Rosszarány a PD-hez képest</translation>
</message>
<message>
<source>Bad rate and PD</source>
<translation>Rosszarány és PD</translation>
</message>
<message>
<source>Bad rate by own PD and bureau score</source>
<translation>Rosszarány saját PD és bureau-pontszám szerint</translation>
</message>
<message>
<source>Bad rate by own PD and bureau score, with the accepted cells framed</source>
<translation>Rosszarány saját PD és bureau-pontszám szerint; az elfogadott cellák keretezve</translation>
</message>
<message>
<source>Bad rate by sample</source>
<translation>Rosszarány mintánként</translation>
</message>
<message>
<source>Bad rate of each bin</source>
<translation>Sávok rosszaránya</translation>
</message>
<message>
<source>Bad rate of the accepted</source>
<translation>Elfogadottak rosszaránya</translation>
</message>
<message>
<source>Bad rate over the mean</source>
<translation>Rosszarány az átlaghoz képest</translation>
</message>
<message>
<source>Bad rate so far</source>
<translation>Kum. rosszarány</translation>
</message>
<message>
<source>Bad rate with a record</source>
<translation>Rosszarány találattal</translation>
</message>
<message>
<source>Bad rate without</source>
<translation>Rosszarány anélkül</translation>
</message>
<message>
<source>Bad rate, with its 95% interval</source>
<translation>Rosszarány, 95%-os intervallummal</translation>
</message>
<message>
<source>Bad values</source>
<translation>Rossz értékek</translation>
</message>
<message>
<source>Bads</source>
<translation>Rosszak</translation>
</message>
<message>
<source>Bads as a share of goods and bads.</source>
<translation>A rosszak aránya a jók és rosszak között.</translation>
</message>
<message>
<source>Bads caught</source>
<translation>Kiszűrt rosszak</translation>
</message>
<message>
<source>Bads so far</source>
<translation>Kum. rosszak</translation>
</message>
<message>
<source>Balance</source>
<translation>Egyenleg</translation>
</message>
<message>
<source>Bandwidth of downgrades</source>
<translation>Leminősítések sávszélessége</translation>
</message>
<message>
<source>Bandwidth of upgrades</source>
<translation>Felminősítések sávszélessége</translation>
</message>
<message>
<source>Base odds</source>
<translation>Alapodds</translation>
</message>
<message>
<source>Base rate</source>
<translation>Alapkamat</translation>
</message>
<message>
<source>Base score</source>
<translation>Alappontszám</translation>
</message>
<message>
<source>Basel II multiplies by 1.06. Basel III has higher floors of the PD.</source>
<translation>A Bázel II 1,06-tal szoroz. A Bázel III-ban magasabbak a PD alsó korlátai.</translation>
</message>
<message>
<source>Bayes</source>
<translation>Bayes</translation>
</message>
<message>
<source>Bayesian sampling</source>
<translation>Bayesi mintavétel</translation>
</message>
<message>
<source>Bayesian sampling needs weights that are whole numbers, and at most %1 loans. Use maximum likelihood instead.</source>
<translation>A bayesi mintavételhez egész súlyok és legfeljebb %1 hitel kell. Használjon inkább maximum likelihoodot.</translation>
</message>
<message>
<source>Before</source>
<translation>Ez előtt</translation>
</message>
<message>
<source>Below</source>
<translation>Ez alatt</translation>
</message>
<message>
<source>Best cut-off</source>
<translation>Legjobb cut-off</translation>
</message>
<message>
<source>Bias</source>
<translation>Torzítás</translation>
</message>
<message>
<source>Bin</source>
<translation>Sáv</translation>
</message>
<message>
<source>Bin %1</source>
<translation>%1. sáv</translation>
</message>
<message>
<source>Bin %1 has its WoE set by hand to %2: %3</source>
<translation>%1. sáv: a WoE kézzel megadott értéke %2: %3</translation>
</message>
<message>
<source>Bin %1 has no bads. The zero is taken as 1 in its WoE and IV.</source>
<translation>%1. sáv: nincs rossz hitel. A WoE-ben és az IV-ben a nulla 1-nek számít.</translation>
</message>
<message>
<source>Bin %1 has no goods. The zero is taken as 1 in its WoE and IV.</source>
<translation>%1. sáv: nincs jó hitel. A WoE-ben és az IV-ben a nulla 1-nek számít.</translation>
</message>
<message>
<source>Bin %1 has no training rows, and gets a WoE of 0.</source>
<translation>%1. sáv: nincs tanítósor, ezért a WoE 0.</translation>
</message>
<message>
<source>Bin %1 has too few rows (%2) for a WoE of its own, and gets 0.</source>
<translation>%1. sáv: túl kevés a sor (%2) a saját WoE-hez, ezért 0-t kap.</translation>
</message>
<message>
<source>Bin %1 is empty in the sample "%2". The PSI takes it to hold one loan.</source>
<translation>%1. sáv: üres a(z) „%2” mintában. A PSI egy hitellel számol benne.</translation>
</message>
<message>
<source>Bin %1 is thin: it holds %2 of the rows.</source>
<translation>%1. sáv: ritka, a sorok %2 részét tartalmazza.</translation>
</message>
<message>
<source>Bin each predictor automatically, and use its WoE.</source>
<translation>Minden prediktor automatikus sávosítása, és a WoE-jének használata.</translation>
</message>
<message>
<source>Bin plot</source>
<translation>Sávdiagram</translation>
</message>
<message>
<source>Bin table</source>
<translation>Sávtáblázat</translation>
</message>
<message>
<source>Bin them, and take their WoE</source>
<translation>Sávosítás és WoE-kódolás</translation>
</message>
<message>
<source>Binning</source>
<translation>Sávosítás</translation>
</message>
<message>
<source>Binning of %1</source>
<translation>%1 sávosítása</translation>
</message>
<message>
<source>Binomial p</source>
<translation>Binomiális p</translation>
</message>
<message>
<source>Bins</source>
<translation>Sávok</translation>
</message>
<message>
<source>Bins %1 and %2 swap their order in the sample "%3".</source>
<translation>A(z) %1. és %2. sáv sorrendje felcserélődik a(z) „%3” mintában.</translation>
</message>
<message>
<source>Bins and points</source>
<translation>Sávok és pontok</translation>
</message>
<message>
<source>Bins by period</source>
<translation>Sávok időszakonként</translation>
</message>
<message>
<source>Bins by sample</source>
<translation>Sávok mintánként</translation>
</message>
<message>
<source>Bins locked</source>
<translation>Zárolt sávok</translation>
</message>
<message>
<source>Bins made or fixed by hand</source>
<translation>Kézzel készített vagy rögzített sávok</translation>
</message>
<message>
<source>Bins of %1</source>
<translation>%1 sávjai</translation>
</message>
<message>
<source>Bins of %1 by sample</source>
<translation>%1 sávjai mintánként</translation>
</message>
<message>
<source>Bins of rejected variables</source>
<translation>Az elvetett változók sávjai</translation>
</message>
<message>
<source>Bins. WoE is ln(share of goods / share of bads), and IV is the sum of (share of goods − share of bads) × WoE. A range includes its lower end and excludes its upper one. Automatic bins have the greatest IV that the candidate cuts and the constraints allow. Bins and coefficients are learnt on the training sample alone.</source>
<translation>Sávok. A WoE ln(jók aránya / rosszak aránya), az IV pedig a (jók aránya − rosszak aránya) × WoE összege. A tartomány tartalmazza az alsó végét, a felsőt nem. Az automatikus sávok IV-je a legnagyobb, amelyet a vágópontjelöltek és a megkötések megengednek. A sávok és az együtthatók kizárólag a tanítómintából készülnek.</translation>
</message>
<message>
<source>Bootstrap distribution of the hazard</source>
<translation>A hazárd bootstrap-eloszlása</translation>
</message>
<message>
<source>Bootstrap from</source>
<translation>Bootstrap alsó</translation>
</message>
<message>
<source>Bootstrap to</source>
<translation>Bootstrap felső</translation>
</message>
<message>
<source>Borrower id</source>
<translation>Adósazonosító</translation>
</message>
<message>
<source>Boundaries</source>
<translation>Határok</translation>
</message>
<message>
<source>Boundaries set by hand</source>
<translation>Kézzel megadott határok</translation>
</message>
<message>
<source>Brier score</source>
<translation>Brier-mutató</translation>
</message>
<message>
<source>Bucket</source>
<translation>Késedelmi sáv</translation>
</message>
<message>
<source>Buffer</source>
<translation>Puffer</translation>
</message>
<message>
<source>Bureau cut-off</source>
<translation>Bureau cut-off</translation>
</message>
<message>
<source>Bureau cuts</source>
<translation>Bureau-vágópontok</translation>
</message>
<message>
<source>Bureau score</source>
<translation>Bureau-pontszám</translation>
</message>
<message>
<source>Bureau scores</source>
<translation>Bureau-pontszámok</translation>
</message>
<message>
<source>Bureau scores that mean no record, such as -999.</source>
<translation>Bureau-pontszámok, amelyek azt jelentik, hogy nincs adat, például -999.</translation>
</message>
<message>
<source>Bureau scores to compare</source>
<translation>Összevetendő bureau-pontszámok</translation>
</message>
<message>
<source>Bureaus compared</source>
<translation>Bureau-k összevetése</translation>
</message>
<message>
<source>By %1</source>
<translation>%1 szerint</translation>
</message>
<message>
<source>By %1 the VaR is more than the whole book can lose, so that method does not suit it.</source>
<translation>%1 szerint a VaR több, mint amennyit a teljes portfólió veszíthet, így ez a módszer nem illik hozzá.</translation>
</message>
<message>
<source>By a score at given odds, or over a range of scores.</source>
<translation>Adott oddshoz tartozó pontszámmal vagy pontszámtartományra.</translation>
</message>
<message>
<source>By days past due</source>
<translation>Késedelem szerint</translation>
</message>
<message>
<source>By decision and class</source>
<translation>Döntés és osztály szerint</translation>
</message>
<message>
<source>By default the project's, or else the mean of the periods' default rates.</source>
<translation>Alapértelmezésben a projekté, különben az időszakok nemteljesítési rátáinak átlaga.</translation>
</message>
<message>
<source>By default they follow from the days past due.</source>
<translation>Alapértelmezésben a késedelmes napokból adódnak.</translation>
</message>
<message>
<source>By default, a column of numbers ascends from best to worst.</source>
<translation>Alapértelmezésben a számoszlop a legjobbtól a legrosszabb felé növekszik.</translation>
</message>
<message>
<source>By default, the square of the figure itself.</source>
<translation>Alapértelmezés: magának az értéknek a négyzete.</translation>
</message>
<message>
<source>By logit</source>
<translation>Logittal</translation>
</message>
<message>
<source>By matrix</source>
<translation>Mátrixszal</translation>
</message>
<message>
<source>By period, as shares of the exposure</source>
<translation>Időszakonként, a kitettség arányában</translation>
</message>
<message>
<source>By segment</source>
<translation>Szegmensenként</translation>
</message>
<message>
<source>By segment and days past due</source>
<translation>Szegmens és késedelem szerint</translation>
</message>
<message>
<source>By value</source>
<translation>Érték szerint</translation>
</message>
<message>
<source>Bytes</source>
<translation>Bájt</translation>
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
<translation>A modellek CAP-görbéje</translation>
</message>
<message>
<source>CAP of the variable</source>
<translation>A változó CAP-görbéje</translation>
</message>
<message>
<source>CAP, ROC, Lift and KS of any score or PD, with DeLong's interval.</source>
<translation>Bármely pontszám vagy PD CAP-, ROC-, Lift- és KS-görbéje, DeLong-intervallummal.</translation>
</message>
<message>
<source>CSV (*.csv)</source>
<translation>CSV (*.csv)</translation>
</message>
<message>
<source>Calendar month</source>
<translation>Naptári hónap</translation>
</message>
<message>
<source>Calibrate on</source>
<translation>Kalibrálás alapja</translation>
</message>
<message>
<source>Calibrate on: %1</source>
<translation>Kalibrálás alapja: %1</translation>
</message>
<message>
<source>Calibrate to %1</source>
<translation>Kalibrálás erre: %1</translation>
</message>
<message>
<source>Calibrated PD</source>
<translation>Kalibrált PD</translation>
</message>
<message>
<source>Calibrated on: %1.</source>
<translation>Kalibrálás alapja: %1.</translation>
</message>
<message>
<source>Calibration</source>
<translation>Kalibráció</translation>
</message>
<message>
<source>Calibration data: %1</source>
<translation>Kalibrációs adatok: %1</translation>
</message>
<message>
<source>Calibration needs loans with outcomes, and their PDs.</source>
<translation>A kalibrációhoz ismert kimenetelű hitelek és a PD-jük kell.</translation>
</message>
<message>
<source>Calibration. The fitted log-odds are shifted to the central tendency. The margin of conservatism and the floor apply last. A grade's PD is the mean PD of its loans in the calibration sample, unless the bank's own scale fixes it. A score on a boundary has the better grade.</source>
<translation>Kalibráció. Az illesztett log-odds a központi tendenciára tolódik. A konzervativitási ráhagyás és az alsó korlát érvényesül utoljára. A fokozat PD-je a kalibrációs mintában lévő hiteleinek átlagos PD-je, hacsak a bank saját skálája nem rögzíti. A határra eső pontszám a jobb fokozatot kapja.</translation>
</message>
<message>
<source>Cancel</source>
<translation>Mégse</translation>
</message>
<message>
<source>Candidates</source>
<translation>Jelöltek</translation>
</message>
<message>
<source>Candidates: %1. Groups: %2.</source>
<translation>Jelöltek: %1. Csoportok: %2.</translation>
</message>
<message>
<source>Cannot read "%1": %2.</source>
<translation>„%1” nem olvasható: %2.</translation>
</message>
<message>
<source>Cannot write "%1": %2.</source>
<translation>„%1” nem írható: %2.</translation>
</message>
<message>
<source>Cap</source>
<translation>Korlátozás</translation>
</message>
<message>
<source>Capital</source>
<translation>Tőke</translation>
</message>
<message>
<source>Capital through the cycle</source>
<translation>Tőke a ciklus során</translation>
</message>
<message>
<source>Cases</source>
<translation>Esetek</translation>
</message>
<message>
<source>Cases that still owe something and lack some months, which count as months with no payment: %1. Leave out those that are still being collected.</source>
<translation>Még tartozó esetek, amelyekből hónapok hiányoznak, és ezek fizetés nélkülinek számítanak: %1. Hagyja ki a még behajtás alatt állókat.</translation>
</message>
<message>
<source>Categories</source>
<translation>Kategóriák</translation>
</message>
<message>
<source>Cell</source>
<translation>Cella</translation>
</message>
<message>
<source>Cell %1</source>
<translation>%1 cella</translation>
</message>
<message>
<source>Cells of the matrix that are refused whatever their risk.</source>
<translation>A mátrix kockázattól függetlenül elutasított cellái.</translation>
</message>
<message>
<source>Cells of the matrix, on the training sample</source>
<translation>A mátrix cellái a tanítómintán</translation>
</message>
<message>
<source>Cells of the matrix, such as 2:3 for the second PD band and the third bureau band. No record is band 0.</source>
<translation>A mátrix cellái, például 2:3 a második PD-sáv és a harmadik bureau-sáv. A találat hiánya a 0. sáv.</translation>
</message>
<message>
<source>Cells with no bads: %1. The matrix takes them to have no risk, so choose wider bands or the logit.</source>
<translation>Rossz hitel nélküli cellák: %1. A mátrix ezeket kockázatmentesnek veszi, ezért használjon szélesebb sávokat vagy logitot.</translation>
</message>
<message>
<source>Censored and cohort rates from dates, their series, and vintage curves.</source>
<translation>Cenzorált és kohorszráták dátumokból, idősoraik és vintage-görbék.</translation>
</message>
<message>
<source>Censored rate</source>
<translation>Cenzorált ráta</translation>
</message>
<message>
<source>Central tendency</source>
<translation>Központi tendencia</translation>
</message>
<message>
<source>Central tendency: %1, from the default rates of %2 to %3</source>
<translation>Központi tendencia: %1, a(z) %2 és %3 közötti default rátákból</translation>
</message>
<message>
<source>Chain %1</source>
<translation>%1. lánc</translation>
</message>
<message>
<source>Chains</source>
<translation>Láncok</translation>
</message>
<message>
<source>Challenger</source>
<translation>Kihívó</translation>
</message>
<message>
<source>Challenger's Gini</source>
<translation>Kihívó Ginije</translation>
</message>
<message>
<source>Challenger's profit AUC</source>
<translation>Kihívó nyereség-AUC-je</translation>
</message>
<message>
<source>Chance</source>
<translation>Valószínűség</translation>
</message>
<message>
<source>Chance of a greater loss</source>
<translation>Nagyobb veszteség valószínűsége</translation>
</message>
<message>
<source>Change</source>
<translation>Változás</translation>
</message>
<message>
<source>Change %1</source>
<translation>Változik: %1</translation>
</message>
<message>
<source>Change bin in a year</source>
<translation>Éves sávváltás</translation>
</message>
<message>
<source>Change grade</source>
<translation>Fokozatot vált</translation>
</message>
<message>
<source>Change the filter</source>
<translation>Szűrő módosítása</translation>
</message>
<message>
<source>Check</source>
<translation>Ellenőrzés</translation>
</message>
<message>
<source>Check a pack's hashes and test records, and what production made of them.</source>
<translation>A csomag hash-értékeinek, tesztrekordjainak és az éles rendszer rájuk adott eredményeinek ellenőrzése.</translation>
</message>
<message>
<source>Choose a bureau score (--external), or several to compare (--bureaus).</source>
<translation>Válasszon egy bureau-pontszámot (--external), vagy többet az összevetéshez (--bureaus).</translation>
</message>
<message>
<source>Choose among</source>
<translation>Választhatók</translation>
</message>
<message>
<source>Choose an SQLite database</source>
<translation>SQLite-adatbázis kiválasztása</translation>
</message>
<message>
<source>Choose the column that tells goods from bads, and the scorecard is built.</source>
<translation>Válassza ki a jókat és a rosszakat elkülönítő oszlopot, és elkészül a scorecard.</translation>
</message>
<message>
<source>Choose the earlier project</source>
<translation>Korábbi projekt kiválasztása</translation>
</message>
<message>
<source>Choose the loans to score</source>
<translation>Pontozandó hitelek kiválasztása</translation>
</message>
<message>
<source>Choose the pack</source>
<translation>Csomag kiválasztása</translation>
</message>
<message>
<source>Choose the project's data</source>
<translation>A projekt adatainak kiválasztása</translation>
</message>
<message>
<source>Choose the records to score</source>
<translation>Pontozandó rekordok kiválasztása</translation>
</message>
<message>
<source>Choose the report's sections</source>
<translation>A jelentés fejezeteinek kiválasztása</translation>
</message>
<message>
<source>Choose the target on the right, and a first scorecard is built.</source>
<translation>Válassza ki jobbra a célváltozót, és elkészül az első scorecard.</translation>
</message>
<message>
<source>Choose the target…</source>
<translation>Célváltozó kiválasztása…</translation>
</message>
<message>
<source>Choose what production computed for the test records</source>
<translation>Válassza ki az éles rendszer tesztrekordokra adott eredményeit</translation>
</message>
<message>
<source>Class</source>
<translation>Osztály</translation>
</message>
<message>
<source>Class %1</source>
<translation>%1 osztály</translation>
</message>
<message>
<source>Classed right</source>
<translation>Helyesen besorolt</translation>
</message>
<message>
<source>Classes, best first</source>
<translation>Osztályok, a legjobbtól</translation>
</message>
<message>
<source>Classification</source>
<translation>Besorolás</translation>
</message>
<message>
<source>Classification at a PD of 50%</source>
<translation>Besorolás 50%-os PD-nél</translation>
</message>
<message>
<source>Clear the cut-off</source>
<translation>Cut-off törlése</translation>
</message>
<message>
<source>Click a cell to accept (✓) or refuse (✗) it. Those decided by hand are bold.</source>
<translation>Kattintson egy cellára az elfogadásához (✓) vagy elutasításához (✗). A kézi döntések félkövérek.</translation>
</message>
<message>
<source>Close</source>
<translation>Bezárás</translation>
</message>
<message>
<source>Closed</source>
<translation>Zárás</translation>
</message>
<message>
<source>Codes such as -999, which get bins of their own.</source>
<translation>Saját sávot kapó kódok, például -999.</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Együtthatók</translation>
</message>
<message>
<source>Coefficients with 95% intervals</source>
<translation>Együtthatók 95%-os intervallummal</translation>
</message>
<message>
<source>Cohort rate</source>
<translation>Kohorszráta</translation>
</message>
<message>
<source>Collateral</source>
<translation>Fedezet</translation>
</message>
<message>
<source>Collateral needs a realisation factor (--realisation), or sales to estimate it from.</source>
<translation>A fedezethez realizálási tényező kell (--realisation), vagy eladások a becsléséhez.</translation>
</message>
<message>
<source>Collinearity: "%1" is constant, or follows exactly from the terms before it.</source>
<translation>Kollinearitás: „%1” konstans, vagy pontosan következik az előtte álló tagokból.</translation>
</message>
<message>
<source>Column</source>
<translation>Oszlop</translation>
</message>
<message>
<source>Column "%1" cannot have two roles.</source>
<translation>A(z) „%1” oszlopnak nem lehet két szerepe.</translation>
</message>
<message>
<source>Column "%1" has %2 rows, and the table has %3.</source>
<translation>A(z) „%1” oszlopnak %2 sora van, a táblának pedig %3.</translation>
</message>
<message>
<source>Column "%1" has values with outer spaces, which are read without them: %2.</source>
<translation>A(z) „%1” oszlop egyes értékeinek szélén szóköz áll, ezek szóköz nélkül olvasódnak be: %2.</translation>
</message>
<message>
<source>Column "%1" holds dates. Cells that are no date are read as missing: %2.</source>
<translation>A(z) „%1” oszlop dátumokat tartalmaz. A nem dátum cellák hiányzónak számítanak: %2.</translation>
</message>
<message>
<source>Column "%1" holds numbers. Cells that are no number are read as missing: %2.</source>
<translation>A(z) „%1” oszlop számokat tartalmaz. A nem szám cellák hiányzónak számítanak: %2.</translation>
</message>
<message>
<source>Column "%1" is ambiguous: "%2" is read as %3. If that is wrong, give the date format (--date-format).</source>
<translation>A(z) „%1” oszlop kétértelmű: „%2” értelmezése %3. Ha ez hibás, adja meg a dátumformátumot (--date-format).</translation>
</message>
<message>
<source>Column "%1" is ambiguous: "%2" is read as %3. If that is wrong, give the decimal mark (--decimal).</source>
<translation>A(z) „%1” oszlop kétértelmű: „%2” értelmezése %3. Ha ez hibás, adja meg a tizedesjelet (--decimal).</translation>
</message>
<message>
<source>Column "%1" is read as categories: it mixes numbers with text such as "%2" (%3 cells). If that text means missing, say so (--missing).</source>
<translation>A(z) „%1” oszlop kategóriaként olvasódik be: a számok mellett szöveg is van benne, például „%2” (%3 cella). Ha ez hiányzó értéket jelent, adja meg (--missing).</translation>
</message>
<message>
<source>Column "%1" mixes decimal points and commas. Give the decimal mark (--decimal).</source>
<translation>A(z) „%1” oszlopban tizedespont és tizedesvessző is van. Adja meg a tizedesjelet (--decimal).</translation>
</message>
<message>
<source>Column "%1" mixes units, as in "%2" and "%3". Currencies are not converted, and a percentage is divided by 100.</source>
<translation>A(z) „%1” oszlopban keverednek a mértékegységek, például „%2” és „%3”. Devizaátváltás nem történik, a százalék 100-zal osztódik.</translation>
</message>
<message>
<source>Column "%1" must hold categories, but row %2 has %3.</source>
<translation>A(z) „%1” oszlopban kategóriák kellenek, de a(z) %2. sor értéke %3.</translation>
</message>
<message>
<source>Column "%1" must hold dates, but row %2 has "%3".</source>
<translation>A(z) „%1” oszlopban dátumok kellenek, de a(z) %2. sor értéke „%3”.</translation>
</message>
<message>
<source>Column "%1" must hold numbers, but row %2 has "%3".</source>
<translation>A(z) „%1” oszlopban számok kellenek, de a(z) %2. sor értéke „%3”.</translation>
</message>
<message>
<source>Columns</source>
<translation>Oszlopok</translation>
</message>
<message>
<source>Columns and samples</source>
<translation>Oszlopok és minták</translation>
</message>
<message>
<source>Columns set aside</source>
<translation>Félretett oszlopok</translation>
</message>
<message>
<source>Columns that are no predictors.</source>
<translation>Oszlopok, amelyek nem prediktorok.</translation>
</message>
<message>
<source>Columns that repeat an earlier name were renamed: %1.</source>
<translation>Ismétlődő név miatt átnevezett oszlopok: %1.</translation>
</message>
<message>
<source>Columns to keep</source>
<translation>Megtartott oszlopok</translation>
</message>
<message>
<source>Columns to read as categories.</source>
<translation>Kategóriaként olvasandó oszlopok.</translation>
</message>
<message>
<source>Columns to read as dates.</source>
<translation>Dátumként olvasandó oszlopok.</translation>
</message>
<message>
<source>Columns to read as numbers.</source>
<translation>Számként olvasandó oszlopok.</translation>
</message>
<message>
<source>Columns to use although they look like identifiers or dates.</source>
<translation>Használandó oszlopok, bár azonosítónak vagy dátumnak látszanak.</translation>
</message>
<message>
<source>Combined PD</source>
<translation>Kombinált PD</translation>
</message>
<message>
<source>Combined decision</source>
<translation>Kombinált döntés</translation>
</message>
<message>
<source>Communality</source>
<translation>Kommunalitás</translation>
</message>
<message>
<source>Compare</source>
<translation>Összevetés</translation>
</message>
<message>
<source>Compare all six models</source>
<translation>Mind a hat modell összevetése</translation>
</message>
<message>
<source>Compare with an earlier project…</source>
<translation>Összevetés korábbi projekttel…</translation>
</message>
<message>
<source>Compares bureau scores, and joins one with the own PD in sequence, by matrix and by logit.</source>
<translation>Összeveti a bureau-pontszámokat, és egyet kombinál a saját PD-vel egymás után, mátrixszal és logittal.</translation>
</message>
<message>
<source>Comparing models</source>
<translation>Modellek összevetése</translation>
</message>
<message>
<source>Comparisons cannot be chained. Join them with "and".</source>
<translation>Az összehasonlítások nem fűzhetők láncba. Kösse össze őket az „and” szóval.</translation>
</message>
<message>
<source>Component</source>
<translation>Komponens</translation>
</message>
<message>
<source>Compute a project again from its data, and confirm every saved figure.</source>
<translation>A projekt újraszámítása az adataiból, és minden mentett érték igazolása.</translation>
</message>
<message>
<source>Concentration</source>
<translation>Koncentráció</translation>
</message>
<message>
<source>Confidence</source>
<translation>Konfidencia</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Tévesztési mátrix</translation>
</message>
<message>
<source>Connect…</source>
<translation>Kapcsolódás…</translation>
</message>
<message>
<source>Conservatism</source>
<translation>Ráhagyás</translation>
</message>
<message>
<source>Constant: every row has the same value</source>
<translation>Konstans: minden sorban azonos az érték</translation>
</message>
<message>
<source>Constraints of its own</source>
<translation>Saját megkötések</translation>
</message>
<message>
<source>Contents</source>
<translation>Tartalom</translation>
</message>
<message>
<source>Continuous, for a year.</source>
<translation>Folytonos, egy évre.</translation>
</message>
<message>
<source>Contract rate</source>
<translation>Ügyleti kamat</translation>
</message>
<message>
<source>Contributions by segment</source>
<translation>Hozzájárulás szegmensenként</translation>
</message>
<message>
<source>Copy</source>
<translation>Másolás</translation>
</message>
<message>
<source>Copy %1</source>
<translation>%1 másolása</translation>
</message>
<message>
<source>Copy chart</source>
<translation>Diagram másolása</translation>
</message>
<message>
<source>Copy the model</source>
<translation>Modell másolása</translation>
</message>
<message>
<source>Copy the model and change its settings to have a challenger.</source>
<translation>Kihívó készítéséhez másolja a modellt, és módosítsa a beállításait.</translation>
</message>
<message>
<source>Corporate</source>
<translation>Vállalati</translation>
</message>
<message>
<source>Correlated p</source>
<translation>Korrelált p</translation>
</message>
<message>
<source>Correlation</source>
<translation>Korreláció</translation>
</message>
<message>
<source>Correlation of the candidates</source>
<translation>A jelöltek korrelációja</translation>
</message>
<message>
<source>Correlation of the candidates' WoE</source>
<translation>A jelöltek WoE-jének korrelációja</translation>
</message>
<message>
<source>Correlation of the terms</source>
<translation>A tagok korrelációja</translation>
</message>
<message>
<source>Correlation over</source>
<translation>Korreláció e felett</translation>
</message>
<message>
<source>Correlations, VIFs and tests for every pair of columns.</source>
<translation>Korrelációk, VIF-ek és próbák minden oszloppárra.</translation>
</message>
<message>
<source>Counts have no rows of loans, so other periods, segments, rates, earlier grades and challengers were left out.</source>
<translation>A darabszámokban nincsenek hitelsorok, így a más időszakok, szegmensek, kamatok, korábbi fokozatok és kihívók kimaradtak.</translation>
</message>
<message>
<source>Counts loans and defaults by period, bin and score in the warehouse. The Validation page reads its result.</source>
<translation>Az adattárházban időszak, sáv és pontszám szerint számlálja a hiteleket és a defaultokat. Eredményét a Validáció oldal olvassa be.</translation>
</message>
<message>
<source>Coverage</source>
<translation>Fedezettség</translation>
</message>
<message>
<source>Cox–Snell R²</source>
<translation>Cox–Snell R²</translation>
</message>
<message>
<source>Cox–Snell's R² over the most that it could be.</source>
<translation>A Cox–Snell R² osztva a lehetséges maximumával.</translation>
</message>
<message>
<source>Cramér's V</source>
<translation>Cramér-V</translation>
</message>
<message>
<source>CreditRisk+ rounds each loss up to whole units. By default it is chosen to suit the book.</source>
<translation>A CreditRisk+ minden veszteséget egész egységre kerekít fel. Alapértelmezésben a portfólióhoz igazodik.</translation>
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
<translation>Két sávosított változó keresztezése</translation>
</message>
<message>
<source>Cross-selling must earn</source>
<translation>Elvárt keresztértékesítés</translation>
</message>
<message>
<source>Cross-validate the whole recipe on the training sample, in this many folds; 0 does not.</source>
<translation>A teljes eljárás keresztvalidálása a tanítómintán, ennyi részben; 0 esetén elmarad.</translation>
</message>
<message>
<source>Cross-validating</source>
<translation>Keresztvalidálás</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Keresztvalidáció</translation>
</message>
<message>
<source>Cross-validation gives a Gini of %1 on held-out loans and %2 in training, so the recipe overfits.</source>
<translation>A keresztvalidált Gini a visszatartott hiteleken %1, tanításkor %2, tehát az eljárás túlilleszt.</translation>
</message>
<message>
<source>Cross-validation gives a Gini of %1 on held-out loans, near the %2 in training.</source>
<translation>A keresztvalidált Gini a visszatartott hiteleken %1, közel a tanításkorihoz (%2).</translation>
</message>
<message>
<source>Crossed with</source>
<translation>Keresztezve ezzel</translation>
</message>
<message>
<source>Cumulative share</source>
<translation>Kumulált arány</translation>
</message>
<message>
<source>Curves</source>
<translation>Görbék</translation>
</message>
<message>
<source>Cut-off</source>
<translation>Cut-off</translation>
</message>
<message>
<source>Cut-off %1</source>
<translation>Cut-off: %1</translation>
</message>
<message>
<source>Cut-off and gains</source>
<translation>Cut-off és gains</translation>
</message>
<message>
<source>Cut-off: %1</source>
<translation>Cut-off: %1</translation>
</message>
<message>
<source>Cuts</source>
<translation>Vágópontok</translation>
</message>
<message>
<source>Cuts by hand, in any order. A value equal to a cut goes in the bin above it.</source>
<translation>Kézi vágópontok, tetszőleges sorrendben. A vágóponttal egyenlő érték a felette lévő sávba kerül.</translation>
</message>
<message>
<source>Damaged files</source>
<translation>Sérült fájlok</translation>
</message>
<message>
<source>Data</source>
<translation>Adatok</translation>
</message>
<message>
<source>Data (%1)</source>
<translation>Adatok (%1)</translation>
</message>
<message>
<source>Data and samples</source>
<translation>Adatok és minták</translation>
</message>
<message>
<source>Data file</source>
<translation>Adatfájl</translation>
</message>
<message>
<source>Date</source>
<translation>Dátum</translation>
</message>
<message>
<source>Date order</source>
<translation>Dátumsorrend</translation>
</message>
<message>
<source>Dates</source>
<translation>Dátumok</translation>
</message>
<message>
<source>Days past due</source>
<translation>Késedelmes napok</translation>
</message>
<message>
<source>DeLong's test of two AUCs on the same loans. It is negative if the challenger ranks better.</source>
<translation>DeLong-próba két AUC-re ugyanazokon a hiteleken. Negatív, ha a kihívó rangsorol jobban.</translation>
</message>
<message>
<source>Debt</source>
<translation>Tartozás</translation>
</message>
<message>
<source>Decided by hand.</source>
<translation>Kézi döntés.</translation>
</message>
<message>
<source>Decimal comma</source>
<translation>Tizedesvessző</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Tizedesjel</translation>
</message>
<message>
<source>Decimal point</source>
<translation>Tizedespont</translation>
</message>
<message>
<source>Decimals</source>
<translation>Tizedesek</translation>
</message>
<message>
<source>Decision</source>
<translation>Döntés</translation>
</message>
<message>
<source>Decisions</source>
<translation>Döntések</translation>
</message>
<message>
<source>Decisions and prices</source>
<translation>Döntések és árak</translation>
</message>
<message>
<source>Default</source>
<translation>Default</translation>
</message>
<message>
<source>Default is over 90.</source>
<translation>90 felett default.</translation>
</message>
<message>
<source>Default point</source>
<translation>Defaultpont</translation>
</message>
<message>
<source>Default rate</source>
<translation>Default ráta</translation>
</message>
<message>
<source>Default rate over the next twelve months</source>
<translation>Default ráta a következő tizenkét hónapban</translation>
</message>
<message>
<source>Default rates</source>
<translation>Default ráták</translation>
</message>
<message>
<source>Defaulted</source>
<translation>Default napja</translation>
</message>
<message>
<source>Defaults</source>
<translation>Defaultok</translation>
</message>
<message>
<source>Defaults among the loans that were open at the start.</source>
<translation>Defaultok a kezdetkor nyitott hitelek között.</translation>
</message>
<message>
<source>Definition</source>
<translation>Definíció</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Szabadságfok</translation>
</message>
<message>
<source>Degrees of freedom.</source>
<translation>Szabadságfok.</translation>
</message>
<message>
<source>Delete the cut</source>
<translation>Vágópont törlése</translation>
</message>
<message>
<source>Density</source>
<translation>Sűrűség</translation>
</message>
<message>
<source>Density, against each curve's peak</source>
<translation>Sűrűség, az egyes görbék csúcsához mérve</translation>
</message>
<message>
<source>Derived variables</source>
<translation>Származtatott változók</translation>
</message>
<message>
<source>Derived variables are computed from them as they are.</source>
<translation>A származtatott változók változatlanul számolnak velük.</translation>
</message>
<message>
<source>Descending</source>
<translation>Csökkenő</translation>
</message>
<message>
<source>Describe today's policy in one way only: --present, --present-score or --present-acceptance.</source>
<translation>A mai politikát csak egyféleképpen adja meg: --present, --present-score vagy --present-acceptance.</translation>
</message>
<message>
<source>Detail</source>
<translation>Részletek</translation>
</message>
<message>
<source>Detect</source>
<translation>Felismerés</translation>
</message>
<message>
<source>Detect all types again</source>
<translation>Minden típus újrafelismerése</translation>
</message>
<message>
<source>Detected: %1</source>
<translation>%1 (auto)</translation>
</message>
<message>
<source>Development and validation report</source>
<translation>Fejlesztési és validációs jelentés</translation>
</message>
<message>
<source>Dialect</source>
<translation>Dialektus</translation>
</message>
<message>
<source>Discard</source>
<translation>Elvetés</translation>
</message>
<message>
<source>Discard them</source>
<translation>Elvetés</translation>
</message>
<message>
<source>Discrimination</source>
<translation>Szétválasztó erő</translation>
</message>
<message>
<source>Discrimination by period</source>
<translation>Szétválasztó erő időszakonként</translation>
</message>
<message>
<source>Discrimination by segment</source>
<translation>Szétválasztó erő szegmensenként</translation>
</message>
<message>
<source>Discrimination needs loans with outcomes, both good and bad.</source>
<translation>A szétválasztó erőhöz ismert kimenetelű hitelek kellenek, jók és rosszak is.</translation>
</message>
<message>
<source>Discrimination of %1</source>
<translation>%1 szétválasztó ereje</translation>
</message>
<message>
<source>Discrimination. Gini is 2 × AUC − 1, with ties counting half. Intervals are at 95%, by DeLong's method or by the bias-corrected and accelerated bootstrap. KS is the widest gap between the score distributions of goods and bads.</source>
<translation>Szétválasztó erő. A Gini 2 × AUC − 1, az egyezések felet érnek. Az intervallumok 95%-osak, DeLong módszerével vagy torzításkorrigált és gyorsított bootstrappel. A KS a jók és a rosszak pontszámeloszlása közötti legnagyobb eltérés.</translation>
</message>
<message>
<source>Dismiss</source>
<translation>Bezárás</translation>
</message>
<message>
<source>Distance to default</source>
<translation>Defaulttávolság</translation>
</message>
<message>
<source>Distinct</source>
<translation>Egyedi</translation>
</message>
<message>
<source>Distribution</source>
<translation>Eloszlás</translation>
</message>
<message>
<source>Distribution of %1</source>
<translation>%1 eloszlása</translation>
</message>
<message>
<source>Distributions of goods and bads: %1</source>
<translation>A jók és a rosszak eloszlása: %1</translation>
</message>
<message>
<source>Documentation</source>
<translation>Dokumentáció</translation>
</message>
<message>
<source>Does not meet: %1</source>
<translation>Nem teljesíti: %1</translation>
</message>
<message>
<source>Double-click a variable to edit its bins.</source>
<translation>A sávok szerkesztéséhez kattintson duplán egy változóra.</translation>
</message>
<message>
<source>Drag a boundary to move it, and double-click to add one. The arrow keys nudge the selected one.</source>
<translation>A határ húzással mozgatható, a dupla kattintás újat ad hozzá. A nyílbillentyűk léptetik a kijelöltet.</translation>
</message>
<message>
<source>Drag a boundary. It snaps to the curve's steps, unless you hold Shift.</source>
<translation>Húzzon egy határt. A görbe lépcsőihez igazodik, hacsak nem tartja lenyomva a Shiftet.</translation>
</message>
<message>
<source>Drag a cut to move it, and double-click to split. The arrow keys nudge the selected cut.</source>
<translation>A vágópont húzással mozgatható, a dupla kattintás feloszt. A nyílbillentyűk léptetik a kijelölt vágópontot.</translation>
</message>
<message>
<source>Drag levels onto a bin, or press its number. N makes a new group.</source>
<translation>Húzza a szinteket egy sávra, vagy nyomja meg a sáv számát. Az N új csoportot hoz létre.</translation>
</message>
<message>
<source>Drag the cut-off, or move it with the arrow keys.</source>
<translation>Húzza a cut-offot, vagy mozgassa a nyílbillentyűkkel.</translation>
</message>
<message>
<source>Draw</source>
<translation>Húzás</translation>
</message>
<message>
<source>Draw from the posterior, by Albert and Chib's sampler.</source>
<translation>Mintavétel a poszteriorból, Albert és Chib eljárásával.</translation>
</message>
<message>
<source>Draws</source>
<translation>Húzások</translation>
</message>
<message>
<source>Drift</source>
<translation>Drift</translation>
</message>
<message>
<source>Drop a data file or a project here</source>
<translation>Húzzon ide egy adatfájlt vagy projektet</translation>
</message>
<message>
<source>Drop to give them bins of their own</source>
<translation>Engedje el, hogy saját sávot kapjanak</translation>
</message>
<message>
<source>Drop to join bin %1</source>
<translation>Engedje el az összevonáshoz: %1. sáv</translation>
</message>
<message>
<source>Due within a year.</source>
<translation>Éven belül esedékes.</translation>
</message>
<message>
<source>Dummies</source>
<translation>Dummyk</translation>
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
<translation>Mindegyik legfeljebb %1 kockázatot fogad el. A mátrix és a logit ezt cellánként ítéli meg, nem hitelenként.</translation>
</message>
<message>
<source>Each borrower's first grade.</source>
<translation>Az egyes adósok első fokozata.</translation>
</message>
<message>
<source>Each column's type, missing values, spread and outliers.</source>
<translation>Az oszlopok típusa, hiányzó értékei, szóródása és kiugró értékei.</translation>
</message>
<message>
<source>Each cut-off</source>
<translation>Minden cut-off</translation>
</message>
<message>
<source>Each fold is scored by a model that was binned, selected and fitted without it.</source>
<translation>Minden részt olyan modell pontoz, amelynek sávosítása, kiválasztása és illesztése nélküle történt.</translation>
</message>
<message>
<source>Each gets its hit rate, Gini and KS.</source>
<translation>Mindegyikhez találati arány, Gini és KS készül.</translation>
</message>
<message>
<source>Each good counts as %1 loans, to bring the bad rate from %2 to %3.</source>
<translation>Minden jó %1 hitelnek számít, hogy a rosszarány %2 helyett %3 legyen.</translation>
</message>
<message>
<source>Each loan</source>
<translation>Hitelenként</translation>
</message>
<message>
<source>Each loan's PD</source>
<translation>Hitelenkénti PD</translation>
</message>
<message>
<source>Each loan's PD, or one for all.</source>
<translation>Hitelenkénti PD, vagy egy közös érték.</translation>
</message>
<message>
<source>Each loan's chance of each class, by an ordered logit, probit or Student-t model.</source>
<translation>Az egyes osztályok valószínűsége hitelenként, ordinális logit, probit vagy Student-t modellel.</translation>
</message>
<message>
<source>Each loan's class</source>
<translation>Hitelenkénti osztály</translation>
</message>
<message>
<source>Each loan's grade a year before, for the migration matrix.</source>
<translation>Az egyes hitelek egy évvel korábbi fokozata, a migrációs mátrixhoz.</translation>
</message>
<message>
<source>Each loan's grade. Without it, ten groups of equal size are tested.</source>
<translation>Az egyes hitelek fokozata. Enélkül a teszt tíz egyenlő méretű csoporton fut.</translation>
</message>
<message>
<source>Each loan's mean loss less its collateral, and not below 0.</source>
<translation>Az egyes hitelek átlagos vesztesége a fedezettel csökkentve, de legalább 0.</translation>
</message>
<message>
<source>Each loan's performing days, for censored rates in the frequency method.</source>
<translation>A hitelek teljesítő napjai, a gyakorisági módszer cenzorált rátáihoz.</translation>
</message>
<message>
<source>Each loan's rate, for the profit-aware AUC.</source>
<translation>Az egyes hitelek kamata, a nyereségalapú AUC-hez.</translation>
</message>
<message>
<source>Each method's rows sum to its total.</source>
<translation>Minden módszer sorai kiadják a végösszegét.</translation>
</message>
<message>
<source>Each model needs a name of its own.</source>
<translation>Minden modellnek saját név kell.</translation>
</message>
<message>
<source>Each pair uses the rows where both have a value. Partial correlations and VIFs leave out the rows that lack any number: %1.</source>
<translation>Minden pár azokat a sorokat használja, ahol mindkettőnek van értéke. A parciális korrelációkból és a VIF-ekből kimaradnak a sorok, ahol bármely szám hiányzik: %1.</translation>
</message>
<message>
<source>Each row's capital is for that row alone, so the rows sum to more than the whole.</source>
<translation>Minden sor tőkéje csak arra a sorra vonatkozik, így a sorok összege több az egésznél.</translation>
</message>
<message>
<source>Each row's year, or a date.</source>
<translation>Az egyes sorok éve vagy dátuma.</translation>
</message>
<message>
<source>Each value is a bin, unless a number has over twenty. It is then cut into fifths.</source>
<translation>Minden érték egy sáv, kivéve, ha egy számváltozónak húsznál több van. Ekkor ötödökre oszlik.</translation>
</message>
<message>
<source>Earlier grade</source>
<translation>Korábbi fokozat</translation>
</message>
<message>
<source>Economic capital</source>
<translation>Gazdasági tőke</translation>
</message>
<message>
<source>Edit</source>
<translation>Módosítás</translation>
</message>
<message>
<source>Edit a copy</source>
<translation>Másolat szerkesztése</translation>
</message>
<message>
<source>Edit the notes</source>
<translation>Megjegyzések szerkesztése</translation>
</message>
<message>
<source>Edited</source>
<translation>Módosított</translation>
</message>
<message>
<source>Effective draws</source>
<translation>Effektív húzások</translation>
</message>
<message>
<source>Efficiency</source>
<translation>Hatékonyság</translation>
</message>
<message>
<source>Eigenvalue</source>
<translation>Sajátérték</translation>
</message>
<message>
<source>Empty: it has no values</source>
<translation>Üres: nincsenek értékei</translation>
</message>
<message>
<source>Encoding</source>
<translation>Kódolás</translation>
</message>
<message>
<source>End</source>
<translation>A végén</translation>
</message>
<message>
<source>Enter as:</source>
<translation>Belépés módja:</translation>
</message>
<message>
<source>Enter at p under</source>
<translation>Belép, ha p &lt;</translation>
</message>
<message>
<source>Enters as</source>
<translation>Belépés módja</translation>
</message>
<message>
<source>Entry test</source>
<translation>Belépési próba</translation>
</message>
<message>
<source>Equal scores stay together, which leaves too few places for %1 grades. Grades made: %2.</source>
<translation>Az egyenlő pontszámok együtt maradnak, így túl kevés a hely %1 fokozathoz. Létrehozott fokozatok: %2.</translation>
</message>
<message>
<source>Equal shares</source>
<translation>Egyenlő arányok</translation>
</message>
<message>
<source>Estimate</source>
<translation>Becslés</translation>
</message>
<message>
<source>Estimate again</source>
<translation>Újrabecslés</translation>
</message>
<message>
<source>Estimate again on %1</source>
<translation>Újrabecslés ezen: %1</translation>
</message>
<message>
<source>Estimating from the same data now gives another scorecard than the saved one, which is shown.</source>
<translation>Ugyanezekből az adatokból a becslés most más scorecardot ad, mint a megjelenített mentett változat.</translation>
</message>
<message>
<source>Estimating from the same data now gives another scorecard than the saved one. Refit the project first.</source>
<translation>Ugyanezekből az adatokból a becslés most a mentettől eltérő scorecardot ad. Előbb illessze újra a projektet.</translation>
</message>
<message>
<source>Every loan has an exposure of 1 (--exposure), so the sums are in loans, not in money.</source>
<translation>Minden hitel kitettsége 1 (--exposure), ezért az összegek hitelben, nem pénzben értendők.</translation>
</message>
<message>
<source>Every name in the C header begins with this.</source>
<translation>A C-fejlécben minden név ezzel kezdődik.</translation>
</message>
<message>
<source>Every row is a default. The history needs the months in which loans perform, too.</source>
<translation>Minden sor default. Az előzményekbe a teljesítő hónapok is kellenek.</translation>
</message>
<message>
<source>Every saved figure was computed again, and is the same.</source>
<translation>Minden mentett érték újraszámolva is ugyanaz.</translation>
</message>
<message>
<source>Exact</source>
<translation>Pontos</translation>
</message>
<message>
<source>Exactly one bin must take missing values.</source>
<translation>Pontosan egy sávnak kell fogadnia a hiányzó értékeket.</translation>
</message>
<message>
<source>Examples</source>
<translation>Példák</translation>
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
<translation>Kizárt</translation>
</message>
<message>
<source>Exit with status 3 if any finding has this light, or a worse one.</source>
<translation>Kilépés 3-as kóddal, ha bármely megállapítás ilyen vagy rosszabb jelzést kap.</translation>
</message>
<message>
<source>Expected</source>
<translation>Várt</translation>
</message>
<message>
<source>Expected if normal</source>
<translation>Normális esetben várt</translation>
</message>
<message>
<source>Expected loss</source>
<translation>Várható veszteség</translation>
</message>
<message>
<source>Expected loss and capital</source>
<translation>Várható veszteség és tőke</translation>
</message>
<message>
<source>Expected loss, K, risk weight and RWA under the Basel II or Basel III formulas.</source>
<translation>Várható veszteség, K, kockázati súly és RWA a Bázel II vagy Bázel III képleteivel.</translation>
</message>
<message>
<source>Expected shares of the classes (lines), and observed ones (points)</source>
<translation>Az osztályok várt (vonalak) és megfigyelt (pontok) arányai</translation>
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
<translation>Mesterskála exportálása</translation>
</message>
<message>
<source>Export the master scale…</source>
<translation>Mesterskála exportálása…</translation>
</message>
<message>
<source>Exposure</source>
<translation>Kitettség</translation>
</message>
<message>
<source>Exposure factor</source>
<translation>Kitettségi tényező</translation>
</message>
<message>
<source>Factor</source>
<translation>Faktor</translation>
</message>
<message>
<source>Factor %1</source>
<translation>%1. faktor</translation>
</message>
<message>
<source>Factor loading</source>
<translation>Faktorsúly</translation>
</message>
<message>
<source>Factors</source>
<translation>Faktorok</translation>
</message>
<message>
<source>Factors: %1</source>
<translation>Faktorok: %1</translation>
</message>
<message>
<source>Fair value</source>
<translation>Valós érték</translation>
</message>
<message>
<source>Figure by period</source>
<translation>Mutató időszakonként</translation>
</message>
<message>
<source>Figures</source>
<translation>Mutatók</translation>
</message>
<message>
<source>File</source>
<translation>Fájl</translation>
</message>
<message>
<source>Files</source>
<translation>Fájlok</translation>
</message>
<message>
<source>Filter</source>
<translation>Szűrő</translation>
</message>
<message>
<source>Filters and samples</source>
<translation>Szűrők és minták</translation>
</message>
<message>
<source>Final PD</source>
<translation>Végső PD</translation>
</message>
<message>
<source>Finding</source>
<translation>Megállapítás</translation>
</message>
<message>
<source>Findings</source>
<translation>Megállapítások</translation>
</message>
<message>
<source>Firms</source>
<translation>Cégek</translation>
</message>
<message>
<source>Fit on the training sample</source>
<translation>Illeszkedés a tanítómintán</translation>
</message>
<message>
<source>Fitted</source>
<translation>Illesztett</translation>
</message>
<message>
<source>Fitted PD</source>
<translation>Illesztett PD</translation>
</message>
<message>
<source>Fix the grades as a master scale</source>
<translation>Fokozatok rögzítése mesterskálaként</translation>
</message>
<message>
<source>Fix the present grades</source>
<translation>Mostani fokozatok rögzítése</translation>
</message>
<message>
<source>Fixed bins, treatments and crosses were made with the held-out loans in view, so cross-validation may flatter the model.</source>
<translation>A rögzített sávok, átalakítások és keresztezések a visszatartott hitelek ismeretében készültek, így a keresztvalidáció túl kedvező képet adhat.</translation>
</message>
<message>
<source>Fixed segment</source>
<translation>Rögzített szegmens</translation>
</message>
<message>
<source>Fixed segments</source>
<translation>Rögzített szegmensek</translation>
</message>
<message>
<source>Fold</source>
<translation>Rész</translation>
</message>
<message>
<source>Folds</source>
<translation>Részek</translation>
</message>
<message>
<source>Following the loans</source>
<translation>Hitelek követése</translation>
</message>
<message>
<source>Follows borrowers from one period to the next.</source>
<translation>Időszakról időszakra követi az adósokat.</translation>
</message>
<message>
<source>For ASRF and Monte Carlo, through one normal factor.</source>
<translation>ASRF-hez és Monte Carlóhoz, egy normális faktoron keresztül.</translation>
</message>
<message>
<source>For CreditRisk+: the deviation of a gamma factor of mean 1.</source>
<translation>CreditRisk+ esetén: az 1 várható értékű gammafaktor szórása.</translation>
</message>
<message>
<source>For Monte Carlo.</source>
<translation>Monte Carlóhoz.</translation>
</message>
<message>
<source>For a database: the name of a table, or a SELECT.</source>
<translation>Adatbázis esetén: egy tábla neve vagy egy SELECT.</translation>
</message>
<message>
<source>For a year, as a share of the balance.</source>
<translation>Egy évre, az egyenleg arányában.</translation>
</message>
<message>
<source>For a year, such as 0.25.</source>
<translation>Egy évre, például 0.25.</translation>
</message>
<message>
<source>For corporates, in millions of euros a year. Below 50 they lower the correlation.</source>
<translation>Vállalatokhoz, évi millió euróban. 50 alatt csökkenti a korrelációt.</translation>
</message>
<message>
<source>For corporates. It is held within 1 and 5.</source>
<translation>Vállalatokhoz. 1 és 5 közé korlátozva.</translation>
</message>
<message>
<source>For loans of one year, on which a default loses everything. Margins are means by amount.</source>
<translation>Egyéves hitelekre, amelyeknél defaultkor minden elvész. A felárak összeggel súlyozott átlagok.</translation>
</message>
<message>
<source>For the bootstrap interval of the Gini; 0 leaves it out.</source>
<translation>A Gini bootstrap-intervallumához; 0 esetén elmarad.</translation>
</message>
<message>
<source>For the correlated binomial test.</source>
<translation>A korrelált binomiális próbához.</translation>
</message>
<message>
<source>For the options of one: scorewright run NAME --help</source>
<translation>Egy elemzés kapcsolói: scorewright run NAME --help</translation>
</message>
<message>
<source>Force in</source>
<translation>Kötelező</translation>
</message>
<message>
<source>Force out</source>
<translation>Tiltott</translation>
</message>
<message>
<source>Forced in</source>
<translation>Kötelező</translation>
</message>
<message>
<source>Formats</source>
<translation>Formátumok</translation>
</message>
<message>
<source>Formula</source>
<translation>Képlet</translation>
</message>
<message>
<source>Forward</source>
<translation>Előrelépő</translation>
</message>
<message>
<source>Found</source>
<translation>Kapott</translation>
</message>
<message>
<source>Free</source>
<translation>Szabad</translation>
</message>
<message>
<source>Frequency</source>
<translation>Gyakorisági</translation>
</message>
<message>
<source>From</source>
<translation>Ettől</translation>
</message>
<message>
<source>From %1, version %2, to %3, version %4</source>
<translation>%1 (verzió: %2) → %3 (verzió: %4)</translation>
</message>
<message>
<source>From a file of loans to a scorecard and its master scale.</source>
<translation>A hitelek fájljától a scorecardig és a mesterskáláig.</translation>
</message>
<message>
<source>From monthly windows</source>
<translation>Havi ablakokból</translation>
</message>
<message>
<source>From row %1 to row %2 a loan gets one month older, but the calendar does not move by one month.</source>
<translation>A(z) %1. és %2. sor között egy hitel egy hónappal idősebb lesz, de a naptár nem egy hónapot lép.</translation>
</message>
<message>
<source>From the table to the samples</source>
<translation>A táblától a mintákig</translation>
</message>
<message>
<source>Funding</source>
<translation>Forrásköltség</translation>
</message>
<message>
<source>Funding, operating cost, risk margin and profit margin, for a year.</source>
<translation>Forrásköltség, működési költség, kockázati felár és nyereségmarzs, egy évre.</translation>
</message>
<message>
<source>Gain on a good</source>
<translation>Haszon egy jón</translation>
</message>
<message>
<source>Gains</source>
<translation>Gains</translation>
</message>
<message>
<source>Gains, worst first</source>
<translation>Gains-tábla, a legrosszabbtól</translation>
</message>
<message>
<source>Gap to the tendency</source>
<translation>Eltérés a tendenciától</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gauss</translation>
</message>
<message>
<source>Geometric</source>
<translation>Mértani</translation>
</message>
<message>
<source>German consumer loans</source>
<translation>Német fogyasztási hitelek</translation>
</message>
<message>
<source>Gini</source>
<translation>Gini</translation>
</message>
<message>
<source>Gini by segment</source>
<translation>Gini szegmensenként</translation>
</message>
<message>
<source>Gini fall, amber</source>
<translation>Gini-esés, sárga</translation>
</message>
<message>
<source>Gini fall, red</source>
<translation>Gini-esés, piros</translation>
</message>
<message>
<source>Gini gain</source>
<translation>Gini-többlet</translation>
</message>
<message>
<source>Gini lost by grading</source>
<translation>Besorolással vesztett Gini</translation>
</message>
<message>
<source>Gini of the grades</source>
<translation>A fokozatok Ginije</translation>
</message>
<message>
<source>Gini, AIC and BIC by step</source>
<translation>Gini, AIC és BIC lépésenként</translation>
</message>
<message>
<source>Gini, held out</source>
<translation>Gini, visszatartott</translation>
</message>
<message>
<source>Gini, logit</source>
<translation>Gini, logit</translation>
</message>
<message>
<source>Gini, matrix</source>
<translation>Gini, mátrix</translation>
</message>
<message>
<source>Gini, own</source>
<translation>Gini, saját</translation>
</message>
<message>
<source>Give a PD (--pd), or a loan history to estimate it from.</source>
<translation>Adjon meg PD-t (--pd), vagy hitelelőzményt a becsléséhez.</translation>
</message>
<message>
<source>Give a column the role "date" on the Data page to see the bins period by period.</source>
<translation>A sávok időszakonkénti megtekintéséhez adjon „dátum” szerepet egy oszlopnak az Adatok oldalon.</translation>
</message>
<message>
<source>Give a reason for the override. A validator will ask for it.</source>
<translation>Indokolja a felülbírálást. A validátor kérni fogja.</translation>
</message>
<message>
<source>Give an LGD (--lgd), or recoveries to estimate it from.</source>
<translation>Adjon meg LGD-t (--lgd), vagy megtérüléseket a becsléséhez.</translation>
</message>
<message>
<source>Give both --present-acceptance and --present-risk.</source>
<translation>Adja meg mindkettőt: --present-acceptance és --present-risk.</translation>
</message>
<message>
<source>Give each bin its own term, held near its WoE and in WoE order.</source>
<translation>Minden sáv saját tagot kap, a WoE-je közelében és WoE-sorrendben tartva.</translation>
</message>
<message>
<source>Give either --%1 or the options that begin with --%2, not both.</source>
<translation>Vagy a --%1 kapcsolót adja meg, vagy a --%2 kezdetűeket, ne mindkettőt.</translation>
</message>
<message>
<source>Give either --assets and --volatility, or --equity and --equity-volatility.</source>
<translation>Adja meg az egyik párt: --assets és --volatility, vagy --equity és --equity-volatility.</translation>
</message>
<message>
<source>Give either --score, where higher is safer, or --pd, where higher is riskier.</source>
<translation>Adja meg az egyiket: --score (a nagyobb biztonságosabb) vagy --pd (a nagyobb kockázatosabb).</translation>
</message>
<message>
<source>Give either other loans or one of the project's samples (--on).</source>
<translation>Vagy más hiteleket adjon meg, vagy a projekt egyik mintáját (--on).</translation>
</message>
<message>
<source>Give only one of --grades or --grading, --boundaries, and --master-scale.</source>
<translation>Csak egyet adjon meg ezek közül: --grades vagy --grading, --boundaries, illetve --master-scale.</translation>
</message>
<message>
<source>Give up all bins that were made by hand or kept, unless they are locked.</source>
<translation>Minden kézi vagy megtartott sáv elvetése, a zároltak kivételével.</translation>
</message>
<message>
<source>Gives a price for each value of this column.</source>
<translation>Az oszlop minden értékéhez árat ad.</translation>
</message>
<message>
<source>Gives the figures for each value of this column.</source>
<translation>Az oszlop minden értékére külön megadja a mutatókat.</translation>
</message>
<message>
<source>Go from a data file to a finished project.</source>
<translation>Kész projekt létrehozása egy adatfájlból.</translation>
</message>
<message>
<source>Go to the Data page</source>
<translation>Ugrás az Adatok oldalra</translation>
</message>
<message>
<source>Go to the Model page</source>
<translation>Ugrás a Modell oldalra</translation>
</message>
<message>
<source>Good loans (up to %1 days past due) cannot overlap bad ones (over %2).</source>
<translation>A jó hitelek (legfeljebb %1 nap késedelem) nem fedhetik át a rosszakat (%2 felett).</translation>
</message>
<message>
<source>Good up to (days)</source>
<translation>Jó eddig (nap)</translation>
</message>
<message>
<source>Goods</source>
<translation>Jók</translation>
</message>
<message>
<source>Goods and bads by score. Drag the cut-off.</source>
<translation>Jók és rosszak pontszám szerint. Húzza a cut-offot.</translation>
</message>
<message>
<source>Goods for each bad.</source>
<translation>Az egy rosszra jutó jók száma.</translation>
</message>
<message>
<source>Goods kept</source>
<translation>Megtartott jók</translation>
</message>
<message>
<source>Goods refused</source>
<translation>Elutasított jók</translation>
</message>
<message>
<source>Goods so far</source>
<translation>Kum. jók</translation>
</message>
<message>
<source>Goods to one bad at the base score.</source>
<translation>Az egy rosszra jutó jók száma az alappontszámnál.</translation>
</message>
<message>
<source>Grade</source>
<translation>Fokozat</translation>
</message>
<message>
<source>Grade "%1" needs a PD, and a lower bound below its upper one, all from 0% to 100%.</source>
<translation>A(z) „%1” fokozathoz PD és a felsőnél kisebb alsó határ kell, mind 0% és 100% között.</translation>
</message>
<message>
<source>Grade %1 alone holds %2 of the loans.</source>
<translation>Egyetlen fokozatban (%1) van a hitelek %2 része.</translation>
</message>
<message>
<source>Grade %1 has too few scores to be split.</source>
<translation>A(z) %1 fokozatban túl kevés a pontszám a felosztáshoz.</translation>
</message>
<message>
<source>Grade %1 of the master scale has no name.</source>
<translation>A mesterskála %1. fokozatának nincs neve.</translation>
</message>
<message>
<source>Grade %1: begin at %2</source>
<translation>%1 fokozat: kezdete %2</translation>
</message>
<message>
<source>Grade %1: split at %2</source>
<translation>%1 fokozat: felosztás itt: %2</translation>
</message>
<message>
<source>Grade PD</source>
<translation>Fokozat-PD</translation>
</message>
<message>
<source>Grade plot</source>
<translation>Fokozatdiagram</translation>
</message>
<message>
<source>Grades</source>
<translation>Fokozatok</translation>
</message>
<message>
<source>Grades "%1" and "%2" overlap: one ends at %3, and the next begins at %4.</source>
<translation>A(z) „%1” és „%2” fokozat átfedi egymást: az egyik vége %3, a következő kezdete %4.</translation>
</message>
<message>
<source>Grades changed</source>
<translation>Megváltozott fokozatok</translation>
</message>
<message>
<source>Grades on each sample</source>
<translation>Fokozatok mintánként</translation>
</message>
<message>
<source>Grades on the isotonic curve</source>
<translation>Fokozatok az izotonikus görbén</translation>
</message>
<message>
<source>Grades with no defaults, and so no hazard of their own: %1.</source>
<translation>Default, így saját hazárd nélküli fokozatok: %1.</translation>
</message>
<message>
<source>Grades, best first</source>
<translation>Fokozatok, a legjobbtól</translation>
</message>
<message>
<source>Granting to all</source>
<translation>Mindenkinek folyósítva</translation>
</message>
<message>
<source>Granting to all is best even with hindsight, so there is no efficiency.</source>
<translation>Utólag nézve is mindenkinek folyósítani a legjobb, így nincs hatékonyság.</translation>
</message>
<message>
<source>Grants where that is expected to pay more than refusing, with each applicant's break-even margin.</source>
<translation>Ott folyósít, ahol az várhatóan többet hoz az elutasításnál, és megadja minden igénylő fedezeti marzsát.</translation>
</message>
<message>
<source>Greatest R-hat</source>
<translation>Legnagyobb R-kalap</translation>
</message>
<message>
<source>Greatest correlation</source>
<translation>Max. korreláció</translation>
</message>
<message>
<source>Greatest p</source>
<translation>Max. p</translation>
</message>
<message>
<source>Greatest profit</source>
<translation>Legnagyobb nyereség</translation>
</message>
<message>
<source>Greatest share</source>
<translation>Max. arány</translation>
</message>
<message>
<source>Grey cells are thin, and take the PD of a coarser one. The age of 36 includes all above it.</source>
<translation>A szürke cellák ritkák, és egy durvább cella PD-jét kapják. A 36-os kor az afelettieket is tartalmazza.</translation>
</message>
<message>
<source>Group by</source>
<translation>Csoportosítás</translation>
</message>
<message>
<source>Groups</source>
<translation>Csoportok</translation>
</message>
<message>
<source>Groups at their medians</source>
<translation>Csoportok a mediánon</translation>
</message>
<message>
<source>Groups of variables</source>
<translation>Változócsoportok</translation>
</message>
<message>
<source>HTML (*.html)</source>
<translation>HTML (*.html)</translation>
</message>
<message>
<source>Half of it counts towards the default point.</source>
<translation>A fele számít bele a defaultpontba.</translation>
</message>
<message>
<source>Hazard by grade</source>
<translation>Hazárd fokozatonként</translation>
</message>
<message>
<source>Hazard by grade, term and amount</source>
<translation>Hazárd fokozat, futamidő és összeg szerint</translation>
</message>
<message>
<source>Hazard by grade, with its interval</source>
<translation>Hazárd fokozatonként, intervallummal</translation>
</message>
<message>
<source>Header row</source>
<translation>Fejlécsor</translation>
</message>
<message>
<source>Highest</source>
<translation>Legnagyobb</translation>
</message>
<message>
<source>Highest score</source>
<translation>Max. pontszám</translation>
</message>
<message>
<source>History</source>
<translation>Előzmények</translation>
</message>
<message>
<source>Hit rate</source>
<translation>Találati arány</translation>
</message>
<message>
<source>Horizon in years</source>
<translation>Horizont (év)</translation>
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
<translation>Hogyan ingadozik a tőke a default rátával, a minősítéssel és a központi tendenciával, és mely változók mozgatják a minősítést.</translation>
</message>
<message>
<source>How far risk margins must be raised to cover the portfolio's loss with a given confidence.</source>
<translation>Mennyivel kell emelni a kockázati felárakat, hogy adott konfidenciával fedezzék a portfólió veszteségét.</translation>
</message>
<message>
<source>How far the Brier score is from what right PDs would give, in standard errors.</source>
<translation>Hány standard hibányira van a Brier-mutató attól, amit helyes PD-k adnának.</translation>
</message>
<message>
<source>How far these moves go, from 0 for none to 1 for the furthest possible.</source>
<translation>Milyen messzire visznek ezek az átmenetek: 0, ha sehová, 1, ha a lehető legmesszebb.</translation>
</message>
<message>
<source>How firmly refined points are held near their WoE.</source>
<translation>Milyen szorosan maradnak a finomított pontok a WoE közelében.</translation>
</message>
<message>
<source>How many deviations the assets are expected to stand above the default point.</source>
<translation>Várhatóan hány szórásnyira lesznek az eszközök a defaultpont felett.</translation>
</message>
<message>
<source>How many factors to take. By default, those whose eigenvalue is over 1.</source>
<translation>A faktorok száma. Alapértelmezés: az 1-nél nagyobb sajátértékűek.</translation>
</message>
<message>
<source>How much the change in this variable has moved the mean score.</source>
<translation>Mennyivel mozdította el e változó megváltozása az átlagpontszámot.</translation>
</message>
<message>
<source>How often chance alone would give a statistic at least this large.</source>
<translation>Milyen gyakran adna a puszta véletlen legalább ekkora statisztikát.</translation>
</message>
<message>
<source>How often the loans are drawn again.</source>
<translation>Hányszor történik új húzás a hitelekből.</translation>
</message>
<message>
<source>How the variables are chosen.</source>
<translation>A változók kiválasztásának módja.</translation>
</message>
<message>
<source>IRB capital</source>
<translation>IRB-tőke</translation>
</message>
<message>
<source>IV</source>
<translation>IV</translation>
</message>
<message>
<source>IV of the leading variables by period</source>
<translation>A vezető változók IV-je időszakonként</translation>
</message>
<message>
<source>IV over</source>
<translation>IV e felett</translation>
</message>
<message>
<source>If granted</source>
<translation>Folyósításkor</translation>
</message>
<message>
<source>If refused</source>
<translation>Elutasításkor</translation>
</message>
<message>
<source>If removed</source>
<translation>Elhagyva</translation>
</message>
<message>
<source>Import</source>
<translation>Import</translation>
</message>
<message>
<source>Import a master scale</source>
<translation>Mesterskála importálása</translation>
</message>
<message>
<source>Import settings</source>
<translation>Importbeállítások</translation>
</message>
<message>
<source>Import…</source>
<translation>Import…</translation>
</message>
<message>
<source>In a history of loan-months, 1 in the month that the loan passes 90 days, and otherwise 0.</source>
<translation>Hitelhónapok előzményében 1 abban a hónapban, amikor a hitel túllépi a 90 napot, egyébként 0.</translation>
</message>
<message>
<source>In a project</source>
<translation>Projektben</translation>
</message>
<message>
<source>In place of the estimates from a loan history.</source>
<translation>A hitelelőzményből származó becslések helyett.</translation>
</message>
<message>
<source>In place of the estimates from recoveries.</source>
<translation>A megtérülésekből származó becslések helyett.</translation>
</message>
<message>
<source>In place of the estimates from sales of collateral.</source>
<translation>A fedezeteladásokból származó becslések helyett.</translation>
</message>
<message>
<source>In row %1, --%2 cannot be the mean square of --%3.</source>
<translation>Sor: %1. A --%2 nem lehet ennek a négyzetes átlaga: --%3.</translation>
</message>
<message>
<source>In sequence</source>
<translation>Egymás után</translation>
</message>
<message>
<source>In sequence, a lower bureau score is refused. By default, the lowest bureau cut.</source>
<translation>Egymás utáni döntésnél az ennél kisebb bureau-pontszám elutasítás. Alapértelmezés: a legkisebb bureau-vágópont.</translation>
</message>
<message>
<source>In the latest period, %1, the scores have a PSI of %2, but so few loans cannot tell that from chance.</source>
<translation>A legutóbbi időszakban (%1) a pontszámok PSI-je %2, de ilyen kevés hitelnél ez nem különíthető el a véletlentől.</translation>
</message>
<message>
<source>In the latest period, %1, the scores have a PSI of %2.</source>
<translation>A legutóbbi időszakban (%1) a pontszámok PSI-je %2.</translation>
</message>
<message>
<source>In the model</source>
<translation>A modellben</translation>
</message>
<message>
<source>In the pack</source>
<translation>A csomagban</translation>
</message>
<message>
<source>In thin cells</source>
<translation>Ritka cellákban</translation>
</message>
<message>
<source>Include or exclude the variable	Space</source>
<translation>Változó bevonása vagy kizárása	Szóköz</translation>
</message>
<message>
<source>Income</source>
<translation>Bevétel</translation>
</message>
<message>
<source>Income less loss, for each applicant.</source>
<translation>Bevétel mínusz veszteség, egy igénylőre vetítve.</translation>
</message>
<message>
<source>Indeterminate</source>
<translation>Határozatlan</translation>
</message>
<message>
<source>Indeterminate values</source>
<translation>Határozatlan értékek</translation>
</message>
<message>
<source>Information value: how far apart goods and bads lie. Under 0.02 is useless, and over 0.3 strong.</source>
<translation>Információs érték: mennyire különülnek el a jók és a rosszak. 0,02 alatt használhatatlan, 0,3 felett erős.</translation>
</message>
<message>
<source>Initial AUC</source>
<translation>Kezdeti AUC</translation>
</message>
<message>
<source>Initial variation</source>
<translation>Kezdeti relatív szórás</translation>
</message>
<message>
<source>Input columns to copy, such as an id.</source>
<translation>Átmásolandó bemeneti oszlopok, például egy azonosító.</translation>
</message>
<message>
<source>Instalment</source>
<translation>Részlet</translation>
</message>
<message>
<source>Intercept</source>
<translation>Konstans</translation>
</message>
<message>
<source>Interest rate</source>
<translation>Kamatláb</translation>
</message>
<message>
<source>Interval</source>
<translation>Intervallum</translation>
</message>
<message>
<source>Isotonic</source>
<translation>Izotonikus</translation>
</message>
<message>
<source>Isotonic bad rate</source>
<translation>Izotonikus rosszarány</translation>
</message>
<message>
<source>Isotonic curve</source>
<translation>Izotonikus görbe</translation>
</message>
<message>
<source>It adds too little: p is %1, and entry needs under %2.</source>
<translation>Túl keveset ad hozzá: p = %1, a belépéshez %2 alatti érték kell.</translation>
</message>
<message>
<source>It correlates at %1 with "%2", over the limit of %3.</source>
<translation>Korrelációja a(z) „%2” változóval %1, ami meghaladja a korlátot (%3).</translation>
</message>
<message>
<source>It did not pass the test of the search.</source>
<translation>Nem ment át a keresés próbáján.</translation>
</message>
<message>
<source>It ends too early: the file was cut short.</source>
<translation>Túl korán ér véget: a fájl csonka.</translation>
</message>
<message>
<source>It holds a number that is too large.</source>
<translation>Túl nagy számot tartalmaz.</translation>
</message>
<message>
<source>It holds for %1 of the %2 rows.</source>
<translation>%2 sorból %1 teljesíti.</translation>
</message>
<message>
<source>It holds for %1 of the first %2 rows.</source>
<translation>Az első %2 sorból %1 teljesíti.</translation>
</message>
<message>
<source>It holds over %1 of the loans.</source>
<translation>A hitelek több mint %1 részét tartalmazza.</translation>
</message>
<message>
<source>It holds under %1 of the loans.</source>
<translation>A hitelek kevesebb mint %1 részét tartalmazza.</translation>
</message>
<message>
<source>It is constant, or follows exactly from the variables in the model.</source>
<translation>Konstans, vagy pontosan következik a modell változóiból.</translation>
</message>
<message>
<source>It is in the pack twice.</source>
<translation>Kétszer szerepel a csomagban.</translation>
</message>
<message>
<source>It is missing.</source>
<translation>Hiányzik.</translation>
</message>
<message>
<source>It is nested deeper than the limit of %1 levels.</source>
<translation>Mélyebben ágyazott a megengedett %1 szintnél.</translation>
</message>
<message>
<source>It is never saved. The database is only read.</source>
<translation>Soha nem kerül mentésre. A program csak olvassa az adatbázist.</translation>
</message>
<message>
<source>It is not a Scorewright project.</source>
<translation>Nem Scorewright-projekt.</translation>
</message>
<message>
<source>It is not clear where each number ends. Leave out marks between thousands, as in %1.</source>
<translation>Nem világos, hol érnek véget az egyes számok. Hagyja el az ezres tagolást, például: %1.</translation>
</message>
<message>
<source>It is not in the manifest.</source>
<translation>Nem szerepel a jegyzékben.</translation>
</message>
<message>
<source>It is not valid JSON at line %1.</source>
<translation>Érvénytelen JSON a(z) %1. sorban.</translation>
</message>
<message>
<source>It is of another kind.</source>
<translation>Más fajtájú.</translation>
</message>
<message>
<source>It lacks a good or a bad. Ask for fewer (--folds).</source>
<translation>Nincs benne jó vagy rossz. Kérjen kevesebb részt (--folds).</translation>
</message>
<message>
<source>It sets the correlation, and the floor of the PD.</source>
<translation>Meghatározza a korrelációt és a PD alsó korlátját.</translation>
</message>
<message>
<source>It was changed: its SHA-256 is not the manifest's.</source>
<translation>Megváltozott: az SHA-256 értéke eltér a jegyzékétől.</translation>
</message>
<message>
<source>It was excluded by hand.</source>
<translation>Kézzel ki lett zárva.</translation>
</message>
<message>
<source>It was removed before, and would only enter and leave in turn.</source>
<translation>Korábban már kikerült, és csak felváltva lépne be és ki.</translation>
</message>
<message>
<source>Item</source>
<translation>Tétel</translation>
</message>
<message>
<source>Its IV of %1 is not over %2.</source>
<translation>Az IV-je (%1) nem nagyobb, mint %2.</translation>
</message>
<message>
<source>Its SHA-256 is now %1.</source>
<translation>Az SHA-256 értéke most %1.</translation>
</message>
<message>
<source>Its bad rate does not differ from that of grade %1 at the 5% level.</source>
<translation>Rosszaránya 5%-os szinten nem tér el a(z) %1 fokozatétól.</translation>
</message>
<message>
<source>Its bad rate is below that of the better grade %1.</source>
<translation>Rosszaránya kisebb, mint a jobb %1 fokozaté.</translation>
</message>
<message>
<source>Its coefficient has the wrong sign: safer bins would lose points.</source>
<translation>Az együtthatója hibás előjelű: a biztonságosabb sávok pontot veszítenének.</translation>
</message>
<message>
<source>Its correlation with the group's factor.</source>
<translation>Korrelációja a csoport faktorával.</translation>
</message>
<message>
<source>Its distribution has shifted: the PSI is %1.</source>
<translation>Az eloszlása eltolódott: a PSI %1.</translation>
</message>
<message>
<source>Its fair value. An empty cell means none.</source>
<translation>A valós értéke. Üres cella esetén nincs fedezet.</translation>
</message>
<message>
<source>Its grade</source>
<translation>A fokozata</translation>
</message>
<message>
<source>Its market value, from which the assets are solved.</source>
<translation>A piaci értéke, amelyből az eszközérték kiszámítható.</translation>
</message>
<message>
<source>Its mean square</source>
<translation>Négyzetének átlaga</translation>
</message>
<message>
<source>Its periods</source>
<translation>Időszakai</translation>
</message>
<message>
<source>Jeffreys p</source>
<translation>Jeffreys-p</translation>
</message>
<message>
<source>Join</source>
<translation>Összevonás</translation>
</message>
<message>
<source>Judged on</source>
<translation>Értékelés alapja</translation>
</message>
<message>
<source>K, as a share of the exposure.</source>
<translation>K, a kitettség arányában.</translation>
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
<translation>KS helye</translation>
</message>
<message>
<source>KS needed at 5%</source>
<translation>Kritikus KS (5%)</translation>
</message>
<message>
<source>KS peaks at %1</source>
<translation>KS-maximum: %1</translation>
</message>
<message>
<source>Keep</source>
<translation>Megtartás</translation>
</message>
<message>
<source>Keep a project's decisions, and estimate again. Options change only what they name.</source>
<translation>Újrabecslés a projekt döntéseinek megtartásával. A kapcsolók csak azt módosítják, amit megneveznek.</translation>
</message>
<message>
<source>Keep in the report</source>
<translation>Maradjon a jelentésben</translation>
</message>
<message>
<source>Keep only rows where</source>
<translation>Csak azok a sorok, ahol</translation>
</message>
<message>
<source>Keep only rows where %1</source>
<translation>Csak azok a sorok, ahol %1</translation>
</message>
<message>
<source>Keep only the strongest variable of each correlated group, or of each factor.</source>
<translation>Minden korreláló csoportból vagy faktorból csak a legerősebb változó marad.</translation>
</message>
<message>
<source>Keep the analysis and its options in the project, and so in its report.</source>
<translation>Az elemzés és beállításai megőrzése a projektben, így a jelentésében is.</translation>
</message>
<message>
<source>Keep the automatic bins too. Bins made by hand, or locked, are kept anyway.</source>
<translation>Az automatikus sávok megtartása is. A kézi vagy zárolt sávok mindenképp megmaradnak.</translation>
</message>
<message>
<source>Keep the first year out of the central tendency, since it hides earlier defaults.</source>
<translation>Az első év kimarad a központi tendenciából, mert elfedi a korábbi defaultokat.</translation>
</message>
<message>
<source>Keep the model's variables, in place of selecting again.</source>
<translation>A modell változóinak megtartása új kiválasztás helyett.</translation>
</message>
<message>
<source>Keep the strongest of each group</source>
<translation>Csoportonként a legerősebb marad</translation>
</message>
<message>
<source>Keep the strongest variable of each correlated group</source>
<translation>Korreláló csoportonként a legerősebb változó megtartása</translation>
</message>
<message>
<source>Keep the strongest variable of each factor</source>
<translation>Faktoronként a legerősebb változó megtartása</translation>
</message>
<message>
<source>Keep them</source>
<translation>Maradjanak</translation>
</message>
<message>
<source>Keep this step's model, whatever the criterion says.</source>
<translation>E lépés modellje marad meg, a kritériumtól függetlenül.</translation>
</message>
<message>
<source>Keep variables whose WoE coefficient is not negative.</source>
<translation>A nem negatív WoE-együtthatójú változók megtartása.</translation>
</message>
<message>
<source>Keep weighted rows whole</source>
<translation>Súlyozott sorok egyben</translation>
</message>
<message>
<source>Kept their grade</source>
<translation>Fokozatában maradt</translation>
</message>
<message>
<source>Kind</source>
<translation>Fajta</translation>
</message>
<message>
<source>Kolmogorov–Smirnov: the widest gap between the cumulative shares of bads and of goods.</source>
<translation>Kolmogorov–Szmirnov: a rosszak és a jók kumulált aránya közötti legnagyobb eltérés.</translation>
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
<translation>LGD defaultkor</translation>
</message>
<message>
<source>LGD by months in default</source>
<translation>LGD a defaultban töltött hónapok szerint</translation>
</message>
<message>
<source>LGD by months in default, from the monthly payments on defaulted loans.</source>
<translation>LGD a defaultban töltött hónapok szerint, a defaultos hitelek havi befizetéseiből.</translation>
</message>
<message>
<source>Label</source>
<translation>Címke</translation>
</message>
<message>
<source>Last step</source>
<translation>Utolsó lépés</translation>
</message>
<message>
<source>Latest edits:</source>
<translation>Legutóbbi módosítások:</translation>
</message>
<message>
<source>Latest sample</source>
<translation>Legfrissebb minta</translation>
</message>
<message>
<source>Lay the axis out by value</source>
<translation>Tengely beosztása érték szerint</translation>
</message>
<message>
<source>Learnt from training</source>
<translation>Tanítómintából</translation>
</message>
<message>
<source>Least AIC</source>
<translation>Legkisebb AIC</translation>
</message>
<message>
<source>Least BIC</source>
<translation>Legkisebb BIC</translation>
</message>
<message>
<source>Least distance</source>
<translation>Legkisebb távolság</translation>
</message>
<message>
<source>Least rows</source>
<translation>Min. sorok</translation>
</message>
<message>
<source>Least share</source>
<translation>Min. arány</translation>
</message>
<message>
<source>Leave at p over</source>
<translation>Kilép, ha p &gt;</translation>
</message>
<message>
<source>Leave out the first year</source>
<translation>Első év kihagyása</translation>
</message>
<message>
<source>Leave the password out of the address, since the address is saved with the project. On the command line, put it in SCOREWRIGHT_DB_PASSWORD.</source>
<translation>Hagyja ki a jelszót a címből, mert a cím a projekttel együtt mentődik. Parancssorban a SCOREWRIGHT_DB_PASSWORD változóban adja meg.</translation>
</message>
<message>
<source>Left out for length, but in the project: %1.</source>
<translation>Terjedelmi okból kimaradt, de a projektben megvan: %1.</translation>
</message>
<message>
<source>Let the search decide</source>
<translation>Döntsön a keresés</translation>
</message>
<message>
<source>Level</source>
<translation>Szint</translation>
</message>
<message>
<source>Levels</source>
<translation>Szintek</translation>
</message>
<message>
<source>Levels with fewer rows than this are pooled.</source>
<translation>Az ennél kevesebb sorú szintek összevonódnak.</translation>
</message>
<message>
<source>Levels: %1</source>
<translation>Szintek: %1</translation>
</message>
<message>
<source>Lift</source>
<translation>Lift</translation>
</message>
<message>
<source>Lift of the models</source>
<translation>A modellek Lift-görbéje</translation>
</message>
<message>
<source>Light</source>
<translation>Jelzés</translation>
</message>
<message>
<source>Likelihood ratio</source>
<translation>Likelihood-hányados</translation>
</message>
<message>
<source>Limit</source>
<translation>Korlát</translation>
</message>
<message>
<source>Line 1 has an unclosed quote.</source>
<translation>Az 1. sorban lezáratlan idézőjel van.</translation>
</message>
<message>
<source>Link</source>
<translation>Kapcsoló függvény</translation>
</message>
<message>
<source>List what changed between two models, and who changes grade.</source>
<translation>Két modell eltéréseinek és a fokozatváltóknak a felsorolása.</translation>
</message>
<message>
<source>Loading</source>
<translation>Pótlék</translation>
</message>
<message>
<source>Loading by confidence</source>
<translation>Pótlék konfidencia szerint</translation>
</message>
<message>
<source>Loadings after varimax</source>
<translation>Faktorsúlyok varimax után</translation>
</message>
<message>
<source>Loan class</source>
<translation>Hitelosztály</translation>
</message>
<message>
<source>Loan history</source>
<translation>Hitelelőzmény</translation>
</message>
<message>
<source>Loan id</source>
<translation>Hitelazonosító</translation>
</message>
<message>
<source>Loan-months</source>
<translation>Hitelhónapok</translation>
</message>
<message>
<source>Loan-months left out because their year passes the end of the data.</source>
<translation>Kihagyott hitelhónapok, amelyek éve túlnyúlik az adatok végén.</translation>
</message>
<message>
<source>Loans</source>
<translation>Hitelek</translation>
</message>
<message>
<source>Loans and bad rate</source>
<translation>Hitelek és rosszarány</translation>
</message>
<message>
<source>Loans and bads are those of the calibration: %1.</source>
<translation>A hitelek és a rosszak a kalibrációból származnak: %1.</translation>
</message>
<message>
<source>Loans by band of the score</source>
<translation>Hitelek pontszámsávonként</translation>
</message>
<message>
<source>Loans by grade at the start and at the end</source>
<translation>Hitelek kezdő és záró fokozat szerint</translation>
</message>
<message>
<source>Loans dated on or after this day form the out-of-time sample.</source>
<translation>Az e napi vagy későbbi hitelek alkotják az időn kívüli mintát.</translation>
</message>
<message>
<source>Loans for both to score, to see which change grade.</source>
<translation>Mindkét modellel pontozandó hitelek, hogy kiderüljön, melyek váltanak fokozatot.</translation>
</message>
<message>
<source>Loans in a group</source>
<translation>Hitelek csoportonként</translation>
</message>
<message>
<source>Loans in the sample "%1" with a value unseen in training: %2. They get a WoE of %3.</source>
<translation>A tanításkor nem látott értékű hitelek a(z) „%1” mintában: %2. A WoE-jük %3.</translation>
</message>
<message>
<source>Loans shown</source>
<translation>Mutatott hitelek</translation>
</message>
<message>
<source>Loans so far</source>
<translation>Kum. hitelek</translation>
</message>
<message>
<source>Loans that change grade</source>
<translation>Fokozatot váltó hitelek</translation>
</message>
<message>
<source>Loans that count as neither good nor bad: %1. Their outcome is missing, indeterminate, or a label that the development data did not have.</source>
<translation>Sem jónak, sem rossznak nem számító hitelek: %1. Kimenetelük hiányzik, határozatlan, vagy a fejlesztési adatokban nem szereplő címke.</translation>
</message>
<message>
<source>Loans that default after they were closed, and count as defaults: %1.</source>
<translation>A lezárásuk után defaultba kerülő, defaultnak számító hitelek: %1.</translation>
</message>
<message>
<source>Loans that defaulted.</source>
<translation>Defaultba került hitelek.</translation>
</message>
<message>
<source>Loans that did not default.</source>
<translation>Defaultba nem került hitelek.</translation>
</message>
<message>
<source>Loans, worst first</source>
<translation>Hitelek, a legrosszabbtól</translation>
</message>
<message>
<source>Locate the data…</source>
<translation>Adatok megkeresése…</translation>
</message>
<message>
<source>Lock or unlock the bins</source>
<translation>Sávok zárolása vagy feloldása</translation>
</message>
<message>
<source>Lock the bins</source>
<translation>Zárolás</translation>
</message>
<message>
<source>Locked bins are kept by Rebin all, and when the project is estimated on new data.</source>
<translation>A zárolt sávok megmaradnak a „Mind újra” műveletnél és a projekt új adatokon való becslésekor.</translation>
</message>
<message>
<source>Log axis</source>
<translation>Log. tengely</translation>
</message>
<message>
<source>Log-likelihood</source>
<translation>Log-likelihood</translation>
</message>
<message>
<source>Log-likelihood where judged</source>
<translation>Log-likelihood az értékelő mintán</translation>
</message>
<message>
<source>Log-odds by score</source>
<translation>Log-odds pontszám szerint</translation>
</message>
<message>
<source>Log-odds of bad</source>
<translation>Rossz log-oddsa</translation>
</message>
<message>
<source>Logistic</source>
<translation>Logisztikus</translation>
</message>
<message>
<source>Logit</source>
<translation>Logit</translation>
</message>
<message>
<source>Logit or probit regression with full inference, and stepwise, forward or backward selection.</source>
<translation>Logit vagy probit regresszió teljes következtetési statisztikával és lépésenkénti, előrelépő vagy visszalépő kiválasztással.</translation>
</message>
<message>
<source>Long debt</source>
<translation>Hosszú adósság</translation>
</message>
<message>
<source>Long run</source>
<translation>Hosszú táv</translation>
</message>
<message>
<source>Long-run rates of the fixed segments</source>
<translation>A rögzített szegmensek hosszú távú rátái</translation>
</message>
<message>
<source>Loss</source>
<translation>Veszteség</translation>
</message>
<message>
<source>Loss distribution</source>
<translation>Veszteségeloszlás</translation>
</message>
<message>
<source>Loss distribution, with the marks of %1</source>
<translation>Veszteségeloszlás, %1 jelöléseivel</translation>
</message>
<message>
<source>Loss on a bad</source>
<translation>Veszteség egy rosszon</translation>
</message>
<message>
<source>Loss unit</source>
<translation>Veszteségegység</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Alsó korlát</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Alsó kvartilis</translation>
</message>
<message>
<source>Lowest</source>
<translation>Legkisebb</translation>
</message>
<message>
<source>Lowest score</source>
<translation>Min. pontszám</translation>
</message>
<message>
<source>Main factor</source>
<translation>Fő faktor</translation>
</message>
<message>
<source>Make %1 the champion</source>
<translation>%1 legyen a bajnok</translation>
</message>
<message>
<source>Make it the champion</source>
<translation>Legyen bajnok</translation>
</message>
<message>
<source>Make the constraints of %1 the default</source>
<translation>%1 megkötései legyenek az alapértelmezettek</translation>
</message>
<message>
<source>Make these constraints the default</source>
<translation>Legyenek ezek az alapértelmezett megkötések</translation>
</message>
<message>
<source>Making the test records</source>
<translation>Tesztrekordok készítése</translation>
</message>
<message>
<source>Mantel–Haenszel</source>
<translation>Mantel–Haenszel</translation>
</message>
<message>
<source>Manual</source>
<translation>Kézikönyv</translation>
</message>
<message>
<source>Manual changes</source>
<translation>Kézi módosítások</translation>
</message>
<message>
<source>Manual decisions in force</source>
<translation>Érvényben lévő kézi döntések</translation>
</message>
<message>
<source>Map onto the master scale %1</source>
<translation>Leképezés erre a mesterskálára: %1</translation>
</message>
<message>
<source>Margin</source>
<translation>Marzs</translation>
</message>
<message>
<source>Mark</source>
<translation>Jel</translation>
</message>
<message>
<source>Master scale</source>
<translation>Mesterskála</translation>
</message>
<message>
<source>Master scale: change grade %1</source>
<translation>Mesterskála: %1 fokozat módosítása</translation>
</message>
<message>
<source>Master scale: remove grade %1</source>
<translation>Mesterskála: %1 fokozat eltávolítása</translation>
</message>
<message>
<source>Matrix accepts</source>
<translation>A mátrix elfogad</translation>
</message>
<message>
<source>Maturity in years</source>
<translation>Lejárat (év)</translation>
</message>
<message>
<source>Maximum</source>
<translation>Maximum</translation>
</message>
<message>
<source>Mean</source>
<translation>Átlag</translation>
</message>
<message>
<source>Mean PD</source>
<translation>Átlagos PD</translation>
</message>
<message>
<source>Mean distance</source>
<translation>Átlagos távolság</translation>
</message>
<message>
<source>Mean fitted PD</source>
<translation>Átlagos illesztett PD</translation>
</message>
<message>
<source>Mean grade PD</source>
<translation>Átlagos fokozat-PD</translation>
</message>
<message>
<source>Mean score</source>
<translation>Átlagpontszám</translation>
</message>
<message>
<source>Mean square of the LGD</source>
<translation>LGD négyzetének átlaga</translation>
</message>
<message>
<source>Median</source>
<translation>Medián</translation>
</message>
<message>
<source>Merge</source>
<translation>Összevonás</translation>
</message>
<message>
<source>Merge the selected bins</source>
<translation>Kijelölt sávok összevonása</translation>
</message>
<message>
<source>Merton model</source>
<translation>Merton-modell</translation>
</message>
<message>
<source>Method</source>
<translation>Módszer</translation>
</message>
<message>
<source>Methods</source>
<translation>Módszerek</translation>
</message>
<message>
<source>Migration</source>
<translation>Migráció</translation>
</message>
<message>
<source>Migration limit</source>
<translation>Migrációs küszöb</translation>
</message>
<message>
<source>Migration matrix</source>
<translation>Migrációs mátrix</translation>
</message>
<message>
<source>Migration needs each loan's grade of a year before. Choose that column under "Earlier grade".</source>
<translation>A migrációhoz kell a hitelek egy évvel korábbi fokozata. Válassza ki ezt az oszlopot a „Korábbi fokozat” mezőben.</translation>
</message>
<message>
<source>Migration needs today's grades (--grade), and PDs and outcomes to put them in order (--pd).</source>
<translation>A migrációhoz kellenek a mai fokozatok (--grade), a sorba rendezésükhöz pedig PD-k és kimenetelek (--pd).</translation>
</message>
<message>
<source>Minimum</source>
<translation>Minimum</translation>
</message>
<message>
<source>Missing</source>
<translation>Hiányzó</translation>
</message>
<message>
<source>Missing and special bins come on top.</source>
<translation>A hiányzó és a speciális sávok ezen felül értendők.</translation>
</message>
<message>
<source>Model</source>
<translation>Modell</translation>
</message>
<message>
<source>Model df</source>
<translation>Modell df</translation>
</message>
<message>
<source>Model name</source>
<translation>Modellnév</translation>
</message>
<message>
<source>Model p</source>
<translation>Modell p</translation>
</message>
<message>
<source>Model pack</source>
<translation>Modellcsomag</translation>
</message>
<message>
<source>Model packs (*.zip)</source>
<translation>Modellcsomagok (*.zip)</translation>
</message>
<message>
<source>Model χ²</source>
<translation>Modell χ²</translation>
</message>
<message>
<source>Model. The regression is fitted by maximum likelihood. Points are linear in its predictor, a higher score is safer, and every measure of the score is taken after rounding.</source>
<translation>Modell. A regresszió illesztése maximum likelihooddal történik. A pontok lineárisak a prediktorában, a magasabb pontszám biztonságosabb, és a pontszám minden mutatója kerekítés után készül.</translation>
</message>
<message>
<source>Models</source>
<translation>Modellek</translation>
</message>
<message>
<source>Models compared</source>
<translation>Összevetett modellek</translation>
</message>
<message>
<source>Models compared, by maximum likelihood</source>
<translation>Modellek összevetése, maximum likelihooddal</translation>
</message>
<message>
<source>Monitoring query</source>
<translation>Monitoringlekérdezés</translation>
</message>
<message>
<source>Monte Carlo</source>
<translation>Monte Carlo</translation>
</message>
<message>
<source>Monthly hazard</source>
<translation>Havi hazárd</translation>
</message>
<message>
<source>Monthly margin</source>
<translation>Havi felár</translation>
</message>
<message>
<source>Monthly windows</source>
<translation>Havi ablakok</translation>
</message>
<message>
<source>Months followed</source>
<translation>Követett hónapok</translation>
</message>
<message>
<source>Months in default</source>
<translation>Hónapok defaultban</translation>
</message>
<message>
<source>Months on the books</source>
<translation>Hónapok a könyvekben</translation>
</message>
<message>
<source>More</source>
<translation>Több</translation>
</message>
<message>
<source>More markers of a missing value, besides NA, NULL and the like.</source>
<translation>A hiányzó érték további jelölései az NA, NULL és hasonlók mellett.</translation>
</message>
<message>
<source>More, if prudent</source>
<translation>Prudens többlet</translation>
</message>
<message>
<source>Mortgage</source>
<translation>Jelzálog</translation>
</message>
<message>
<source>Most bins</source>
<translation>Max. sávszám</translation>
</message>
<message>
<source>Most variables</source>
<translation>Max. változószám</translation>
</message>
<message>
<source>Move the levels to a new group</source>
<translation>Szintek áthelyezése új csoportba</translation>
</message>
<message>
<source>Move the levels to the selected bin</source>
<translation>Szintek áthelyezése a kijelölt sávba</translation>
</message>
<message>
<source>Move to bin %1</source>
<translation>Áthelyezés: %1. sáv</translation>
</message>
<message>
<source>Moves between grades thin out with distance, as they should.</source>
<translation>A fokozatok közötti átmenetek a távolsággal ritkulnak, ahogy kell.</translation>
</message>
<message>
<source>Multiplier</source>
<translation>Szorzó</translation>
</message>
<message>
<source>Multiplies the gain and the loss.</source>
<translation>Megszorozza a hasznot és a veszteséget.</translation>
</message>
<message>
<source>NA and NULL are text</source>
<translation>Az NA és a NULL szöveg</translation>
</message>
<message>
<source>Nagelkerke R²</source>
<translation>Nagelkerke R²</translation>
</message>
<message>
<source>Name</source>
<translation>Név</translation>
</message>
<message>
<source>Name a column of probabilities for each class (--probabilities), or the variables of a model (--model-columns).</source>
<translation>Adjon meg osztályonként egy valószínűségoszlopot (--probabilities), vagy egy modell változóit (--model-columns).</translation>
</message>
<message>
<source>Name a command: %1.</source>
<translation>Adjon meg egy parancsot: %1.</translation>
</message>
<message>
<source>Name of bin %1</source>
<translation>%1. sáv neve</translation>
</message>
<message>
<source>Name of grade %1</source>
<translation>%1 fokozat neve</translation>
</message>
<message>
<source>Name of the model</source>
<translation>A modell neve</translation>
</message>
<message>
<source>Name the bin…</source>
<translation>Sáv elnevezése…</translation>
</message>
<message>
<source>Names</source>
<translation>Nevek</translation>
</message>
<message>
<source>Near 1 once the chains agree.</source>
<translation>1 közelében van, ha a láncok egyeznek.</translation>
</message>
<message>
<source>Negative payments, which count as costs that add to the debt: %1.</source>
<translation>Negatív befizetések, amelyek a tartozást növelő költségnek számítanak: %1.</translation>
</message>
<message>
<source>Neighbouring bins must differ at this p-value; 1 allows any.</source>
<translation>A szomszédos sávoknak e p-érték mellett el kell térniük; az 1 bármit enged.</translation>
</message>
<message>
<source>Neither used nor saved yet. %1</source>
<translation>Még nincs használatban, és nem is mentődik. %1</translation>
</message>
<message>
<source>Neutralise the bin…</source>
<translation>Sáv semlegesítése…</translation>
</message>
<message>
<source>New</source>
<translation>Új</translation>
</message>
<message>
<source>New data, in place of the project's own.</source>
<translation>Új adatok a projekt sajátjai helyett.</translation>
</message>
<message>
<source>New group</source>
<translation>Új csoport</translation>
</message>
<message>
<source>Next</source>
<translation>Tovább</translation>
</message>
<message>
<source>Next variable</source>
<translation>Következő változó</translation>
</message>
<message>
<source>No borrower is seen in two periods in a row, so there is no migration.</source>
<translation>Egy adós sem szerepel két egymást követő időszakban, így nincs migráció.</translation>
</message>
<message>
<source>No cut-off makes a profit at this gain and loss.</source>
<translation>Ekkora haszon és veszteség mellett egyik cut-off sem nyereséges.</translation>
</message>
<message>
<source>No date</source>
<translation>Nincs dátum</translation>
</message>
<message>
<source>No defaults, so the hazard is taken from the PD.</source>
<translation>Nincs default, így a hazárd a PD-ből adódik.</translation>
</message>
<message>
<source>No defaults, so there is no hazard and no price.</source>
<translation>Nincs default, így nincs hazárd és ár sem.</translation>
</message>
<message>
<source>No grade has clearly more bads than its PD allows.</source>
<translation>Egy fokozatban sincs egyértelműen több rossz, mint amennyit a PD-je enged.</translation>
</message>
<message>
<source>No level has fewer than %1 rows.</source>
<translation>Egy szinten sincs kevesebb mint %1 sor.</translation>
</message>
<message>
<source>No loan has a date in "%1".</source>
<translation>Egy hitelnek sincs dátuma itt: „%1”.</translation>
</message>
<message>
<source>No loan has an exposure.</source>
<translation>Egy hitelnek sincs kitettsége.</translation>
</message>
<message>
<source>No loan has an uncertain loss, so there is no distribution.</source>
<translation>Egy hitel vesztesége sem bizonytalan, így nincs eloszlás.</translation>
</message>
<message>
<source>No loan has an uncertain loss, so there is nothing to cover.</source>
<translation>Egy hitel vesztesége sem bizonytalan, így nincs mit fedezni.</translation>
</message>
<message>
<source>No loan in the history defaults, so there is no hazard. Take a longer history, or PDs alone.</source>
<translation>Az előzményben egy hitel sem kerül defaultba, így nincs hazárd. Használjon hosszabb előzményt vagy csak PD-ket.</translation>
</message>
<message>
<source>No loan in the history passes 90 days, so there is nothing to estimate.</source>
<translation>Az előzményben egy hitel sem lépi túl a 90 napot, így nincs mit becsülni.</translation>
</message>
<message>
<source>No loan opens or is repaid after %1. Open loans are taken to perform from then on, which lowers the rates.</source>
<translation>%1 után egy hitel sem nyílik és zárul. A nyitott hitelek ettől kezdve teljesítőnek számítanak, ami csökkenti a rátákat.</translation>
</message>
<message>
<source>No loan performs between %1 and %2.</source>
<translation>%1 és %2 között nincs teljesítő hitel.</translation>
</message>
<message>
<source>No month of a performing loan has a whole year of data after it. Take a longer history.</source>
<translation>Teljesítő hitel egyetlen hónapját sem követi egy teljes évnyi adat. Használjon hosszabb előzményt.</translation>
</message>
<message>
<source>No policy has that acceptance and risk where %1 of the applicants are bad.</source>
<translation>Egyik politika sem ad ilyen elfogadást és kockázatot, ha a rossz igénylők aránya %1.</translation>
</message>
<message>
<source>No row is dated %1 or later, so the out-of-time sample is empty.</source>
<translation>Nincs %1 vagy későbbi dátumú sor, így az időn kívüli minta üres.</translation>
</message>
<message>
<source>No row of the data is left to use.</source>
<translation>Nem maradt használható adatsor.</translation>
</message>
<message>
<source>No segment's Gini lies clearly below the overall one.</source>
<translation>Egy szegmens Ginije sincs egyértelműen az összesített alatt.</translation>
</message>
<message>
<source>No shift gives a mean PD of %1, since steps with a rate of 0% or 100% do not move. Use the logistic method.</source>
<translation>Semmilyen eltolás nem ad %1 átlagos PD-t, mert a 0%-os vagy 100%-os lépcsők nem mozdulnak. Használja a logisztikus módszert.</translation>
</message>
<message>
<source>No target</source>
<translation>Nincs célérték</translation>
</message>
<message>
<source>No value of the assets gives the equity of row %1. Check its units.</source>
<translation>%1. sor: semmilyen eszközérték nem adja ki a saját tőkét. Ellenőrizze a mértékegységeket.</translation>
</message>
<message>
<source>No variable enters the model. The nearest is "%1": %2</source>
<translation>Egy változó sem lép be a modellbe. A legközelebb „%1” áll: %2</translation>
</message>
<message>
<source>No variable has clearly shifted.</source>
<translation>Egy változó sem tolódott el egyértelműen.</translation>
</message>
<message>
<source>Nobody starts in these, so they count as exits: %1. If one is a grade, list the grades (--grades).</source>
<translation>Ezekből senki sem indul, így kilépésnek számítanak: %1. Ha valamelyik fokozat, sorolja fel a fokozatokat (--grades).</translation>
</message>
<message>
<source>Normality of losses</source>
<translation>Veszteségek normalitása</translation>
</message>
<message>
<source>Normality of the losses in groups of %1 loans</source>
<translation>A veszteségek normalitása %1 hitelből álló csoportokban</translation>
</message>
<message>
<source>Note</source>
<translation>Megjegyzés</translation>
</message>
<message>
<source>Note on "%1"</source>
<translation>Megjegyzés ehhez: „%1”</translation>
</message>
<message>
<source>Note on this variable</source>
<translation>Megjegyzés a változóhoz</translation>
</message>
<message>
<source>Notes</source>
<translation>Megjegyzések</translation>
</message>
<message>
<source>Nothing compares with missing. Write: x is missing.</source>
<translation>A missing értékkel semmi sem hasonlítható össze. Írja így: x is missing.</translation>
</message>
<message>
<source>Nothing has been changed by hand yet. Each edit will be listed here, with the figures before and after.</source>
<translation>Még nem történt kézi módosítás. Itt jelenik meg minden módosítás, az előtte és utána mért értékekkel.</translation>
</message>
<message>
<source>Nothing was changed by hand.</source>
<translation>Nem történt kézi módosítás.</translation>
</message>
<message>
<source>Nudge the boundary down</source>
<translation>Határ léptetése lefelé</translation>
</message>
<message>
<source>Nudge the boundary up</source>
<translation>Határ léptetése felfelé</translation>
</message>
<message>
<source>Nudge the cut left	Left</source>
<translation>Vágópont léptetése balra	Balra</translation>
</message>
<message>
<source>Nudge the cut right	Right</source>
<translation>Vágópont léptetése jobbra	Jobbra</translation>
</message>
<message>
<source>Numbers</source>
<translation>Számok</translation>
</message>
<message>
<source>Numbers enter as they are, and categories as dummies against their most frequent level.</source>
<translation>A számok változatlanul lépnek be, a kategóriák dummykként, a leggyakoribb szintjükhöz mérve.</translation>
</message>
<message>
<source>Observed</source>
<translation>Megfigyelt</translation>
</message>
<message>
<source>Observed against expected bads in ten groups by PD.</source>
<translation>Megfigyelt és várt rosszak összevetése tíz, PD szerinti csoportban.</translation>
</message>
<message>
<source>Observed against expected bads, summed over the grades.</source>
<translation>Megfigyelt és várt rosszak összevetése, a fokozatokra összegezve.</translation>
</message>
<message>
<source>Observed rate</source>
<translation>Megfigyelt ráta</translation>
</message>
<message>
<source>Odds</source>
<translation>Odds</translation>
</message>
<message>
<source>Of</source>
<translation>Ebből</translation>
</message>
<message>
<source>Of Student's t. By default they are estimated.</source>
<translation>A Student-t eloszlásé. Alapértelmezésben becsült.</translation>
</message>
<message>
<source>Of Student's t. Fewer mean heavier tails.</source>
<translation>A Student-t eloszlásé. Kisebb érték vastagabb széleket jelent.</translation>
</message>
<message>
<source>Of each chain, after a quarter as many that are discarded.</source>
<translation>Lánconként, negyedennyi eldobott húzás után.</translation>
</message>
<message>
<source>Of which differ</source>
<translation>Ebből eltér</translation>
</message>
<message>
<source>On WoE</source>
<translation>WoE alapján</translation>
</message>
<message>
<source>On accepted bads, for each applicant.</source>
<translation>Az elfogadott rosszakon, egy igénylőre vetítve.</translation>
</message>
<message>
<source>On accepted goods, for each applicant.</source>
<translation>Az elfogadott jókon, egy igénylőre vetítve.</translation>
</message>
<message>
<source>On all samples. Gini and KS are among the applicants who have a record.</source>
<translation>Minden mintán. A Gini és a KS a találattal rendelkező igénylőkre vonatkozik.</translation>
</message>
<message>
<source>On the command line</source>
<translation>A parancssorban</translation>
</message>
<message>
<source>On the loans chosen for the calibration, the bad rate rises with the score.</source>
<translation>A kalibráláshoz választott hiteleken a rosszarány nő a pontszámmal.</translation>
</message>
<message>
<source>On the test sample.</source>
<translation>A tesztmintán.</translation>
</message>
<message>
<source>On the training sample, before the points are rounded.</source>
<translation>A tanítómintán, a pontok kerekítése előtt.</translation>
</message>
<message>
<source>On the training sample.</source>
<translation>A tanítómintán.</translation>
</message>
<message>
<source>On today's score. By default, the one that accepts as many as the new cut-off.</source>
<translation>A mai pontszámon. Alapértelmezés: amely ugyanannyit fogad el, mint az új cut-off.</translation>
</message>
<message>
<source>One character, or tab, space, comma, semicolon or pipe.</source>
<translation>Egy karakter, vagy tab, space, comma, semicolon vagy pipe.</translation>
</message>
<message>
<source>One for each class, in order. In a project, the ordered model gives them by default.</source>
<translation>Osztályonként egy, sorrendben. Projektben alapértelmezésben az ordinális modell adja őket.</translation>
</message>
<message>
<source>One of the project's samples. The latest is the out-of-time one, or else the test sample.</source>
<translation>A projekt egyik mintája. A legfrissebb az időn kívüli, annak híján a tesztminta.</translation>
</message>
<message>
<source>One query that returns the table's columns with the score, the PD, the grade and the reasons.</source>
<translation>Egy lekérdezés, amely a tábla oszlopai mellett visszaadja a pontszámot, a PD-t, a fokozatot és az okokat.</translation>
</message>
<message>
<source>One zip with every export, the report, and test records with their expected results. It holds no customer's row.</source>
<translation>Egy zip minden exporttal, a jelentéssel, valamint tesztrekordokkal és várt eredményeikkel. Ügyfélsort nem tartalmaz.</translation>
</message>
<message>
<source>Only Student's t has degrees of freedom (--df), so they are not used.</source>
<translation>Szabadságfoka (--df) csak a Student-féle t-nek van, ezért nincs használatban.</translation>
</message>
<message>
<source>Only a project's main data can come from a server. Save the other table as a file.</source>
<translation>Csak a projekt fő adatai jöhetnek szerverről. A másik táblát mentse fájlba.</translation>
</message>
<message>
<source>Only calibrate and grade again. This needs no development data.</source>
<translation>Csak újrakalibrálás és újrabesorolás. Nem kellenek hozzá fejlesztési adatok.</translation>
</message>
<message>
<source>Only neighbouring ranges can be merged.</source>
<translation>Csak szomszédos tartományok vonhatók össze.</translation>
</message>
<message>
<source>Only the frequency method can use performing days (--days).</source>
<translation>Csak a gyakorisági módszer használhat teljesítő napokat (--days).</translation>
</message>
<message>
<source>Only variables with more IV than this are candidates.</source>
<translation>Csak az ennél nagyobb IV-jű változók jelöltek.</translation>
</message>
<message>
<source>Open</source>
<translation>Megnyitás</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>&amp;Legutóbbiak</translation>
</message>
<message>
<source>Open an &amp;example</source>
<translation>&amp;Példa megnyitása</translation>
</message>
<message>
<source>Open at the start</source>
<translation>Kezdetkor nyitott</translation>
</message>
<message>
<source>Open for re&amp;view…</source>
<translation>Megnyitás felül&amp;vizsgálatra…</translation>
</message>
<message>
<source>Open for review</source>
<translation>Megnyitás felülvizsgálatra</translation>
</message>
<message>
<source>Open for review: these are the saved results, and the model cannot be changed.</source>
<translation>Felülvizsgálatra megnyitva: ezek a mentett eredmények, és a modell nem módosítható.</translation>
</message>
<message>
<source>Open or refit the project with its data, or give other loans.</source>
<translation>Nyissa meg vagy illessze újra a projektet az adataival, vagy adjon meg más hiteleket.</translation>
</message>
<message>
<source>Opened</source>
<translation>Nyitás</translation>
</message>
<message>
<source>Opened in</source>
<translation>Nyitás ideje</translation>
</message>
<message>
<source>Operating cost</source>
<translation>Működési költség</translation>
</message>
<message>
<source>Optimum</source>
<translation>Optimum</translation>
</message>
<message>
<source>Or PD</source>
<translation>Vagy PD</translation>
</message>
<message>
<source>Or cuts</source>
<translation>Vagy vágópontok</translation>
</message>
<message>
<source>Or equity</source>
<translation>Vagy saját tőke</translation>
</message>
<message>
<source>Or keep step</source>
<translation>Vagy ez a lépés</translation>
</message>
<message>
<source>Or today's acceptance</source>
<translation>Vagy mai elfogadás</translation>
</message>
<message>
<source>Or today's score</source>
<translation>Vagy mai pontszám</translation>
</message>
<message>
<source>Ordered outcomes</source>
<translation>Ordinális kimenetel</translation>
</message>
<message>
<source>Ordered outcomes: %1</source>
<translation>Ordinális kimenetel: %1</translation>
</message>
<message>
<source>Ordinary bins must come first, and no bin may be empty.</source>
<translation>A rendes sávoknak kell elöl állniuk, és egy sáv sem lehet üres.</translation>
</message>
<message>
<source>Other PD</source>
<translation>Más PD</translation>
</message>
<message>
<source>Other loans to validate the model on.</source>
<translation>Más hitelek a modell validálásához.</translation>
</message>
<message>
<source>Other loans with outcomes to calibrate on, in place of a sample.</source>
<translation>Más, ismert kimenetelű hitelek a kalibráláshoz, minta helyett.</translation>
</message>
<message>
<source>Other loans, or the monitoring query's counts. By default, the project's latest sample.</source>
<translation>Más hitelek vagy a monitoringlekérdezés darabszámai. Alapértelmezés: a projekt legfrissebb mintája.</translation>
</message>
<message>
<source>Other retail</source>
<translation>Egyéb lakossági</translation>
</message>
<message>
<source>Other roles</source>
<translation>Egyéb szerepek</translation>
</message>
<message>
<source>Other score</source>
<translation>Más pontszám</translation>
</message>
<message>
<source>Out of time</source>
<translation>Időn kívüli</translation>
</message>
<message>
<source>Out of time from</source>
<translation>Időn kívüli ettől</translation>
</message>
<message>
<source>Outcome</source>
<translation>Eredmény</translation>
</message>
<message>
<source>Outcome (by default, as in the project)</source>
<translation>Kimenetel (alapértelmezés: mint a projektben)</translation>
</message>
<message>
<source>Outcome of %1</source>
<translation>%1 kimenetele</translation>
</message>
<message>
<source>Outliers</source>
<translation>Kiugró értékek</translation>
</message>
<message>
<source>Output</source>
<translation>Kimenet</translation>
</message>
<message>
<source>Over time</source>
<translation>Időben</translation>
</message>
<message>
<source>Overall</source>
<translation>Összesen</translation>
</message>
<message>
<source>Override</source>
<translation>Felülbírálás</translation>
</message>
<message>
<source>Override the WoE…</source>
<translation>WoE felülbírálása…</translation>
</message>
<message>
<source>Own PD</source>
<translation>Saját PD</translation>
</message>
<message>
<source>Own PD alone</source>
<translation>Csak saját PD</translation>
</message>
<message>
<source>PD</source>
<translation>PD</translation>
</message>
<message>
<source>PD by days past due</source>
<translation>PD késedelem szerint</translation>
</message>
<message>
<source>PD by horizon</source>
<translation>PD horizont szerint</translation>
</message>
<message>
<source>PD by logit</source>
<translation>PD logittal</translation>
</message>
<message>
<source>PD cuts</source>
<translation>PD-vágópontok</translation>
</message>
<message>
<source>PD floor</source>
<translation>PD alsó korlátja</translation>
</message>
<message>
<source>PD from</source>
<translation>PD ettől</translation>
</message>
<message>
<source>PD of each cell</source>
<translation>Cellánkénti PD</translation>
</message>
<message>
<source>PD of loans that are not past due, by age</source>
<translation>Nem késedelmes hitelek PD-je, kor szerint</translation>
</message>
<message>
<source>PD taken by</source>
<translation>PD forrása</translation>
</message>
<message>
<source>PD through the cycle</source>
<translation>PD a ciklus során</translation>
</message>
<message>
<source>PD tolerance</source>
<translation>PD-tűrés</translation>
</message>
<message>
<source>PD under</source>
<translation>PD ez alatt</translation>
</message>
<message>
<source>PDF (*.pdf)</source>
<translation>PDF (*.pdf)</translation>
</message>
<message>
<source>PDs by days past due, age and amount, and the exposure factor, from a row for each loan and month.</source>
<translation>PD-k késedelem, kor és összeg szerint, valamint a kitettségi tényező, hitelenként és havonta egy sorból.</translation>
</message>
<message>
<source>PDs for any score, shifted to a central tendency.</source>
<translation>PD-k bármely pontszámhoz, központi tendenciára eltolva.</translation>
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
<translation>Az utolsó időszak PSI-je</translation>
</message>
<message>
<source>PSI of the score</source>
<translation>A pontszám PSI-je</translation>
</message>
<message>
<source>PSI, amber</source>
<translation>PSI, sárga</translation>
</message>
<message>
<source>PSI, red</source>
<translation>PSI, piros</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>%1. oldal / %2</translation>
</message>
<message>
<source>Paired z</source>
<translation>Páros z</translation>
</message>
<message>
<source>Pairs</source>
<translation>Párok</translation>
</message>
<message>
<source>Panjer's recursion</source>
<translation>Panjer-rekurzió</translation>
</message>
<message>
<source>Panjer's recursion would take too long at a loss unit of %1. Take a greater one (--unit), or the FFT.</source>
<translation>A Panjer-rekurzió %1 veszteségegység mellett túl sokáig tartana. Használjon nagyobbat (--unit) vagy FFT-t.</translation>
</message>
<message>
<source>Parameters</source>
<translation>Paraméterek</translation>
</message>
<message>
<source>Part</source>
<translation>Rész</translation>
</message>
<message>
<source>Partial</source>
<translation>Parciális</translation>
</message>
<message>
<source>Parts that differ</source>
<translation>Eltérő részek</translation>
</message>
<message>
<source>Password</source>
<translation>Jelszó</translation>
</message>
<message>
<source>Payment</source>
<translation>Befizetés</translation>
</message>
<message>
<source>Payoff</source>
<translation>Kifizetés</translation>
</message>
<message>
<source>Payoff for each unit lent</source>
<translation>Kifizetés egységnyi hitelre</translation>
</message>
<message>
<source>Payoffs were set by hand, so there are no break-even margins.</source>
<translation>A kifizetések kézzel lettek megadva, így nincs fedezeti marzs.</translation>
</message>
<message>
<source>Peak</source>
<translation>Csúcs</translation>
</message>
<message>
<source>Pearson</source>
<translation>Pearson</translation>
</message>
<message>
<source>Pearson χ²</source>
<translation>Pearson χ²</translation>
</message>
<message>
<source>Pearson's r, Cramér's V or the correlation ratio</source>
<translation>Pearson-r, Cramér-V vagy korrelációs hányados</translation>
</message>
<message>
<source>Penalty λ</source>
<translation>Büntetés (λ)</translation>
</message>
<message>
<source>Percentile rank</source>
<translation>Percentilisrang</translation>
</message>
<message>
<source>Perfect</source>
<translation>Tökéletes</translation>
</message>
<message>
<source>Perfect separation: "%1" tells every good from every bad, so it has no finite coefficient, and no other variable enters the model.</source>
<translation>Tökéletes szeparáció: „%1” minden jót elválaszt minden rossztól, így nincs véges együtthatója, és más változó nem lép be a modellbe.</translation>
</message>
<message>
<source>Perfect separation: "%1" tells every good from every bad, so it has no finite coefficient.</source>
<translation>Tökéletes szeparáció: „%1” minden jót elválaszt minden rossztól, így nincs véges együtthatója.</translation>
</message>
<message>
<source>Perfect separation: "%1" tells goods from bads without error, in all or some of the rows, so it has no finite coefficient.</source>
<translation>Tökéletes szeparáció: „%1” hiba nélkül elválasztja a jókat a rosszaktól a sorok egészében vagy egy részében, így nincs véges együtthatója.</translation>
</message>
<message>
<source>Perfect separation: it tells every good from every bad, so it was probably recorded after the outcome.</source>
<translation>Tökéletes szeparáció: minden jót elválaszt minden rossztól, így valószínűleg a kimenetel után rögzítették.</translation>
</message>
<message>
<source>Perfect separation: it tells every good from every bad.</source>
<translation>Tökéletes szeparáció: minden jót elválaszt minden rossztól.</translation>
</message>
<message>
<source>Performance</source>
<translation>Teljesítmény</translation>
</message>
<message>
<source>Performing days</source>
<translation>Teljesítő napok</translation>
</message>
<message>
<source>Performing days need the rows of the data. Leave out --keep-points, or give --calibration-data.</source>
<translation>A teljesítő napokhoz az adatok sorai kellenek. Hagyja el a --keep-points kapcsolót, vagy adja meg ezt: --calibration-data.</translation>
</message>
<message>
<source>Period</source>
<translation>Időszak</translation>
</message>
<message>
<source>Periods</source>
<translation>Időszakok</translation>
</message>
<message>
<source>Periods take the loans of all samples.</source>
<translation>Az időszakok minden minta hiteleit tartalmazzák.</translation>
</message>
<message>
<source>Place each group at its median score, in place of its mean.</source>
<translation>Minden csoport a medián pontszámához kerül az átlaga helyett.</translation>
</message>
<message>
<source>Point</source>
<translation>Pont</translation>
</message>
<message>
<source>Points</source>
<translation>Pontok</translation>
</message>
<message>
<source>Points below the best</source>
<translation>Pontok a legjobb alatt</translation>
</message>
<message>
<source>Points per unit of the linear predictor</source>
<translation>Pontok a lineáris prediktor egységére</translation>
</message>
<message>
<source>Points to double</source>
<translation>Duplázó pontok</translation>
</message>
<message>
<source>Polish companies</source>
<translation>Lengyel vállalatok</translation>
</message>
<message>
<source>Pool levels with fewer loans than</source>
<translation>Az ennél kevesebb hitelű szintek összevonása</translation>
</message>
<message>
<source>Pool rare levels…</source>
<translation>Ritka szintek összevonása…</translation>
</message>
<message>
<source>Population stability index: how far the distribution has moved from the training sample. Under 0.1 is stable, and over 0.25 a clear shift.</source>
<translation>Populációstabilitási index: mennyit mozdult el az eloszlás a tanítómintától. 0,1 alatt stabil, 0,25 felett egyértelmű eltolódás.</translation>
</message>
<message>
<source>Portfolio</source>
<translation>Portfólió</translation>
</message>
<message>
<source>Posterior means</source>
<translation>Poszterior átlagok</translation>
</message>
<message>
<source>Posterior of %1</source>
<translation>%1 poszteriorja</translation>
</message>
<message>
<source>Predicted</source>
<translation>Becsült</translation>
</message>
<message>
<source>Predictors</source>
<translation>Prediktorok</translation>
</message>
<message>
<source>Predictors that stay in through any search.</source>
<translation>Prediktorok, amelyek minden keresésben bent maradnak.</translation>
</message>
<message>
<source>Prefix</source>
<translation>Előtag</translation>
</message>
<message>
<source>Preparation</source>
<translation>Előkészítés</translation>
</message>
<message>
<source>Preview</source>
<translation>Előnézet</translation>
</message>
<message>
<source>Preview of the report</source>
<translation>A jelentés előnézete</translation>
</message>
<message>
<source>Preview of the variable</source>
<translation>A változó előnézete</translation>
</message>
<message>
<source>Previous variable</source>
<translation>Előző változó</translation>
</message>
<message>
<source>Price</source>
<translation>Ár</translation>
</message>
<message>
<source>Price list</source>
<translation>Árlista</translation>
</message>
<message>
<source>Principal components</source>
<translation>Főkomponensek</translation>
</message>
<message>
<source>Principal components of the correlation matrix, turned by varimax.</source>
<translation>A korrelációs mátrix főkomponensei, varimax forgatással.</translation>
</message>
<message>
<source>Print a project's scorecard and its figures, from the project file alone.</source>
<translation>A projekt scorecardjának és mutatóinak kiírása, pusztán a projektfájlból.</translation>
</message>
<message>
<source>Print every table and column. JSON always has them.</source>
<translation>Minden táblázat és oszlop kiírása. A JSON mindig tartalmazza őket.</translation>
</message>
<message>
<source>Print one JSON object, with unrounded numbers.</source>
<translation>Egyetlen JSON-objektum kiírása, kerekítetlen számokkal.</translation>
</message>
<message>
<source>Probability columns</source>
<translation>Valószínűségoszlopok</translation>
</message>
<message>
<source>Probability of default.</source>
<translation>Nemteljesítési valószínűség.</translation>
</message>
<message>
<source>Probit</source>
<translation>Probit</translation>
</message>
<message>
<source>Problem</source>
<translation>Probléma</translation>
</message>
<message>
<source>Problems</source>
<translation>Problémák</translation>
</message>
<message>
<source>Profile</source>
<translation>Profil</translation>
</message>
<message>
<source>Profiling the columns</source>
<translation>Oszlopok profilozása</translation>
</message>
<message>
<source>Profit</source>
<translation>Nyereség</translation>
</message>
<message>
<source>Profit AUC</source>
<translation>Nyereség-AUC</translation>
</message>
<message>
<source>Profit against acceptance</source>
<translation>Nyereség az elfogadás függvényében</translation>
</message>
<message>
<source>Profit against loss</source>
<translation>Nyereség a veszteség függvényében</translation>
</message>
<message>
<source>Profit if accepted</source>
<translation>Nyereség elfogadáskor</translation>
</message>
<message>
<source>Profit margin</source>
<translation>Nyereségmarzs</translation>
</message>
<message>
<source>Progress</source>
<translation>Folyamat</translation>
</message>
<message>
<source>Projects (%1)</source>
<translation>Projektek (%1)</translation>
</message>
<message>
<source>Projects and data (*.scorewright *.zip %1</source>
<translation>Projektek és adatok (*.scorewright *.zip %1</translation>
</message>
<message>
<source>Projects and packs (%1)</source>
<translation>Projektek és csomagok (%1)</translation>
</message>
<message>
<source>Propose again</source>
<translation>Új javaslat</translation>
</message>
<message>
<source>Propose by</source>
<translation>Javaslat módja</translation>
</message>
<message>
<source>Propose the grades again</source>
<translation>Új javaslat a fokozatokra</translation>
</message>
<message>
<source>Propose this many grades, with the least squared error.</source>
<translation>Ennyi fokozat javaslása, a legkisebb négyzetes hibával.</translation>
</message>
<message>
<source>Propose this many grades.</source>
<translation>Ennyi fokozat javaslása.</translation>
</message>
<message>
<source>Proposed, until a cut-off is chosen</source>
<translation>Javaslat, amíg nincs választott cut-off</translation>
</message>
<message>
<source>Proposed: %1</source>
<translation>Javaslat: %1</translation>
</message>
<message>
<source>Prudent reserve</source>
<translation>Prudens tartalék</translation>
</message>
<message>
<source>Purpose, scope, known weaknesses…</source>
<translation>Cél, hatókör, ismert gyengeségek…</translation>
</message>
<message>
<source>Put --language after the command.</source>
<translation>A --language a parancs után álljon.</translation>
</message>
<message>
<source>Put each weighted row in one sample, in place of dealing out the loans that it stands for.</source>
<translation>Minden súlyozott sor egy mintába kerül, az általa képviselt hitelek szétosztása helyett.</translation>
</message>
<message>
<source>Put the classes in order, best first (--levels). They are %1.</source>
<translation>Rendezze sorba az osztályokat, a legjobbal kezdve (--levels). Az osztályok: %1.</translation>
</message>
<message>
<source>Puts a loan's rows in order. By default the file's order is taken.</source>
<translation>Sorba rendezi egy hitel sorait. Alapértelmezés: a fájl sorrendje.</translation>
</message>
<message>
<source>Python</source>
<translation>Python</translation>
</message>
<message>
<source>Qt's database driver %1 is not installed.</source>
<translation>A Qt %1 adatbázis-illesztője nincs telepítve.</translation>
</message>
<message>
<source>Queries saved</source>
<translation>Megspórolt lekérdezés</translation>
</message>
<message>
<source>R-hat</source>
<translation>R-kalap</translation>
</message>
<message>
<source>ROC</source>
<translation>ROC</translation>
</message>
<message>
<source>ROC of the models</source>
<translation>A modellek ROC-görbéje</translation>
</message>
<message>
<source>RWA</source>
<translation>RWA</translation>
</message>
<message>
<source>Random</source>
<translation>Véletlen</translation>
</message>
<message>
<source>Range</source>
<translation>Tartomány</translation>
</message>
<message>
<source>Range of points</source>
<translation>Ponttartomány</translation>
</message>
<message>
<source>Rank by</source>
<translation>Rendezés</translation>
</message>
<message>
<source>Rare under</source>
<translation>Ritka ez alatt</translation>
</message>
<message>
<source>Rates are by the number of loans. EL and K take them by exposure times LGD.</source>
<translation>A ráták darabszám szerintiek. Az EL és a K a kitettség és az LGD szorzatával súlyozza őket.</translation>
</message>
<message>
<source>Rating</source>
<translation>Minősítés</translation>
</message>
<message>
<source>Raw value</source>
<translation>Nyers érték</translation>
</message>
<message>
<source>Read from a data&amp;base…</source>
<translation>Olvasás adat&amp;bázisból…</translation>
</message>
<message>
<source>Read from a database</source>
<translation>Olvasás adatbázisból</translation>
</message>
<message>
<source>Read the target as days past due, with bad over this many, usually 90.</source>
<translation>A célváltozó késedelmes napokat jelent; ennyi felett rossz, általában 90.</translation>
</message>
<message>
<source>Read the usual markers of a missing value as ordinary text.</source>
<translation>A hiányzó érték szokásos jelölései sima szövegként olvasandók.</translation>
</message>
<message>
<source>Reading (these override detection)</source>
<translation>Beolvasás (ezek felülírják a felismerést)</translation>
</message>
<message>
<source>Reading the data</source>
<translation>Adatok beolvasása</translation>
</message>
<message>
<source>Realisation factor</source>
<translation>Realizálási tényező</translation>
</message>
<message>
<source>Reason</source>
<translation>Ok</translation>
</message>
<message>
<source>Reasons</source>
<translation>Okok</translation>
</message>
<message>
<source>Rebin all</source>
<translation>Mind újra</translation>
</message>
<message>
<source>Rebin all that are not locked</source>
<translation>Minden nem zárolt újrasávosítása</translation>
</message>
<message>
<source>Recent projects</source>
<translation>Legutóbbi projektek</translation>
</message>
<message>
<source>Recompute and confirm</source>
<translation>Újraszámolás és igazolás</translation>
</message>
<message>
<source>Recomputing reads the development data, builds everything again, and checks it against the figures on show. Comparing lists what changed in bins, points and grades.</source>
<translation>Az újraszámolás beolvassa a fejlesztési adatokat, mindent újraépít, és egyezteti a megjelenített értékekkel. Az összevetés felsorolja a sávok, pontok és fokozatok változásait.</translation>
</message>
<message>
<source>Record my edits as</source>
<translation>Módosításaim ezen a néven</translation>
</message>
<message>
<source>Records</source>
<translation>Rekordok</translation>
</message>
<message>
<source>Records from production</source>
<translation>Rekordok az éles rendszerből</translation>
</message>
<message>
<source>Recover</source>
<translation>Helyreállítás</translation>
</message>
<message>
<source>Recoveries</source>
<translation>Megtérülések</translation>
</message>
<message>
<source>Recovery</source>
<translation>Megtérülés</translation>
</message>
<message>
<source>Refine the points</source>
<translation>Pontok finomítása</translation>
</message>
<message>
<source>Refining the points</source>
<translation>Pontok finomítása</translation>
</message>
<message>
<source>Refusals</source>
<translation>Elutasítások</translation>
</message>
<message>
<source>Refuse where the own PD is %1 and the bureau score is %2</source>
<translation>Elutasítás, ha a saját PD: %1, a bureau-pontszám: %2</translation>
</message>
<message>
<source>Refused</source>
<translation>Elutasított</translation>
</message>
<message>
<source>Refused by both</source>
<translation>Mindkettő elutasítja</translation>
</message>
<message>
<source>Refused by hand</source>
<translation>Kézzel elutasított</translation>
</message>
<message>
<source>Refused during the search</source>
<translation>A keresés során elutasítva</translation>
</message>
<message>
<source>Regression</source>
<translation>Regresszió</translation>
</message>
<message>
<source>Rejected variables</source>
<translation>Elvetett változók</translation>
</message>
<message>
<source>Reliability</source>
<translation>Megbízhatóság</translation>
</message>
<message>
<source>Remaining</source>
<translation>Maradt</translation>
</message>
<message>
<source>Remove</source>
<translation>Eltávolítás</translation>
</message>
<message>
<source>Remove %1</source>
<translation>%1 eltávolítása</translation>
</message>
<message>
<source>Remove the filter</source>
<translation>Szűrő eltávolítása</translation>
</message>
<message>
<source>Remove the filter %1</source>
<translation>Szűrő eltávolítása: %1</translation>
</message>
<message>
<source>Remove the grade</source>
<translation>Fokozat eltávolítása</translation>
</message>
<message>
<source>Remove the grade boundary at %1</source>
<translation>Fokozathatár eltávolítása itt: %1</translation>
</message>
<message>
<source>Remove the model</source>
<translation>Modell eltávolítása</translation>
</message>
<message>
<source>Remove the override</source>
<translation>Felülbírálás törlése</translation>
</message>
<message>
<source>Remove the selected boundary, or join the selected grade with the next (Delete)</source>
<translation>A kijelölt határ eltávolítása, vagy a kijelölt fokozat összevonása a következővel (Delete)</translation>
</message>
<message>
<source>Removed</source>
<translation>Kiesett</translation>
</message>
<message>
<source>Rename</source>
<translation>Átnevezés</translation>
</message>
<message>
<source>Rename %1 to %2</source>
<translation>%1 átnevezése: %2</translation>
</message>
<message>
<source>Rename grade %1 to %2</source>
<translation>%1 fokozat átnevezése: %2</translation>
</message>
<message>
<source>Rename the model…</source>
<translation>Modell átnevezése…</translation>
</message>
<message>
<source>Report</source>
<translation>Jelentés</translation>
</message>
<message>
<source>Reproduction</source>
<translation>Reprodukálás</translation>
</message>
<message>
<source>Resamples</source>
<translation>Újraminták</translation>
</message>
<message>
<source>Resampling</source>
<translation>Újramintavétel</translation>
</message>
<message>
<source>Reserve</source>
<translation>Tartalék</translation>
</message>
<message>
<source>Reserves and capital</source>
<translation>Tartalékok és tőke</translation>
</message>
<message>
<source>Reset</source>
<translation>Visszaállítás</translation>
</message>
<message>
<source>Reset to automatic bins</source>
<translation>Automatikus sávok visszaállítása</translation>
</message>
<message>
<source>Resume</source>
<translation>Folytatás</translation>
</message>
<message>
<source>Review</source>
<translation>Felülvizsgálat</translation>
</message>
<message>
<source>Review the grade boundaries</source>
<translation>Fokozathatárok felülvizsgálata</translation>
</message>
<message>
<source>Revolving</source>
<translation>Rulírozó</translation>
</message>
<message>
<source>Right decisions</source>
<translation>Helyes döntések</translation>
</message>
<message>
<source>Risk</source>
<translation>Kockázat</translation>
</message>
<message>
<source>Risk cost</source>
<translation>Kockázati költség</translation>
</message>
<message>
<source>Risk cost of each instalment</source>
<translation>A törlesztőrészletek kockázati költsége</translation>
</message>
<message>
<source>Risk loading</source>
<translation>Kockázati pótlék</translation>
</message>
<message>
<source>Risk margin</source>
<translation>Kockázati felár</translation>
</message>
<message>
<source>Risk weight</source>
<translation>Kockázati súly</translation>
</message>
<message>
<source>Risk-based prices</source>
<translation>Kockázatalapú árak</translation>
</message>
<message>
<source>Risk-free rate</source>
<translation>Kockázatmentes kamat</translation>
</message>
<message>
<source>Risk-weighted assets.</source>
<translation>Kockázattal súlyozott eszközérték.</translation>
</message>
<message>
<source>Role</source>
<translation>Szerep</translation>
</message>
<message>
<source>Roles</source>
<translation>Szerepek</translation>
</message>
<message>
<source>Row %1 (line %2) cannot be read: %3</source>
<translation>A(z) %1. sor (a fájl %2. sora) nem olvasható: %3</translation>
</message>
<message>
<source>Row %1 ends on %2, before it was opened on %3.</source>
<translation>%1. sor: a vége (%2) korábbi a nyitásánál (%3).</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3", which is none of the grades %4.</source>
<translation>%1. sor: „%3” értéke „%2”, amely nincs a fokozatok között: %4.</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3", which is not among the classes (--levels).</source>
<translation>%1. sor: „%3” értéke „%2”, amely nincs az osztályok között (--levels).</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3". It must be corporate, mortgage, revolving or other-retail.</source>
<translation>%1. sor: „%3” értéke „%2”. Csak corporate, mortgage, revolving vagy other-retail lehet.</translation>
</message>
<message>
<source>Row %1 has "%2" in the sample column "%3". It must be train, test or out-of-time.</source>
<translation>%1. sor: a(z) „%3” mintaoszlop értéke „%2”. Csak train, test vagy out-of-time lehet.</translation>
</message>
<message>
<source>Row %1 has %2 in "%3", but a PD lies between 0 and 1.</source>
<translation>%1. sor: „%3” értéke %2, de a PD 0 és 1 közé esik.</translation>
</message>
<message>
<source>Row %1 has %2 in "%3", which must be %4.</source>
<translation>%1. sor: „%3” értéke %2, de %4 kell legyen.</translation>
</message>
<message>
<source>Row %1 has a negative number of days in "%2".</source>
<translation>%1. sor: „%2” negatív számú napot tartalmaz.</translation>
</message>
<message>
<source>Row %1 has no month in "%2".</source>
<translation>%1. sor: nincs hónap itt: „%2”.</translation>
</message>
<message>
<source>Row %1 has no rate in "%2".</source>
<translation>%1. sor: nincs kamat itt: „%2”.</translation>
</message>
<message>
<source>Row %1 has no value in "%2".</source>
<translation>%1. sor: „%2” értéke hiányzik.</translation>
</message>
<message>
<source>Row %1 has no weight in column "%2". Give every row a weight of 0 or more.</source>
<translation>%1. sor: nincs súly a(z) „%2” oszlopban. Minden sornak adjon legalább 0 súlyt.</translation>
</message>
<message>
<source>Row %1 has the negative weight %2 in column "%3". A weight counts loans, so it must be 0 or more.</source>
<translation>%1. sor: negatív súly (%2) a(z) „%3” oszlopban. A súly hiteleket számlál, így legalább 0 kell legyen.</translation>
</message>
<message>
<source>Row %1 is %2 days past due, and the history has no such loan.</source>
<translation>%1. sor: a késedelem %2 nap, és az előzményben nincs ilyen hitel.</translation>
</message>
<message>
<source>Row %1 is a default with no balance. Give the debt at default, before any write-off.</source>
<translation>A(z) %1. sor egyenleg nélküli default. A defaultkori, leírás előtti tartozást adja meg.</translation>
</message>
<message>
<source>Row %1 of column "%2" is not valid text. The file is damaged, or in another encoding (--encoding).</source>
<translation>A(z) „%2” oszlop %1. sora nem érvényes szöveg. A fájl sérült, vagy más a kódolása (--encoding).</translation>
</message>
<message>
<source>Row %1 of the counts has no score or bin of this model, or impossible numbers of loans.</source>
<translation>A darabszámok %1. sorában nincs e modellhez tartozó pontszám vagy sáv, vagy érvénytelen a hitelek száma.</translation>
</message>
<message>
<source>Row %1 of the file has no names in it, so it cannot be the header.</source>
<translation>A fájl %1. sorában nincsenek nevek, így nem lehet fejléc.</translation>
</message>
<message>
<source>Row %1 of the outputs names no test record in "%2", or one that came before.</source>
<translation>A kimenetek %1. sorában „%2” nem nevez meg tesztrekordot, vagy egy már szerepeltet nevez meg.</translation>
</message>
<message>
<source>Row %1 of the sheet has a value to the right of the table's last column.</source>
<translation>A munkalap %1. sorában érték áll a tábla utolsó oszlopától jobbra.</translation>
</message>
<message>
<source>Rows</source>
<translation>Sorok</translation>
</message>
<message>
<source>Rows %1 and %2 are of the same loan at the same time. Remove one of them.</source>
<translation>A(z) %1. és %2. sor ugyanarra a hitelre és időpontra vonatkozik. Törölje az egyiket.</translation>
</message>
<message>
<source>Rows %1 and %2 give one case two debts. Give the debt at default on each of its rows.</source>
<translation>A(z) %1. és %2. sor egy esethez két tartozást ad meg. Minden sorában a defaultkori tartozást adja meg.</translation>
</message>
<message>
<source>Rows in no period, since they have no value in %1: %2.</source>
<translation>Hiányzó érték (%1) miatt egy időszakba sem tartozó sorok: %2.</translation>
</message>
<message>
<source>Rows left out</source>
<translation>Kihagyott sorok</translation>
</message>
<message>
<source>Rows left out as indeterminate: %1.</source>
<translation>Határozatlanként kihagyott sorok: %1.</translation>
</message>
<message>
<source>Rows left out because they are in no sample: %1.</source>
<translation>Egy mintába sem tartozó, ezért kihagyott sorok: %1.</translation>
</message>
<message>
<source>Rows left out because they follow their loan's default: %1.</source>
<translation>A hitel defaultja utáni, ezért kihagyott sorok: %1.</translation>
</message>
<message>
<source>Rows left out because they have no date: %1.</source>
<translation>Hiányzó dátum miatt kihagyott sorok: %1.</translation>
</message>
<message>
<source>Rows left out because they have no target: %1.</source>
<translation>Hiányzó célváltozó miatt kihagyott sorok: %1.</translation>
</message>
<message>
<source>Rows left out because they have no value in %1: %2.</source>
<translation>Hiányzó érték (%1) miatt kihagyott sorok: %2.</translation>
</message>
<message>
<source>Rows left out because they lack a value: %1.</source>
<translation>Hiányzó érték miatt kihagyott sorok: %1.</translation>
</message>
<message>
<source>Rows left out because they lack the class or a variable: %1.</source>
<translation>Hiányzó osztály vagy változó miatt kihagyott sorok: %1.</translation>
</message>
<message>
<source>Rows left out by the project's filters: %1.</source>
<translation>A projekt szűrői által kihagyott sorok: %1.</translation>
</message>
<message>
<source>Rows of the sample "%1" whose borrower is also in the training sample: %2.</source>
<translation>A(z) „%1” minta sorai, amelyek adósa a tanítómintában is szerepel: %2.</translation>
</message>
<message>
<source>Rows priced at over 100% a year: %1. Such loans raise the loading for all, so leave out those that would be refused.</source>
<translation>Évi 100% feletti árú sorok: %1. Az ilyen hitelek mindenki pótlékát emelik, ezért hagyja ki azokat, amelyeket elutasítana.</translation>
</message>
<message>
<source>Rows that count as neither good nor bad, since their outcome is missing or indeterminate: %1.</source>
<translation>Hiányzó vagy határozatlan kimenetel miatt sem jónak, sem rossznak nem számító sorok: %1.</translation>
</message>
<message>
<source>Rows with no probabilities, and so no decision: %1.</source>
<translation>Valószínűség, így döntés nélküli sorok: %1.</translation>
</message>
<message>
<source>Rules</source>
<translation>Szabályok</translation>
</message>
<message>
<source>Run on %1.</source>
<translation>Futtatás alapja: %1.</translation>
</message>
<message>
<source>Run one analysis on any table. Alone, it lists them.</source>
<translation>Egy elemzés futtatása bármely táblán. Önmagában felsorolja az elemzéseket.</translation>
</message>
<message>
<source>SHA-256</source>
<translation>SHA-256</translation>
</message>
<message>
<source>SHA-256 of the calibration data</source>
<translation>A kalibrációs adatok SHA-256 értéke</translation>
</message>
<message>
<source>SHA-256 of the data</source>
<translation>Az adatok SHA-256 értéke</translation>
</message>
<message>
<source>SHA-256 of the validation data</source>
<translation>A validációs adatok SHA-256 értéke</translation>
</message>
<message>
<source>SQL</source>
<translation>SQL</translation>
</message>
<message>
<source>SQL and C</source>
<translation>SQL és C</translation>
</message>
<message>
<source>SQLite file…</source>
<translation>SQLite-fájl…</translation>
</message>
<message>
<source>Sale price</source>
<translation>Eladási ár</translation>
</message>
<message>
<source>Sale price over fair value</source>
<translation>Eladási ár / valós érték</translation>
</message>
<message>
<source>Sales</source>
<translation>Árbevétel</translation>
</message>
<message>
<source>Sample</source>
<translation>Minta</translation>
</message>
<message>
<source>Sample column</source>
<translation>Mintaoszlop</translation>
</message>
<message>
<source>Samples</source>
<translation>Minták</translation>
</message>
<message>
<source>Sampling</source>
<translation>Mintavétel</translation>
</message>
<message>
<source>Save &amp;as…</source>
<translation>Mentés má&amp;sként…</translation>
</message>
<message>
<source>Save as Excel…</source>
<translation>Mentés Excelbe…</translation>
</message>
<message>
<source>Save as HTML…</source>
<translation>Mentés HTML-be…</translation>
</message>
<message>
<source>Save as PDF…</source>
<translation>Mentés PDF-be…</translation>
</message>
<message>
<source>Save chart</source>
<translation>Diagram mentése</translation>
</message>
<message>
<source>Save chart as…</source>
<translation>Diagram mentése másként…</translation>
</message>
<message>
<source>Save table</source>
<translation>Táblázat mentése</translation>
</message>
<message>
<source>Save table as CSV…</source>
<translation>Táblázat mentése CSV-be…</translation>
</message>
<message>
<source>Save the changes to "%1"?</source>
<translation>Menti „%1” módosításait?</translation>
</message>
<message>
<source>Save the figures of each loan</source>
<translation>Hitelenkénti értékek mentése</translation>
</message>
<message>
<source>Save the loans</source>
<translation>Hitelek mentése</translation>
</message>
<message>
<source>Save the loans…</source>
<translation>Hitelek mentése…</translation>
</message>
<message>
<source>Save the project</source>
<translation>Projekt mentése</translation>
</message>
<message>
<source>Save the report</source>
<translation>Jelentés mentése</translation>
</message>
<message>
<source>Save the result</source>
<translation>Eredmény mentése</translation>
</message>
<message>
<source>Save the scores</source>
<translation>Pontszámok mentése</translation>
</message>
<message>
<source>Saved</source>
<translation>Mentve</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>Mentve: %1.</translation>
</message>
<message>
<source>Saved against recomputed</source>
<translation>Mentett és újraszámolt</translation>
</message>
<message>
<source>Saved analyses</source>
<translation>Mentett elemzések</translation>
</message>
<message>
<source>Save…</source>
<translation>Mentés…</translation>
</message>
<message>
<source>Scale</source>
<translation>Skála</translation>
</message>
<message>
<source>Scale by</source>
<translation>Skálázás</translation>
</message>
<message>
<source>Scale either by odds or over a range, not both.</source>
<translation>Vagy odds, vagy tartomány szerint skálázzon, ne mindkettővel.</translation>
</message>
<message>
<source>Scenarios</source>
<translation>Szcenáriók</translation>
</message>
<message>
<source>Score</source>
<translation>Pontszám</translation>
</message>
<message>
<source>Score a file…</source>
<translation>Fájl pontozása…</translation>
</message>
<message>
<source>Score and verify</source>
<translation>Pontozás és ellenőrzés</translation>
</message>
<message>
<source>Score at even odds</source>
<translation>Pontszám 1:1 oddsnál</translation>
</message>
<message>
<source>Score distributions</source>
<translation>Pontszámeloszlások</translation>
</message>
<message>
<source>Score new records with a project's frozen model.</source>
<translation>Új rekordok pontozása a projekt rögzített modelljével.</translation>
</message>
<message>
<source>Score new records with the champion, or check a pack and what production made of its test records.</source>
<translation>Új rekordok pontozása a bajnokkal, vagy egy csomag és a tesztrekordjaira adott éles eredmények ellenőrzése.</translation>
</message>
<message>
<source>Score test</source>
<translation>Score-próba</translation>
</message>
<message>
<source>Scorecard</source>
<translation>Scorecard</translation>
</message>
<message>
<source>Scorecard for %1</source>
<translation>Scorecard: %1</translation>
</message>
<message>
<source>Scored</source>
<translation>Pontozva</translation>
</message>
<message>
<source>Scores</source>
<translation>Pontszámok</translation>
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
Munkakörnyezet hitelkockázati modellekhez. Szabad szoftver, a GNU GPL 3. vagy újabb verziója szerint.

Példaadatok:</translation>
</message>
<message>
<source>Scree plot</source>
<translation>Könyökábra</translation>
</message>
<message>
<source>Screening</source>
<translation>Előszűrés</translation>
</message>
<message>
<source>Screening needs at least two candidate variables.</source>
<translation>Az előszűréshez legalább két jelölt változó kell.</translation>
</message>
<message>
<source>Screening needs the project's data, which is not loaded.</source>
<translation>Az előszűréshez kellenek a projekt adatai, amelyek nincsenek betöltve.</translation>
</message>
<message>
<source>Search levels</source>
<translation>Szintek keresése</translation>
</message>
<message>
<source>Search variables</source>
<translation>Változók keresése</translation>
</message>
<message>
<source>Second order</source>
<translation>Másodrendű</translation>
</message>
<message>
<source>Sections</source>
<translation>Fejezetek</translation>
</message>
<message>
<source>Sections to leave out, such as steps,other-variables.</source>
<translation>Kihagyandó fejezetek, például steps,other-variables.</translation>
</message>
<message>
<source>See who changes grade…</source>
<translation>Fokozatváltók…</translation>
</message>
<message>
<source>Seed</source>
<translation>Véletlenmag</translation>
</message>
<message>
<source>Segment</source>
<translation>Szegmens</translation>
</message>
<message>
<source>Select a boundary or a grade first.</source>
<translation>Előbb jelöljön ki egy határt vagy fokozatot.</translation>
</message>
<message>
<source>Select at least two bins to merge.</source>
<translation>Jelöljön ki legalább két sávot az összevonáshoz.</translation>
</message>
<message>
<source>Select the next boundary</source>
<translation>Következő határ kijelölése</translation>
</message>
<message>
<source>Select the next cut</source>
<translation>Következő vágópont kijelölése</translation>
</message>
<message>
<source>Select the previous boundary</source>
<translation>Előző határ kijelölése</translation>
</message>
<message>
<source>Select the previous cut</source>
<translation>Előző vágópont kijelölése</translation>
</message>
<message>
<source>Select this bin</source>
<translation>E sáv kijelölése</translation>
</message>
<message>
<source>Selected variables:</source>
<translation>Kijelölt változók:</translation>
</message>
<message>
<source>Selecting variables</source>
<translation>Változók kiválasztása</translation>
</message>
<message>
<source>Selection</source>
<translation>Kiválasztás</translation>
</message>
<message>
<source>Sensitivity: the share of bads that are refused.</source>
<translation>Szenzitivitás: az elutasított rosszak aránya.</translation>
</message>
<message>
<source>Separator</source>
<translation>Elválasztó</translation>
</message>
<message>
<source>Setting</source>
<translation>Beállítás</translation>
</message>
<message>
<source>Setting the pages</source>
<translation>Oldalak tördelése</translation>
</message>
<message>
<source>Settings</source>
<translation>Beállítások</translation>
</message>
<message>
<source>Shape</source>
<translation>Alak</translation>
</message>
<message>
<source>Share</source>
<translation>Arány</translation>
</message>
<message>
<source>Share of each bin</source>
<translation>Sávok aránya</translation>
</message>
<message>
<source>Share of loans</source>
<translation>Hitelek aránya</translation>
</message>
<message>
<source>Share of the class</source>
<translation>Arány az osztályban</translation>
</message>
<message>
<source>Share of variance</source>
<translation>Varianciahányad</translation>
</message>
<message>
<source>Shares of the bins</source>
<translation>A sávok arányai</translation>
</message>
<message>
<source>Sheet</source>
<translation>Munkalap</translation>
</message>
<message>
<source>Shift</source>
<translation>Eltolás</translation>
</message>
<message>
<source>Shift in points</source>
<translation>Eltolódás pontban</translation>
</message>
<message>
<source>Shift in the mean score</source>
<translation>Az átlagpontszám eltolódása</translation>
</message>
<message>
<source>Shift in the mean score, by variable</source>
<translation>Az átlagpontszám eltolódása változónként</translation>
</message>
<message>
<source>Shifted</source>
<translation>Eltolt</translation>
</message>
<message>
<source>Short debt</source>
<translation>Rövid adósság</translation>
</message>
<message>
<source>Show</source>
<translation>Nézet</translation>
</message>
<message>
<source>Show WoE in place of the bad rate</source>
<translation>WoE mutatása a rosszarány helyett</translation>
</message>
<message>
<source>Show all columns</source>
<translation>Minden oszlop mutatása</translation>
</message>
<message>
<source>Show only variables beyond a limit of that figure, such as &gt; 0.1 or &lt; 5%.</source>
<translation>Csak a mutató egy korlátján túli változók mutatása, például &gt; 0.1 vagy &lt; 5%.</translation>
</message>
<message>
<source>Show the figures of each row, in place of the summary.</source>
<translation>A soronkénti értékek mutatása az összegzés helyett.</translation>
</message>
<message>
<source>Show the variable</source>
<translation>Változó megjelenítése</translation>
</message>
<message>
<source>Sigmoid</source>
<translation>Szigmoid</translation>
</message>
<message>
<source>Simulated with known parameters. No loan in it is real.</source>
<translation>Ismert paraméterekkel szimulálva. Egyik hitele sem valódi.</translation>
</message>
<message>
<source>Simulating</source>
<translation>Szimuláció</translation>
</message>
<message>
<source>Single loans (--rows) need a table of them (--data).</source>
<translation>A hitelenkénti értékekhez (--rows) a hitelek táblája kell (--data).</translation>
</message>
<message>
<source>Slope</source>
<translation>Meredekség</translation>
</message>
<message>
<source>So far</source>
<translation>Kumulált</translation>
</message>
<message>
<source>Some cells are decided by hand, but their bands move with the model. Fix them (--pd-cuts, --external-cuts).</source>
<translation>Néhány celláról kézi döntés született, de sávjaik a modellel együtt mozognak. Rögzítse őket (--pd-cuts, --external-cuts).</translation>
</message>
<message>
<source>Source</source>
<translation>Forrás</translation>
</message>
<message>
<source>Source of the PD</source>
<translation>A PD forrása</translation>
</message>
<message>
<source>Spearman</source>
<translation>Spearman</translation>
</message>
<message>
<source>Special values</source>
<translation>Speciális értékek</translation>
</message>
<message>
<source>Specificity: the share of goods that are accepted.</source>
<translation>Specificitás: az elfogadott jók aránya.</translation>
</message>
<message>
<source>Spiegelhalter p</source>
<translation>Spiegelhalter p</translation>
</message>
<message>
<source>Spiegelhalter z</source>
<translation>Spiegelhalter z</translation>
</message>
<message>
<source>Split</source>
<translation>Felosztás</translation>
</message>
<message>
<source>Split at the best place</source>
<translation>Felosztás a legjobb helyen</translation>
</message>
<message>
<source>Squared error of the curve</source>
<translation>A görbe négyzetes hibája</translation>
</message>
<message>
<source>Squared error of the grades</source>
<translation>A fokozatok négyzetes hibája</translation>
</message>
<message>
<source>Stability</source>
<translation>Stabilitás</translation>
</message>
<message>
<source>Stability needs something to compare with. Choose a period.</source>
<translation>A stabilitáshoz viszonyítási alap kell. Válasszon időszakot.</translation>
</message>
<message>
<source>Stability of %1</source>
<translation>%1 stabilitása</translation>
</message>
<message>
<source>Stability of the variables</source>
<translation>A változók stabilitása</translation>
</message>
<message>
<source>Stage</source>
<translation>Szakasz</translation>
</message>
<message>
<source>Start</source>
<translation>Kezdetben</translation>
</message>
<message>
<source>Start of the window</source>
<translation>Az ablak kezdete</translation>
</message>
<message>
<source>Status</source>
<translation>Állapot</translation>
</message>
<message>
<source>Std. dev.</source>
<translation>Szórás</translation>
</message>
<message>
<source>Std. error</source>
<translation>St. hiba</translation>
</message>
<message>
<source>Std. error of VaR</source>
<translation>VaR st. hibája</translation>
</message>
<message>
<source>Std. error of shortfall</source>
<translation>ES st. hibája</translation>
</message>
<message>
<source>Step</source>
<translation>Lépés</translation>
</message>
<message>
<source>Steps</source>
<translation>Lépések</translation>
</message>
<message>
<source>Steps chart</source>
<translation>Lépésdiagram</translation>
</message>
<message>
<source>Steps of the curve</source>
<translation>A görbe lépcsői</translation>
</message>
<message>
<source>Steps of the selection</source>
<translation>A kiválasztás lépései</translation>
</message>
<message>
<source>Steps. Click one to take its model.</source>
<translation>Lépések. Kattintson egyre a modellje kiválasztásához.</translation>
</message>
<message>
<source>Stepwise</source>
<translation>Lépésenkénti</translation>
</message>
<message>
<source>Stop using it</source>
<translation>Kikapcsolás</translation>
</message>
<message>
<source>Stop using the bank's master scale</source>
<translation>A bank mesterskálájának kikapcsolása</translation>
</message>
<message>
<source>Stopped before the results were up to date</source>
<translation>Leállt, mielőtt az eredmények frissültek volna</translation>
</message>
<message>
<source>Strategy curve</source>
<translation>Stratégiagörbe</translation>
</message>
<message>
<source>Strongest</source>
<translation>Legerősebb</translation>
</message>
<message>
<source>Student's t</source>
<translation>Student-t</translation>
</message>
<message>
<source>Such as</source>
<translation>Például</translation>
</message>
<message>
<source>Such as UTF-8, UTF-16 or windows-1250.</source>
<translation>Például UTF-8, UTF-16 vagy windows-1250.</translation>
</message>
<message>
<source>Summary and findings</source>
<translation>Összefoglalás és megállapítások</translation>
</message>
<message>
<source>Swap set against today's policy</source>
<translation>Cserehalmaz a mai politikához képest</translation>
</message>
<message>
<source>Swapped in</source>
<translation>Bekerül</translation>
</message>
<message>
<source>Swapped out</source>
<translation>Kikerül</translation>
</message>
<message>
<source>Swing</source>
<translation>Kilengés</translation>
</message>
<message>
<source>Swing, of RWA</source>
<translation>Kilengés / RWA</translation>
</message>
<message>
<source>T&amp;utorial</source>
<translation>&amp;Bevezető</translation>
</message>
<message>
<source>Table</source>
<translation>Tábla</translation>
</message>
<message>
<source>Table or query</source>
<translation>Tábla vagy lekérdezés</translation>
</message>
<message>
<source>Taiwanese credit cards</source>
<translation>Tajvani hitelkártyák</translation>
</message>
<message>
<source>Take all</source>
<translation>Mind</translation>
</message>
<message>
<source>Take bins from</source>
<translation>Sávok átvétele innen</translation>
</message>
<message>
<source>Take bins from %1</source>
<translation>Sávok átvétele innen: %1</translation>
</message>
<message>
<source>Take bins from another project…</source>
<translation>Sávok átvétele másik projektből…</translation>
</message>
<message>
<source>Take out missing and special values</source>
<translation>Hiányzó és speciális értékek kivétele</translation>
</message>
<message>
<source>Take the model of step %1</source>
<translation>%1. lépés modelljének kiválasztása</translation>
</message>
<message>
<source>Takes the collateral from the loss in default. Taking it from the mean loss understates.</source>
<translation>A fedezetet a defaultkori veszteségből vonja le. Az átlagos veszteségből levonva alulbecslés adódik.</translation>
</message>
<message>
<source>Target</source>
<translation>Célváltozó</translation>
</message>
<message>
<source>Target: %1</source>
<translation>Célváltozó: %1</translation>
</message>
<message>
<source>Target: %1 is bad</source>
<translation>Célváltozó: %1 rossz</translation>
</message>
<message>
<source>Target: %1 is good</source>
<translation>Célváltozó: %1 jó</translation>
</message>
<message>
<source>Target: %1 is indeterminate</source>
<translation>Célváltozó: %1 határozatlan</translation>
</message>
<message>
<source>Tenths of the loans, from safest to riskiest</source>
<translation>A hitelek tizedei, a legbiztonságosabbtól a legkockázatosabbig</translation>
</message>
<message>
<source>Term</source>
<translation>Tag</translation>
</message>
<message>
<source>Term cuts</source>
<translation>Futamidő vágópontjai</translation>
</message>
<message>
<source>Term in months</source>
<translation>Futamidő (hónap)</translation>
</message>
<message>
<source>Term to plot</source>
<translation>Ábrázolt tag</translation>
</message>
<message>
<source>Terms</source>
<translation>Tagok</translation>
</message>
<message>
<source>Test</source>
<translation>Teszt</translation>
</message>
<message>
<source>Test a frozen model, or a score or PD made elsewhere.</source>
<translation>Rögzített modell, illetve máshol készült pontszám vagy PD tesztelése.</translation>
</message>
<message>
<source>Test on</source>
<translation>Tesztelés alapja</translation>
</message>
<message>
<source>Test on: %1</source>
<translation>Tesztelés alapja: %1</translation>
</message>
<message>
<source>Test records scored again</source>
<translation>Újrapontozott tesztrekordok</translation>
</message>
<message>
<source>Test share</source>
<translation>Tesztarány</translation>
</message>
<message>
<source>Tested</source>
<translation>Tesztelt</translation>
</message>
<message>
<source>Testing each variable's removal</source>
<translation>Változók elhagyásának tesztelése</translation>
</message>
<message>
<source>Tests</source>
<translation>Tesztek</translation>
</message>
<message>
<source>Tests of each grade</source>
<translation>Fokozatonkénti tesztek</translation>
</message>
<message>
<source>Tests of the moves</source>
<translation>Az átmenetek tesztjei</translation>
</message>
<message>
<source>Tests whether the losses of random groups of loans are normal, as economic capital assumes.</source>
<translation>Azt vizsgálja, normális-e a véletlen hitelcsoportok vesztesége, ahogy a gazdasági tőke feltételezi.</translation>
</message>
<message>
<source>Tests whether the number's mean differs between the levels.</source>
<translation>Azt vizsgálja, eltér-e a szám átlaga a szintek között.</translation>
</message>
<message>
<source>Tests whether the number's ranks differ between the levels.</source>
<translation>Azt vizsgálja, eltérnek-e a szám rangjai a szintek között.</translation>
</message>
<message>
<source>That grade is gone.</source>
<translation>Ez a fokozat már nem létezik.</translation>
</message>
<message>
<source>That project has no bins for any unlocked variable of this one.</source>
<translation>Abban a projektben e projekt egyetlen nem zárolt változójához sincsenek sávok.</translation>
</message>
<message>
<source>The AUC of the grades at the first validation, for the ECB's test.</source>
<translation>A fokozatok AUC-je az első validációkor, az EKB tesztjéhez.</translation>
</message>
<message>
<source>The AUC of the grades has fallen to %1 from %2 (the ECB's test: %3), but within the tolerance.</source>
<translation>A fokozatok AUC-je %1 értékre csökkent, a kezdeti %2 volt (az EKB tesztje: %3), de ez a tűrésen belül van.</translation>
</message>
<message>
<source>The AUC of the grades is %1, against an initial %2 (the ECB's test: %3).</source>
<translation>A fokozatok AUC-je %1, a kezdeti érték %2 (az EKB tesztje: %3).</translation>
</message>
<message>
<source>The CSV file to write: one row for each input row, in order.</source>
<translation>A kiírandó CSV-fájl: minden bemeneti sorhoz egy sor, sorrendben.</translation>
</message>
<message>
<source>The ECB's Herfindahl index: 0 if all grades hold the same share, and 1 if one holds everything.</source>
<translation>Az EKB Herfindahl-indexe: 0, ha minden fokozat aránya azonos, és 1, ha minden egyben van.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the AUC of the grades has fallen.</source>
<translation>Az EKB tesztje. A kis érték azt jelzi, hogy a fokozatok AUC-je csökkent.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the PD is too low.</source>
<translation>Az EKB tesztje. A kis érték azt jelzi, hogy a PD túl alacsony.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the loans have crowded into fewer grades.</source>
<translation>Az EKB tesztje. A kis érték azt jelzi, hogy a hitelek kevesebb fokozatba tömörültek.</translation>
</message>
<message>
<source>The Gini has fallen to %1 from %2 (%3), by more than chance explains.</source>
<translation>A Gini %2 (%3) helyett már csak %1, és az esést nem magyarázza a véletlen.</translation>
</message>
<message>
<source>The Gini is %1 against %2 (%3), but so few loans cannot tell that from chance.</source>
<translation>A Gini %1, a viszonyítási érték %2 (%3), de ilyen kevés hitelnél ez nem különíthető el a véletlentől.</translation>
</message>
<message>
<source>The Gini is %1 against %2 (%3), which is within the tolerance.</source>
<translation>A Gini %1, a viszonyítási érték %2 (%3), ami a tűrésen belül van.</translation>
</message>
<message>
<source>The Gini lies clearly below the overall one in these segments: %1.</source>
<translation>A Gini egyértelműen az összesített alatt van ezekben a szegmensekben: %1.</translation>
</message>
<message>
<source>The Gini of the scores less that of the grades.</source>
<translation>A pontszámok Ginije mínusz a fokozatoké.</translation>
</message>
<message>
<source>The PD at which the next grade begins.</source>
<translation>A PD, ahol a következő fokozat kezdődik.</translation>
</message>
<message>
<source>The PD does not fall as the score rises. A higher score must be safer.</source>
<translation>A PD nem csökken a pontszám növekedésével. A magasabb pontszámnak biztonságosabbnak kell lennie.</translation>
</message>
<message>
<source>The PD is the same on both sides of the lower boundary of these grades, as under a floor: %1. Only the score tells them from the next, so consider joining them.</source>
<translation>E fokozatok alsó határának két oldalán azonos a PD, mint alsó korlát esetén: %1. Csak a pontszám különbözteti meg őket a következőtől, ezért érdemes összevonni őket.</translation>
</message>
<message>
<source>The PD of grade "%1" is %2, outside its bounds of %3 and %4.</source>
<translation>A(z) „%1” fokozat PD-je %2, ami kívül esik a határain (%3 és %4).</translation>
</message>
<message>
<source>The PD that every loan of the grade is given.</source>
<translation>A fokozat minden hitele ezt a PD-t kapja.</translation>
</message>
<message>
<source>The PDF could not be made.</source>
<translation>A PDF nem hozható létre.</translation>
</message>
<message>
<source>The PDs are out of order: grade "%1" has %2, which is not above the %3 of "%4".</source>
<translation>A PD-k sorrendje hibás: a(z) „%1” fokozaté %2, ami nem nagyobb, mint a(z) „%4” fokozaté (%3).</translation>
</message>
<message>
<source>The PDs are too high: the bad rate is %1, against a mean PD of %2.</source>
<translation>A PD-k túl magasak: a rosszarány %1, az átlagos PD %2.</translation>
</message>
<message>
<source>The PDs are too low: the bad rate is %1, against a mean PD of %2 (Jeffreys: %3).</source>
<translation>A PD-k túl alacsonyak: a rosszarány %1, az átlagos PD %2 (Jeffreys: %3).</translation>
</message>
<message>
<source>The PSI is against the first period, and the Gini ranks the bins as that period did.</source>
<translation>A PSI az első időszakhoz viszonyít, és a Gini is annak sorrendjében rangsorolja a sávokat.</translation>
</message>
<message>
<source>The PSI of any column by period and, with outcomes, its IV and Gini.</source>
<translation>Bármely oszlop PSI-je időszakonként, kimenetelek esetén az IV-je és Ginije is.</translation>
</message>
<message>
<source>The amount lent, for bands.</source>
<translation>A folyósított összeg, a sávokhoz.</translation>
</message>
<message>
<source>The amount lent.</source>
<translation>A folyósított összeg.</translation>
</message>
<message>
<source>The analyst's notes</source>
<translation>Az elemző megjegyzései</translation>
</message>
<message>
<source>The analyst's notes, for the report.</source>
<translation>Az elemző megjegyzései a jelentéshez.</translation>
</message>
<message>
<source>The assets at the horizon</source>
<translation>Az eszközök a horizont végén</translation>
</message>
<message>
<source>The bad rate of %1 is in line with the mean PD of %2 (Jeffreys: %3).</source>
<translation>A rosszarány (%1) összhangban van az átlagos PD-vel, amely %2 (Jeffreys: %3).</translation>
</message>
<message>
<source>The bad rate of %1 is not held against the PD of %2: %3.</source>
<translation>A rosszarány (%1) nincs számonkérve a PD-n (%2): %3.</translation>
</message>
<message>
<source>The bad rate of the worst loans as a multiple of the mean bad rate.</source>
<translation>A legrosszabb hitelek rosszaránya az átlagos rosszarány többszöröseként.</translation>
</message>
<message>
<source>The bad rates of grades %1 and %2 do not differ at the 5% level.</source>
<translation>A(z) %1 és %2 fokozat rosszaránya 5%-os szinten nem tér el.</translation>
</message>
<message>
<source>The bad rates stray from the PDs in these grades: %1 (Hosmer–Lemeshow: %2).</source>
<translation>A rosszarány eltér a PD-től ezekben a fokozatokban: %1 (Hosmer–Lemeshow: %2).</translation>
</message>
<message>
<source>The bands take at most %1 cuts, and each only once.</source>
<translation>A sávokhoz legfeljebb %1 vágópont adható meg, mindegyik csak egyszer.</translation>
</message>
<message>
<source>The bank's master scale fixes the grades. Change that scale, or stop using it.</source>
<translation>A fokozatokat a bank mesterskálája rögzíti. Módosítsa a skálát, vagy ne használja tovább.</translation>
</message>
<message>
<source>The bank's scale</source>
<translation>A bank skálája</translation>
</message>
<message>
<source>The bank's scale gives these grades a PD below the floor, which it keeps: %1.</source>
<translation>A bank skálája ezeknek a fokozatoknak az alsó korlátnál kisebb PD-t ad, és ez így marad: %1.</translation>
</message>
<message>
<source>The best possible score, when scaling by range.</source>
<translation>A lehető legjobb pontszám, tartomány szerinti skálázásnál.</translation>
</message>
<message>
<source>The best scores have no bads, and so a PD of 0. Set a floor (--floor).</source>
<translation>A legjobb pontszámoknál nincs rossz hitel, így a PD 0. Adjon meg alsó korlátot (--floor).</translation>
</message>
<message>
<source>The binning options do not reach variables with bins or constraints of their own: %1. --rebin frees bins that are not locked.</source>
<translation>A sávosítási kapcsolók nem hatnak a saját sávokkal vagy megkötésekkel bíró változókra: %1. A --rebin felszabadítja a nem zárolt sávokat.</translation>
</message>
<message>
<source>The binomial test with an asset correlation of %1.</source>
<translation>Binomiális próba %1 eszközkorrelációval.</translation>
</message>
<message>
<source>The bins do not suit the variable's type.</source>
<translation>A sávok nem illenek a változó típusához.</translation>
</message>
<message>
<source>The bins of greatest IV for one column, or your own, with WoE, Gini and KS.</source>
<translation>Egy oszlop legnagyobb IV-jű vagy saját sávjai, WoE-, Gini- és KS-értékkel.</translation>
</message>
<message>
<source>The bins set the best class against all others.</source>
<translation>A sávok a legjobb osztályt állítják szembe az összes többivel.</translation>
</message>
<message>
<source>The bins' cuts. By default, tenths of the first period.</source>
<translation>A sávok vágópontjai. Alapértelmezés: az első időszak tizedei.</translation>
</message>
<message>
<source>The boundaries are as proposed.</source>
<translation>A határok a javaslat szerintiek.</translation>
</message>
<message>
<source>The boundaries must be fewer than %1 different scores.</source>
<translation>A határok különböző pontszámok legyenek, számuk kevesebb mint %1.</translation>
</message>
<message>
<source>The boundaries were set by hand.</source>
<translation>A határokat kézzel adták meg.</translation>
</message>
<message>
<source>The bureau score cannot be used in scoring (--combine). %1</source>
<translation>A bureau-pontszám nem használható pontozáskor (--combine). %1</translation>
</message>
<message>
<source>The bureau score is not among the scorecard's inputs.</source>
<translation>A bureau-pontszám nincs a scorecard bemenetei között.</translation>
</message>
<message>
<source>The calibration data has no outcomes in "%1".</source>
<translation>A kalibrációs adatokban nincs kimenetel itt: „%1”.</translation>
</message>
<message>
<source>The calibration or the grades are impossible.</source>
<translation>A kalibráció vagy a fokozatok érvénytelenek.</translation>
</message>
<message>
<source>The capital for each unit of exposure.</source>
<translation>Az egységnyi kitettségre jutó tőke.</translation>
</message>
<message>
<source>The cell %1 cannot be both accepted and refused.</source>
<translation>A(z) %1 cella nem lehet egyszerre elfogadott és elutasított.</translation>
</message>
<message>
<source>The cell's bad rate over the mean own PD of its row.</source>
<translation>A cella rosszaránya osztva a sora átlagos saját PD-jével.</translation>
</message>
<message>
<source>The cells of the bureau matrix do not match its bands.</source>
<translation>A bureau-mátrix cellái nem illenek a sávjaihoz.</translation>
</message>
<message>
<source>The chains have not mixed well for the marked terms. Take more draws (--draws).</source>
<translation>A megjelölt tagoknál a láncok nem keveredtek jól. Használjon több húzást (--draws).</translation>
</message>
<message>
<source>The champion cannot be removed. Make another model the champion first.</source>
<translation>A bajnok nem távolítható el. Előbb tegyen bajnokká egy másik modellt.</translation>
</message>
<message>
<source>The champion is not among the models.</source>
<translation>A bajnok nincs a modellek között.</translation>
</message>
<message>
<source>The chance of so many bads or more, if the PD is right and loans are independent.</source>
<translation>Legalább ennyi rossz valószínűsége, ha a PD helyes és a hitelek függetlenek.</translation>
</message>
<message>
<source>The chance that a good outscores a bad, with ties counting half.</source>
<translation>Annak valószínűsége, hogy egy jó több pontot kap egy rossznál; az egyezés felet ér.</translation>
</message>
<message>
<source>The change in the log-odds of bad for each point.</source>
<translation>A rossz kimenetel log-oddsának változása pontonként.</translation>
</message>
<message>
<source>The chosen cut-off</source>
<translation>A választott cut-off</translation>
</message>
<message>
<source>The chosen sample (--on) needs a good and a bad.</source>
<translation>A választott mintában (--on) kell egy jó és egy rossz.</translation>
</message>
<message>
<source>The class "%1" has no loans among those judged.</source>
<translation>A(z) „%1” osztálynak nincs hitele az értékeltek között.</translation>
</message>
<message>
<source>The class "%1" has no loans to learn from. Leave it out (--levels), or join it with a neighbour.</source>
<translation>A(z) „%1” osztályban nincs hitel a tanuláshoz. Hagyja ki (--levels), vagy vonja össze egy szomszédjával.</translation>
</message>
<message>
<source>The clipboard holds no text. Copy a range of cells, with its header, and paste again.</source>
<translation>A vágólapon nincs szöveg. Másoljon ki egy cellatartományt a fejlécével, és illessze be újra.</translation>
</message>
<message>
<source>The coefficient of variation of the grades' shares at the first validation.</source>
<translation>A fokozatok részarányainak relatív szórása az első validációkor.</translation>
</message>
<message>
<source>The coefficient of variation of the grades' shares.</source>
<translation>A fokozatok részarányainak relatív szórása.</translation>
</message>
<message>
<source>The coefficient. On WoE it should be negative, and is -1 for a variable alone.</source>
<translation>Az együttható. WoE esetén negatívnak kell lennie, egyetlen változónál -1.</translation>
</message>
<message>
<source>The column by which the monitoring query counts. By default, the project's date.</source>
<translation>Az oszlop, amely szerint a monitoringlekérdezés számlál. Alapértelmezés: a projekt dátuma.</translation>
</message>
<message>
<source>The column of each loan's class, such as standard, watch, doubtful and loss.</source>
<translation>A hitelek osztályának oszlopa, például problémamentes, külön figyelendő, kétes és rossz.</translation>
</message>
<message>
<source>The column that tells goods from bads.</source>
<translation>A jókat és a rosszakat elkülönítő oszlop.</translation>
</message>
<message>
<source>The column that tells which rows are of one loan.</source>
<translation>Az oszlop, amely megmutatja, mely sorok tartoznak egy hitelhez.</translation>
</message>
<message>
<source>The column to bin.</source>
<translation>A sávosítandó oszlop.</translation>
</message>
<message>
<source>The combination with the bureau score must be learnt again from the data. Leave out --keep-points.</source>
<translation>A bureau-pontszámmal való kombinálást újra kell tanulni az adatokból. Hagyja el ezt: --keep-points.</translation>
</message>
<message>
<source>The concentration in grades is %1, against an initial %2 (the ECB's test: %3).</source>
<translation>A fokozatok koncentrációja %1, a kezdeti érték %2 (az EKB tesztje: %3).</translation>
</message>
<message>
<source>The correlation of the ranks.</source>
<translation>A rangok korrelációja.</translation>
</message>
<message>
<source>The correlation that remains given the other listed numbers.</source>
<translation>A többi felsorolt számoszlop hatásának kiszűrése után megmaradó korreláció.</translation>
</message>
<message>
<source>The countercyclical buffer, as a share of the risk-weighted assets.</source>
<translation>Az anticiklikus puffer a kockázattal súlyozott eszközérték arányában.</translation>
</message>
<message>
<source>The counts have %1 loans by score, but %2 by the bins of "%3". They are incomplete, or come from another model's query.</source>
<translation>A darabszámokban pontszám szerint %1 hitel van, „%3” sávjai szerint viszont %2. Hiányosak, vagy másik modell lekérdezéséből származnak.</translation>
</message>
<message>
<source>The course of the bad rate. Auto takes a bend only for 10% more IV.</source>
<translation>A rosszarány lefutása. Az automatikus csak 10%-kal nagyobb IV-ért enged fordulatot.</translation>
</message>
<message>
<source>The curve is flat: the bad rate does not fall as the score rises. A higher score must be safer.</source>
<translation>A görbe lapos: a rosszarány nem csökken a pontszám növekedésével. A magasabb pontszámnak biztonságosabbnak kell lennie.</translation>
</message>
<message>
<source>The curve's steps cannot form %1 grades of at least %2 each. Ask for fewer (--grades), or for less (--min-share).</source>
<translation>A görbe lépcsőiből nem képezhető %1, egyenként legalább %2 arányú fokozat. Kérjen kevesebbet (--grades) vagy kisebb arányt (--min-share).</translation>
</message>
<message>
<source>The curve's steps cannot form %1 grades of at most %2 each. Ask for more (--grades), or allow more (--max-share).</source>
<translation>A görbe lépcsőiből nem képezhető %1, egyenként legfeljebb %2 arányú fokozat. Kérjen többet (--grades), vagy engedjen nagyobb arányt (--max-share).</translation>
</message>
<message>
<source>The curves are on the sample "%1".</source>
<translation>A görbék a(z) „%1” mintán készültek.</translation>
</message>
<message>
<source>The cut-off of %1 accepts %2 of the loans. Check that it is on the scale of these scores.</source>
<translation>A cut-off (%1) a hitelek %2 részét fogadja el. Ellenőrizze, hogy e pontszámok skáláján van-e.</translation>
</message>
<message>
<source>The cut-off was kept. It now accepts %1 of the training sample, against %2 before.</source>
<translation>A cut-off megmaradt. Most a tanuló minta %1 részét fogadja el, korábban ez %2 volt.</translation>
</message>
<message>
<source>The data does not fix the degrees of freedom, which stand at %1.</source>
<translation>Az adatok nem határozzák meg a szabadságfokot; értéke %1.</translation>
</message>
<message>
<source>The data does not give the saved figures.</source>
<translation>Az adatok nem a mentett értékeket adják.</translation>
</message>
<message>
<source>The data has changed since the project was saved. The new data was used.</source>
<translation>Az adatok megváltoztak a projekt mentése óta. A számítás az új adatokkal készült.</translation>
</message>
<message>
<source>The data has changed since the project was saved. These are the saved figures.</source>
<translation>Az adatok megváltoztak a projekt mentése óta. Ezek a mentett értékek.</translation>
</message>
<message>
<source>The data has changed since the project was saved: %1. These are the saved results.</source>
<translation>Az adatok megváltoztak a projekt mentése óta: %1. Ezek a mentett eredmények.</translation>
</message>
<message>
<source>The data has moved or is missing. These are the saved figures.</source>
<translation>Az adatok máshová kerültek vagy hiányoznak. Ezek a mentett értékek.</translation>
</message>
<message>
<source>The data has moved, or cannot be read: %1. These are the saved results.</source>
<translation>Az adatok máshová kerültek vagy nem olvashatók: %1. Ezek a mentett eredmények.</translation>
</message>
<message>
<source>The data has moved: it is not found at "%1". Say where it is (--data).</source>
<translation>Az adatok máshová kerültek, itt nem találhatók: „%1”. Adja meg a helyüket (--data).</translation>
</message>
<message>
<source>The data has no column "%1", so each row counts once.</source>
<translation>Az adatokban nincs „%1” oszlop, így minden sor egyszer számít.</translation>
</message>
<message>
<source>The data is %1, with %2 rows and %3 columns. Rows left out: %4.</source>
<translation>Az adatok forrása %1, %2 sorral és %3 oszloppal. Kihagyott sorok: %4.</translation>
</message>
<message>
<source>The database that will run the query.</source>
<translation>A lekérdezést futtató adatbázis.</translation>
</message>
<message>
<source>The date format "%1" is unknown. Give dmy, mdy, ymd or a pattern such as DD/MM/YYYY.</source>
<translation>A(z) „%1” dátumformátum ismeretlen. Lehetséges: dmy, mdy, ymd vagy minta, például DD/MM/YYYY.</translation>
</message>
<message>
<source>The day after the span. By default, the day after the last opening or repayment.</source>
<translation>Az időtáv utáni nap. Alapértelmezés: az utolsó nyitás vagy visszafizetés utáni nap.</translation>
</message>
<message>
<source>The day comes first</source>
<translation>A nap áll elöl</translation>
</message>
<message>
<source>The day of default; empty if there was none.</source>
<translation>A default napja; üres, ha nem volt.</translation>
</message>
<message>
<source>The day of repayment; empty while the loan is open.</source>
<translation>A visszafizetés napja; üres, amíg a hitel nyitott.</translation>
</message>
<message>
<source>The day on which each loan was opened.</source>
<translation>Az egyes hitelek nyitásának napja.</translation>
</message>
<message>
<source>The debt at default over the debt in that month.</source>
<translation>A defaultkori tartozás osztva az adott havi tartozással.</translation>
</message>
<message>
<source>The debt at default over today's. Without a history it is 1.</source>
<translation>A defaultkori tartozás osztva a maival. Előzmény nélkül 1.</translation>
</message>
<message>
<source>The debt at default, on each of the loan's rows.</source>
<translation>A defaultkori tartozás, a hitel minden sorában.</translation>
</message>
<message>
<source>The decimal mark must be a point or a comma, not "%1".</source>
<translation>A tizedesjel pont vagy vessző legyen, nem „%1”.</translation>
</message>
<message>
<source>The decimals of the points.</source>
<translation>A pontok tizedesjegyeinek száma.</translation>
</message>
<message>
<source>The development data no longer gives the saved model, so its samples cannot test that model.</source>
<translation>A fejlesztési adatok már nem a mentett modellt adják, így a mintáikon az nem tesztelhető.</translation>
</message>
<message>
<source>The development data, if it is not where the project says.</source>
<translation>A fejlesztési adatok, ha nem a projektben megadott helyen vannak.</translation>
</message>
<message>
<source>The deviance. Lower fits better.</source>
<translation>A deviancia. A kisebb jobb illeszkedést jelent.</translation>
</message>
<message>
<source>The disk failed while the file was read.</source>
<translation>Lemezhiba történt a fájl olvasásakor.</translation>
</message>
<message>
<source>The distance to default and the PD of one firm or a table of them, from their assets or their equity.</source>
<translation>Egy cég vagy cégek táblájának defaulttávolsága és PD-je, az eszközeikből vagy a saját tőkéjükből.</translation>
</message>
<message>
<source>The distribution of the error.</source>
<translation>A hibatag eloszlása.</translation>
</message>
<message>
<source>The encoding "%1" is unknown. Try UTF-8, UTF-16, windows-1250, windows-1251 or windows-1252.</source>
<translation>A(z) „%1” kódolás ismeretlen. Próbálja ezeket: UTF-8, UTF-16, windows-1250, windows-1251 vagy windows-1252.</translation>
</message>
<message>
<source>The entry %1 is absent or has the wrong form.</source>
<translation>A(z) %1 bejegyzés hiányzik vagy hibás alakú.</translation>
</message>
<message>
<source>The exact shift lands on the central tendency. The Bayes shift undoes oversampling, and does not.</source>
<translation>A pontos eltolás eléri a központi tendenciát. A Bayes-eltolás a felülmintavételezést korrigálja, és nem éri el pontosan.</translation>
</message>
<message>
<source>The expected yearly return on the assets. By default, the risk-free rate.</source>
<translation>Az eszközök várható éves hozama. Alapértelmezés: a kockázatmentes kamat.</translation>
</message>
<message>
<source>The factor on the odds of bad for each unit of the term.</source>
<translation>A rossz kimenetel oddsának szorzója a tag egy egységére.</translation>
</message>
<message>
<source>The fall in −2 ln L from the model with only a constant.</source>
<translation>A −2 ln L csökkenése a csak konstanst tartalmazó modellhez képest.</translation>
</message>
<message>
<source>The falling curve of the bad rate by score, and the best grades on it.</source>
<translation>A rosszarány pontszám szerint csökkenő görbéje, és rajta a legjobb fokozatok.</translation>
</message>
<message>
<source>The field is in per cent, so type %1 as 50.</source>
<translation>A mező százalékban értendő, ezért %1 helyett 50-et írjon.</translation>
</message>
<message>
<source>The figure to rank and filter by</source>
<translation>A rendezés és a szűrés mutatója</translation>
</message>
<message>
<source>The file has a header but no rows of data.</source>
<translation>A fájlnak van fejléce, de nincs adatsora.</translation>
</message>
<message>
<source>The file is damaged, or of a version that cannot be read: %1.</source>
<translation>A fájl sérült, vagy nem olvasható verziójú: %1.</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>A fájl üres.</translation>
</message>
<message>
<source>The file seems to have no header, so its columns are numbered. If it has one, give its row (--header-row).</source>
<translation>Úgy tűnik, a fájlnak nincs fejléce, ezért az oszlopok sorszámot kapnak. Ha van, adja meg a sorát (--header-row).</translation>
</message>
<message>
<source>The file to write.</source>
<translation>A kiírandó fájl.</translation>
</message>
<message>
<source>The file unpacks to more than the limit of %1 bytes. If it is genuine, unpack it or save it as CSV first.</source>
<translation>A fájl kicsomagolva nagyobb a megengedett %1 bájtnál. Ha valódi, előbb csomagolja ki, vagy mentse CSV-ként.</translation>
</message>
<message>
<source>The filter "%1"</source>
<translation>A(z) „%1” szűrő</translation>
</message>
<message>
<source>The filter "%1" was not applied, since the data lacks its columns.</source>
<translation>A(z) „%1” szűrő nem lett alkalmazva, mert az oszlopai hiányoznak az adatokból.</translation>
</message>
<message>
<source>The firm of row %1 has no debt, so it has no default point.</source>
<translation>%1. sor: a cégnek nincs adóssága, így defaultpontja sincs.</translation>
</message>
<message>
<source>The first %1 rows. A column's type is changed on the Columns tab.</source>
<translation>Az első %1 sor. Az oszlopok típusa az Oszlopok lapon módosítható.</translation>
</message>
<message>
<source>The first day of the span. By default, the first in the data.</source>
<translation>Az időtáv első napja. Alapértelmezés: az első nap az adatokban.</translation>
</message>
<message>
<source>The fit did not converge in %1 iterations. Look for extreme values, and cap or bin them.</source>
<translation>Az illesztés %1 iteráció alatt nem konvergált. Keressen szélsőséges értékeket, és korlátozza vagy sávosítsa őket.</translation>
</message>
<message>
<source>The fit does not converge. Some variables may separate the classes perfectly, or have extreme values. Take fewer, or code them by their WoE (--woe).</source>
<translation>A becslés nem konvergál. Egyes változók talán tökéletesen szétválasztják az osztályokat, vagy szélsőséges értékeik vannak. Vegyen kevesebbet, vagy kódolja őket WoE szerint (--woe).</translation>
</message>
<message>
<source>The formula is longer than the limit of %1 bytes.</source>
<translation>A képlet hosszabb a megengedett %1 bájtnál.</translation>
</message>
<message>
<source>The formula is nested deeper than the limit of %1 levels.</source>
<translation>A képlet mélyebben ágyazott a megengedett %1 szintnél.</translation>
</message>
<message>
<source>The formula is not valid text.</source>
<translation>A képlet nem érvényes szöveg.</translation>
</message>
<message>
<source>The formula of "%1"</source>
<translation>„%1” képlete</translation>
</message>
<message>
<source>The formula of "%1" computes with the special value %2 of "%3" as with any number. To avoid that, begin it: if %4 = %2 then missing else …</source>
<translation>„%1” képlete úgy számol „%3” speciális értékével (%2), mint bármely számmal. Ennek elkerüléséhez kezdje így: if %4 = %2 then missing else …</translation>
</message>
<message>
<source>The frequency method needs at least two groups that each have a good and a bad.</source>
<translation>A gyakorisági módszerhez legalább két olyan csoport kell, amelyben van jó és rossz is.</translation>
</message>
<message>
<source>The function from the linear predictor to the PD.</source>
<translation>A lineáris prediktort PD-vé alakító függvény.</translation>
</message>
<message>
<source>The given probabilities</source>
<translation>A megadott valószínűségek</translation>
</message>
<message>
<source>The grades are taken in this order, best first: %1. Otherwise list them (--grades).</source>
<translation>A fokozatok sorrendje, a legjobbtól: %1. Ha más, sorolja fel őket (--grades).</translation>
</message>
<message>
<source>The grades are those of the bank's scale.</source>
<translation>A fokozatok a bank skálájából származnak.</translation>
</message>
<message>
<source>The grades of that PD. Without them, ten groups of equal size are tested.</source>
<translation>E PD fokozatai. Nélkülük a teszt tíz egyenlő méretű csoporton fut.</translation>
</message>
<message>
<source>The grades with their bounds and PDs, as CSV, Excel or JSON.</source>
<translation>A fokozatok a határaikkal és PD-ikkel, CSV, Excel vagy JSON formátumban.</translation>
</message>
<message>
<source>The grades' bad rates are near their PDs (Hosmer–Lemeshow: %1).</source>
<translation>A fokozatok rosszaránya közel van a PD-jükhöz (Hosmer–Lemeshow: %1).</translation>
</message>
<message>
<source>The grades' bad rates differ from their PDs, but within the tolerance (Hosmer–Lemeshow: %1).</source>
<translation>A fokozatok rosszaránya eltér a PD-jüktől, de a tűrésen belül (Hosmer–Lemeshow: %1).</translation>
</message>
<message>
<source>The grades' names, best first. By default they are numbered from 1.</source>
<translation>A fokozatok nevei, a legjobbtól. Alapértelmezésben 1-től számozottak.</translation>
</message>
<message>
<source>The grades, best first. By default, the first grades in rising order.</source>
<translation>A fokozatok, a legjobbtól. Alapértelmezés: az első fokozatok növekvő sorrendben.</translation>
</message>
<message>
<source>The greatest profit</source>
<translation>A legnagyobb nyereség</translation>
</message>
<message>
<source>The greatest risk that is accepted. By default, the bad rate of the training sample.</source>
<translation>A legnagyobb elfogadott kockázat. Alapértelmezés: a tanítóminta rosszaránya.</translation>
</message>
<message>
<source>The greatest share of the loans in a grade.</source>
<translation>A hitelek legnagyobb aránya egy fokozatban.</translation>
</message>
<message>
<source>The gzip data ends too early. The file was cut short.</source>
<translation>A gzip-adatok túl korán érnek véget. A fájl csonka.</translation>
</message>
<message>
<source>The gzip data is damaged.</source>
<translation>A gzip-adatok sérültek.</translation>
</message>
<message>
<source>The header is not valid text. The file is not a table, or is in another encoding (--encoding).</source>
<translation>A fejléc nem érvényes szöveg. A fájl nem tábla, vagy más a kódolása (--encoding).</translation>
</message>
<message>
<source>The id %1 is used twice, or was never given out.</source>
<translation>A(z) %1 azonosító kétszer szerepel, vagy sosem lett kiosztva.</translation>
</message>
<message>
<source>The input column "%1" is written as "%2", since the output has one of that name.</source>
<translation>A(z) „%1” bemeneti oszlop „%2” néven íródik ki, mert a kimenetben már van ilyen nevű.</translation>
</message>
<message>
<source>The isotonic curve has too few steps (%1) for %2 grades with falling rates. Ask for fewer (--grades).</source>
<translation>Az izotonikus görbének túl kevés a lépcsője (%1) ahhoz, hogy %2 csökkenő rátájú fokozat legyen. Kérjen kevesebbet (--grades).</translation>
</message>
<message>
<source>The language changes when Scorewright is next started.</source>
<translation>A nyelv a Scorewright következő indításakor változik meg.</translation>
</message>
<message>
<source>The language of reports and of printed text. JSON and CSV never change.</source>
<translation>A jelentések és a kiírt szöveg nyelve. A JSON és a CSV nem változik.</translation>
</message>
<message>
<source>The last row holds the totals of the others, and is left out.</source>
<translation>Az utolsó sor a többi összegét tartalmazza, ezért kimarad.</translation>
</message>
<message>
<source>The later grade. Any other value is an exit, such as default.</source>
<translation>A későbbi fokozat. Minden más érték kilépés, például default.</translation>
</message>
<message>
<source>The least PD in the grade.</source>
<translation>A fokozat legkisebb PD-je.</translation>
</message>
<message>
<source>The least PD that any score gets.</source>
<translation>A legkisebb PD, amelyet egy pontszám kaphat.</translation>
</message>
<message>
<source>The least number of rows in a bin.</source>
<translation>A sorok legkisebb száma egy sávban.</translation>
</message>
<message>
<source>The least share of all rows in a bin.</source>
<translation>Az összes sor legkisebb aránya egy sávban.</translation>
</message>
<message>
<source>The least share of the loans in a grade.</source>
<translation>A hitelek legkisebb aránya egy fokozatban.</translation>
</message>
<message>
<source>The least squared error on the isotonic curve, equal shares of the loans, or PD bands of equal ratio.</source>
<translation>Legkisebb négyzetes hiba az izotonikus görbén, egyenlő hitelarányok vagy azonos hányadosú PD-sávok.</translation>
</message>
<message>
<source>The level of confidence.</source>
<translation>A konfidenciaszint.</translation>
</message>
<message>
<source>The linear correlation.</source>
<translation>A lineáris korreláció.</translation>
</message>
<message>
<source>The loan's date, for figures by period and the out-of-time sample.</source>
<translation>A hitel dátuma, az időszaki mutatókhoz és az időn kívüli mintához.</translation>
</message>
<message>
<source>The loans chosen for the calibration (--calibrate-on) need a good, a bad and two different scores.</source>
<translation>A kalibráláshoz választott hitelek (--calibrate-on) között kell egy jó, egy rossz és két különböző pontszám.</translation>
</message>
<message>
<source>The loans from which the PDs and the grades are learnt.</source>
<translation>A hitelek, amelyekből a PD-k és a fokozatok készülnek.</translation>
</message>
<message>
<source>The loans have no outcomes, so only stability can be tested.</source>
<translation>A hiteleknek nincs kimenetelük, így csak a stabilitás tesztelhető.</translation>
</message>
<message>
<source>The loans that score %1 to %2 have too few performing days for a rate.</source>
<translation>A(z) %1 és %2 közötti pontszámú hiteleknek túl kevés a teljesítő napja a rátához.</translation>
</message>
<message>
<source>The log-odds of bad at a score of 0.</source>
<translation>A rossz kimenetel log-oddsa 0 pontszámnál.</translation>
</message>
<message>
<source>The logit on the bands has no estimate. %1</source>
<translation>A sávokra illesztett logit nem becsülhető. %1</translation>
</message>
<message>
<source>The logit on the bands has no estimate. Take wider bands.</source>
<translation>A sávokra illesztett logit nem becsülhető. Használjon szélesebb sávokat.</translation>
</message>
<message>
<source>The long run is so many of the last periods.</source>
<translation>A hosszú táv ennyi utolsó időszakból áll.</translation>
</message>
<message>
<source>The long-run default rate that the mean PD should meet.</source>
<translation>A hosszú távú default ráta, amellyel az átlagos PD-nek egyeznie kell.</translation>
</message>
<message>
<source>The loss that is not exceeded with this confidence.</source>
<translation>A veszteség, amelyet ezen a konfidenciaszinten nem lépünk túl.</translation>
</message>
<message>
<source>The losses of groups of %1 loans are not normal, so capital from the normal quantile may be too low. Compare it with the loss distribution.</source>
<translation>A(z) %1 hitelből álló csoportok vesztesége nem normális, így a normális kvantilisből számolt tőke túl kevés lehet. Vesse össze a veszteségeloszlással.</translation>
</message>
<message>
<source>The lower end of the 95% interval of: %1</source>
<translation>A 95%-os intervallum alsó vége ehhez: %1</translation>
</message>
<message>
<source>The margin of conservatism: 10% turns a PD of 2% into 2.2%.</source>
<translation>A konzervativitási ráhagyás: 10% esetén a 2%-os PD-ből 2,2% lesz.</translation>
</message>
<message>
<source>The marked ones move more than %1 of borrowers, and make the rating follow the cycle.</source>
<translation>A megjelöltek az adósok több mint %1 részét mozgatják, és ciklikussá teszik a minősítést.</translation>
</message>
<message>
<source>The matrix of moves between grades, with the ECB's bandwidths and tests.</source>
<translation>A fokozatok közötti átmenetek mátrixa, az EKB sávszélességeivel és tesztjeivel.</translation>
</message>
<message>
<source>The mean PD</source>
<translation>Az átlagos PD</translation>
</message>
<message>
<source>The mean by exposure, after the floor.</source>
<translation>Kitettséggel súlyozott átlag, az alsó korlát után.</translation>
</message>
<message>
<source>The mean loss in the cases beyond that confidence.</source>
<translation>A konfidenciaszinten túli esetek átlagos vesztesége.</translation>
</message>
<message>
<source>The mean of sale price over fair value.</source>
<translation>Az eladási ár és a valós érték hányadosának átlaga.</translation>
</message>
<message>
<source>The mean of the yearly windows' censored rates.</source>
<translation>Az éves ablakok cenzorált rátáinak átlaga.</translation>
</message>
<message>
<source>The mean over windows of twelve months that start each month.</source>
<translation>A havonta induló tizenkét hónapos ablakok átlaga.</translation>
</message>
<message>
<source>The mean own PD is %1, and the bad rate %2. The combined PD follows the bad rate, and so undoes a calibration to another level.</source>
<translation>Az átlagos saját PD %1, a rosszarány %2. A kombinált PD a rosszarányt követi, így érvényteleníti a más szintre történt kalibrálást.</translation>
</message>
<message>
<source>The mean squared gap between each loan's outcome and its own PD. Lower is better.</source>
<translation>A hitelek kimenetele és saját PD-je közötti átlagos négyzetes eltérés. A kisebb jobb.</translation>
</message>
<message>
<source>The model has all the variables it may have.</source>
<translation>A modell elérte a megengedett változószámot.</translation>
</message>
<message>
<source>The model has grades of its own. To map it onto your bank's scale, import one or add its grades, best first.</source>
<translation>A modellnek saját fokozatai vannak. A bank skálájára való leképezéshez importáljon egy skálát, vagy vegye fel a fokozatait, a legjobbal kezdve.</translation>
</message>
<message>
<source>The model has not been validated. %1</source>
<translation>A modell nincs validálva. %1</translation>
</message>
<message>
<source>The model has not been validated. Choose loans to test it on.</source>
<translation>A modell nincs validálva. Válasszon hiteleket a teszteléséhez.</translation>
</message>
<message>
<source>The model has too many variables.</source>
<translation>A modellben túl sok a változó.</translation>
</message>
<message>
<source>The model must have one segment, which takes every record.</source>
<translation>A modellnek egyetlen szegmense lehet, amely minden rekordot lefed.</translation>
</message>
<message>
<source>The model of an earlier step was kept.</source>
<translation>Egy korábbi lépés modellje maradt meg.</translation>
</message>
<message>
<source>The model of step %1 has no variables.</source>
<translation>A(z) %1. lépés modelljében nincs változó.</translation>
</message>
<message>
<source>The model of step %1 is kept.</source>
<translation>A(z) %1. lépés modellje marad meg.</translation>
</message>
<message>
<source>The model was tested on %1.</source>
<translation>A modell tesztelésének alapja: %1.</translation>
</message>
<message>
<source>The model was tested on the out-of-time sample.</source>
<translation>A modell tesztelése az időn kívüli mintán történt.</translation>
</message>
<message>
<source>The model was tested on the test sample.</source>
<translation>A modell tesztelése a tesztmintán történt.</translation>
</message>
<message>
<source>The model was tested on the training sample only.</source>
<translation>A modell tesztelése csak a tanítómintán történt.</translation>
</message>
<message>
<source>The model would have %1 terms, which is too many. Take fewer variables (--columns).</source>
<translation>A modellnek %1 tagja lenne, ami túl sok. Használjon kevesebb változót (--columns).</translation>
</message>
<message>
<source>The model's name in reports, exports and packs.</source>
<translation>A modell neve a jelentésekben, exportokban és csomagokban.</translation>
</message>
<message>
<source>The model's version.</source>
<translation>A modell verziója.</translation>
</message>
<message>
<source>The monitoring query cannot use "%1", which is a treatment outside the model.</source>
<translation>A monitoringlekérdezés nem használhatja ezt: „%1”, mert modellen kívüli átalakítás.</translation>
</message>
<message>
<source>The month comes first</source>
<translation>A hónap áll elöl</translation>
</message>
<message>
<source>The month of the payment, from 1.</source>
<translation>A befizetés hónapja, 1-től számozva.</translation>
</message>
<message>
<source>The monthly hazard of each grade with its bootstrap interval, its risk margin, and a price list.</source>
<translation>A fokozatok havi hazárdja bootstrap-intervallummal, kockázati feláruk és árlista.</translation>
</message>
<message>
<source>The months since the loan was made.</source>
<translation>A folyósítás óta eltelt hónapok.</translation>
</message>
<message>
<source>The most days past due of a good loan, usually 30. Those between are indeterminate.</source>
<translation>Egy jó hitel legnagyobb késedelme, általában 30 nap. A kettő közöttiek határozatlanok.</translation>
</message>
<message>
<source>The name "%1" cannot be written in this dialect of SQL (%2).</source>
<translation>A(z) „%1” név nem írható le ebben az SQL-dialektusban (%2).</translation>
</message>
<message>
<source>The name after -o must end in .html, .pdf, .xlsx, .json or .txt, which says what to write.</source>
<translation>A -o utáni név vége .html, .pdf, .xlsx, .json vagy .txt legyen, ez adja meg a formátumot.</translation>
</message>
<message>
<source>The names are taken from row %1 of the file. Other rows above the data are skipped: %2.</source>
<translation>A nevek a fájl %1. sorából származnak. Az adatok feletti többi sor kimarad: %2.</translation>
</message>
<message>
<source>The normal quantile times the deviation of the loss, if loans are independent.</source>
<translation>A normális kvantilis és a veszteség szórásának szorzata, független hitelek esetén.</translation>
</message>
<message>
<source>The number of arguments of %1 must be %2.</source>
<translation>%1 argumentumainak száma %2 legyen.</translation>
</message>
<message>
<source>The number of arguments of %1 must be from %2 to %3.</source>
<translation>%1 argumentumainak száma %2 és %3 közötti legyen.</translation>
</message>
<message>
<source>The number of groups of equal size.</source>
<translation>Az egyenlő méretű csoportok száma.</translation>
</message>
<message>
<source>The number of independent draws that would tell as much.</source>
<translation>Ennyi független húzás adna ugyanannyi információt.</translation>
</message>
<message>
<source>The number of loans, with each row counted by its weight.</source>
<translation>A hitelek száma, minden sort a súlyával számolva.</translation>
</message>
<message>
<source>The number of quantiles tried as cuts.</source>
<translation>A vágópontként kipróbált kvantilisek száma.</translation>
</message>
<message>
<source>The number of the sampler's chains.</source>
<translation>A mintavevő láncainak száma.</translation>
</message>
<message>
<source>The only cuts that the search may choose from.</source>
<translation>A keresés csak ezek közül a vágópontok közül választhat.</translation>
</message>
<message>
<source>The optimum keeps to this share of the loans in a grade, and a thinner grade is flagged.</source>
<translation>Az optimum betartja ezt a fokozatonkénti hitelarányt, az ennél kisebb fokozat jelölést kap.</translation>
</message>
<message>
<source>The optimum keeps to this share of the loans in a grade. With no limit, a grade over 30% is flagged.</source>
<translation>Az optimum betartja ezt a fokozatonkénti hitelarányt. Korlát nélkül a 30% feletti fokozat kap jelölést.</translation>
</message>
<message>
<source>The outputs need the column "%1", or else one row for each of the %2 test records, in order.</source>
<translation>A kimenetekhez kell a(z) „%1” oszlop, vagy mind a(z) %2 tesztrekordhoz egy-egy sor, sorrendben.</translation>
</message>
<message>
<source>The pack has format version %1, from a newer Scorewright. Please update this one.</source>
<translation>A csomag formátumverziója %1, újabb Scorewrightból származik. Frissítse a programot.</translation>
</message>
<message>
<source>The pack has no %1. %2</source>
<translation>A csomagból hiányzik: %1. %2</translation>
</message>
<message>
<source>The pack has no test records.</source>
<translation>A csomagban nincsenek tesztrekordok.</translation>
</message>
<message>
<source>The pack is damaged</source>
<translation>A csomag sérült</translation>
</message>
<message>
<source>The pack is damaged. Do not use it.</source>
<translation>A csomag sérült. Ne használja.</translation>
</message>
<message>
<source>The pack is damaged: its manifest lacks %1.</source>
<translation>A csomag sérült, a jegyzékéből hiányzik: %1.</translation>
</message>
<message>
<source>The pack is damaged: its results do not match their checksum.</source>
<translation>A csomag sérült: az eredményei nem egyeznek az ellenőrzőösszegükkel.</translation>
</message>
<message>
<source>The pack is sound, and production agrees with it.</source>
<translation>A csomag ép, és az éles rendszer egyezik vele.</translation>
</message>
<message>
<source>The pack is sound.</source>
<translation>A csomag ép.</translation>
</message>
<message>
<source>The pack is sound. Production agrees on the outputs that it gave, but some are missing.</source>
<translation>A csomag ép. Az éles rendszer megadott kimenetei egyeznek, de néhány hiányzik.</translation>
</message>
<message>
<source>The pack's manifest is damaged. %1</source>
<translation>A csomag jegyzéke sérült. %1</translation>
</message>
<message>
<source>The pack's report has no validation. Open or refit the project with its data first.</source>
<translation>A csomag jelentésében nincs validáció. Előbb nyissa meg vagy illessze újra a projektet az adataival.</translation>
</message>
<message>
<source>The payoff of granting in each class, in place of the one from the recoveries.</source>
<translation>A folyósítás kifizetése osztályonként, a megtérülésekből adódó helyett.</translation>
</message>
<message>
<source>The payoff of refusing in each class, in place of the one from the recoveries.</source>
<translation>Az elutasítás kifizetése osztályonként, a megtérülésekből adódó helyett.</translation>
</message>
<message>
<source>The payoffs of the model's decisions, with the margins given up by refusing.</source>
<translation>A modell döntéseinek kifizetései, az elutasítással feladott marzsokkal együtt.</translation>
</message>
<message>
<source>The period %1 is left out, since it has no loan with an outcome and an exposure.</source>
<translation>A(z) %1 időszak kimarad, mert nincs benne ismert kimenetelű és kitettségű hitel.</translation>
</message>
<message>
<source>The periods are taken in this order: %1.</source>
<translation>Az időszakok sorrendje: %1.</translation>
</message>
<message>
<source>The points are refined bin by bin, so they are not proportional to the WoE.</source>
<translation>A pontok sávonként finomítottak, így nem arányosak a WoE-vel.</translation>
</message>
<message>
<source>The points have changed since the grade boundaries were set by hand. The boundaries were kept, and need a review.</source>
<translation>A pontok megváltoztak a fokozathatárok kézi megadása óta. A határok megmaradtak, és felülvizsgálatra szorulnak.</translation>
</message>
<message>
<source>The points of "%1" do not match its bins.</source>
<translation>„%1” pontjai nem illenek a sávjaihoz.</translation>
</message>
<message>
<source>The points of bin %1</source>
<translation>%1. sáv pontjai</translation>
</message>
<message>
<source>The points of missing</source>
<translation>A hiányzó érték pontjai</translation>
</message>
<message>
<source>The points that double the odds.</source>
<translation>Ennyi pont duplázza meg az oddst.</translation>
</message>
<message>
<source>The population's bad rate. Goods are reweighted to meet it, which undoes oversampling.</source>
<translation>A sokaság rosszaránya. A jók ehhez igazodó súlyt kapnak, ami kiküszöböli a felülmintavételezést.</translation>
</message>
<message>
<source>The portfolio is too small for this confidence: no loading reaches more than %1. Lower it (--confidence), or add loans.</source>
<translation>A portfólió túl kicsi ehhez a konfidenciához: bármely pótlékkal legfeljebb %1 érhető el. Csökkentse (--confidence), vagy adjon hozzá hiteleket.</translation>
</message>
<message>
<source>The probabilities of row %1 sum to %2, and not to 1.</source>
<translation>%1. sor: a valószínűségek összege %2, nem 1.</translation>
</message>
<message>
<source>The profit of C, least loss</source>
<translation>C nyeresége, legkisebb veszteség</translation>
</message>
<message>
<source>The project also needs "%1". Put it there, or beside the development data.</source>
<translation>A projekthez ez is kell: „%1”. Tegye oda, vagy a fejlesztési adatok mellé.</translation>
</message>
<message>
<source>The project file to write.</source>
<translation>A kiírandó projektfájl.</translation>
</message>
<message>
<source>The project has decisions about columns that the data lacks: %1. If they were renamed, the decisions do not follow them.</source>
<translation>A projektben olyan oszlopokról vannak döntések, amelyek hiányoznak az adatokból: %1. Ha átnevezték őket, a döntések nem követik az átnevezést.</translation>
</message>
<message>
<source>The project has format version %1, from a newer Scorewright. This one (%2) reads up to version %3: please update it.</source>
<translation>A projekt formátumverziója %1, újabb Scorewrightból származik. Az itt (%2) olvasható legújabb verzió %3: frissítse a programot.</translation>
</message>
<message>
<source>The project has no scorecard yet. Open it and choose a target.</source>
<translation>A projektnek még nincs scorecardja. Nyissa meg, és válasszon célváltozót.</translation>
</message>
<message>
<source>The project has no such sample: %1.</source>
<translation>A projektben nincs ilyen minta: %1.</translation>
</message>
<message>
<source>The project has no target yet. Name one (--target).</source>
<translation>A projektnek még nincs célváltozója. Adjon meg egyet (--target).</translation>
</message>
<message>
<source>The project is damaged. %1</source>
<translation>A projekt sérült. %1</translation>
</message>
<message>
<source>The project is now in format version %1. The file as it was, in version %2, is kept as "%3".</source>
<translation>A projekt formátumverziója mostantól %1. A korábbi fájl (verzió: %2) ezen a néven maradt meg: „%3”.</translation>
</message>
<message>
<source>The project's</source>
<translation>A projekté</translation>
</message>
<message>
<source>The project's data has moved or changed, or is on a server. Refit the project on a file first, or run the analysis on the output of "score".</source>
<translation>A projekt adatai máshová kerültek, megváltoztak vagy szerveren vannak. Előbb illessze újra a projektet egy fájlon, vagy futtassa az elemzést a „score” kimenetén.</translation>
</message>
<message>
<source>The project's filters are not applied here, so every row of the table counts.</source>
<translation>A projekt szűrői itt nem érvényesülnek, ezért a tábla minden sora számít.</translation>
</message>
<message>
<source>The project's true bad rate is not applied here, so the loans count as they stand in the table.</source>
<translation>A projekt valódi rosszaránya itt nem érvényesül, ezért a hitelek úgy számítanak, ahogy a táblában állnak.</translation>
</message>
<message>
<source>The query must be a single SELECT, with no semicolon inside it.</source>
<translation>A lekérdezés egyetlen SELECT legyen, belső pontosvessző nélkül.</translation>
</message>
<message>
<source>The random split keeps rows with the same id together.</source>
<translation>A véletlen felosztás együtt tartja az azonos azonosítójú sorokat.</translation>
</message>
<message>
<source>The ranges of the bins must ascend, with no gap or overlap.</source>
<translation>A sávok tartományainak növekvőnek kell lenniük, hézag és átfedés nélkül.</translation>
</message>
<message>
<source>The ranking cannot be tested, since the loans are all good or all bad.</source>
<translation>A rangsor nem tesztelhető, mert a hitelek mind jók vagy mind rosszak.</translation>
</message>
<message>
<source>The ranking is reversed. Use --score where higher is safer, and --pd where higher is riskier.</source>
<translation>A rangsor fordított. A --score akkor kell, ha a nagyobb biztonságosabb, a --pd pedig akkor, ha a nagyobb kockázatosabb.</translation>
</message>
<message>
<source>The ranking is reversed: bads score higher than goods, with a Gini of %1.</source>
<translation>A rangsor fordított: a rosszak több pontot kapnak, mint a jók, a Gini %1.</translation>
</message>
<message>
<source>The records to score.</source>
<translation>A pontozandó rekordok.</translation>
</message>
<message>
<source>The report to write: .html, .pdf or .xlsx.</source>
<translation>A kiírandó jelentés: .html, .pdf vagy .xlsx.</translation>
</message>
<message>
<source>The report's name must end in .html, .pdf or .xlsx, which says what to write.</source>
<translation>A jelentés nevének vége .html, .pdf vagy .xlsx legyen, ez adja meg a formátumot.</translation>
</message>
<message>
<source>The reserve and economic capital of today's book, from given figures or from its history, recoveries and collateral sales.</source>
<translation>A mai portfólió tartaléka és gazdasági tőkéje, megadott értékekből vagy az előzményéből, megtérüléseiből és fedezeteladásaiból.</translation>
</message>
<message>
<source>The reserve as a share of the exposure.</source>
<translation>A tartalék a kitettség arányában.</translation>
</message>
<message>
<source>The result could not be written to standard output.</source>
<translation>Az eredmény nem írható a szabványos kimenetre.</translation>
</message>
<message>
<source>The result follows every change, is saved with the project, and appears in the report.</source>
<translation>Az eredmény követ minden változást, a projekttel együtt mentődik, és megjelenik a jelentésben.</translation>
</message>
<message>
<source>The results are not ready yet.</source>
<translation>Az eredmények még nem készültek el.</translation>
</message>
<message>
<source>The results for "%1" do not fit together.</source>
<translation>„%1” eredményei nem illenek össze.</translation>
</message>
<message>
<source>The rise in −2 ln L if the whole variable is removed.</source>
<translation>A −2 ln L növekedése a teljes változó elhagyásakor.</translation>
</message>
<message>
<source>The riskiest bin's points</source>
<translation>A legkockázatosabb sáv pontjai</translation>
</message>
<message>
<source>The row of the names, from 1; 0 if there is none.</source>
<translation>A nevek sora, 1-től számozva; 0, ha nincs.</translation>
</message>
<message>
<source>The rule for unseen values does not match the bins.</source>
<translation>Az ismeretlen értékek szabálya nem illik a sávokhoz.</translation>
</message>
<message>
<source>The same acceptance, less risk</source>
<translation>Azonos elfogadás, kisebb kockázat</translation>
</message>
<message>
<source>The same risk, more acceptance</source>
<translation>Azonos kockázat, több elfogadás</translation>
</message>
<message>
<source>The same seed draws the same resamples.</source>
<translation>Azonos véletlenmag azonos újramintákat ad.</translation>
</message>
<message>
<source>The same seed draws the same samples.</source>
<translation>Azonos véletlenmag azonos mintákat ad.</translation>
</message>
<message>
<source>The same seed gives the same draws.</source>
<translation>Azonos véletlenmag azonos húzásokat ad.</translation>
</message>
<message>
<source>The sample "%1" has only one class, so it has no Gini or KS.</source>
<translation>A(z) „%1” mintában csak egy osztály van, így nincs Gini és KS.</translation>
</message>
<message>
<source>The saved results did not match their checksum, so they are being estimated again from the decisions.</source>
<translation>A mentett eredmények nem egyeztek az ellenőrzőösszegükkel, ezért újrabecslésük folyik a döntésekből.</translation>
</message>
<message>
<source>The saved validation and analyses were of the old PDs, and are dropped. They return when the project is opened or refitted with its data.</source>
<translation>A mentett validáció és elemzések a régi PD-kre vonatkoztak, ezért törlődnek. Újra elkészülnek, ha a projektet az adataival megnyitja vagy újrailleszti.</translation>
</message>
<message>
<source>The score at the base odds.</source>
<translation>Az alapoddshoz tartozó pontszám.</translation>
</message>
<message>
<source>The score by period</source>
<translation>A pontszám időszakonként</translation>
</message>
<message>
<source>The score separates goods from bads, with a KS of %1 (%2).</source>
<translation>A pontszám elválasztja a jókat a rosszaktól, a KS %1 (%2).</translation>
</message>
<message>
<source>The score test against the model: about what −2 ln L would fall by if the variable entered.</source>
<translation>Score-próba a modellel szemben: nagyjából ennyivel csökkenne a −2 ln L a változó belépésekor.</translation>
</message>
<message>
<source>The score test is quick; the likelihood ratio refits for every candidate.</source>
<translation>A score-próba gyors; a likelihood-hányados minden jelöltre újrailleszt.</translation>
</message>
<message>
<source>The score that decides today. Higher is safer.</source>
<translation>A ma döntő pontszám. A magasabb biztonságosabb.</translation>
</message>
<message>
<source>The score to combine with. Higher is safer, and empty means no record.</source>
<translation>A kombinálandó pontszám. A magasabb biztonságosabb, az üres azt jelenti, hogy nincs találat.</translation>
</message>
<message>
<source>The scorecard has no variables, or an impossible scaling.</source>
<translation>A scorecardnak nincs változója, vagy érvénytelen a skálázása.</translation>
</message>
<message>
<source>The scorecard predicts "%1" from %2 of %3 candidate variables. It was developed on %4 loans, of which %5 are bad, and its master scale has %6 grades.</source>
<translation>A scorecard a(z) „%1” célváltozót jelzi előre, %3 jelölt közül %2 változóval. %4 hitelen készült, ezekből %5 rossz, mesterskálája pedig %6 fokozatból áll.</translation>
</message>
<message>
<source>The scores are mapped onto this scale through the calibration. Type in a cell to change it.</source>
<translation>A pontszámok a kalibráción keresztül képeződnek le erre a skálára. Módosításhoz írjon egy cellába.</translation>
</message>
<message>
<source>The scores are stable, with a PSI of %1 against %2.</source>
<translation>A pontszámok stabilak, a PSI %1 (viszonyítási alap: %2).</translation>
</message>
<message>
<source>The scores at which grades begin, in place of a proposal. A score on one has the better grade.</source>
<translation>A pontszámok, ahol a fokozatok kezdődnek, javaslat helyett. A határra eső pontszám a jobb fokozatot kapja.</translation>
</message>
<message>
<source>The scores at which groups begin.</source>
<translation>A pontszámok, ahol a csoportok kezdődnek.</translation>
</message>
<message>
<source>The scores cannot be spread over that range.</source>
<translation>A pontszámok nem oszthatók el ezen a tartományon.</translation>
</message>
<message>
<source>The scores have a PSI of %1 against %2, but so few loans cannot tell that from chance.</source>
<translation>A pontszámok PSI-je %1 (viszonyítási alap: %2), de ilyen kevés hitelnél ez nem különíthető el a véletlentől.</translation>
</message>
<message>
<source>The scores have shifted, with a PSI of %1 against %2.</source>
<translation>A pontszámok eltolódtak, a PSI %1 (viszonyítási alap: %2).</translation>
</message>
<message>
<source>The search stops at this many variables.</source>
<translation>A keresés ennyi változónál leáll.</translation>
</message>
<message>
<source>The segment "%1" is not in "%2", so it takes the figures of all segments.</source>
<translation>A(z) „%1” szegmens nem szerepel itt: „%2”, ezért az összes szegmens értékeit kapja.</translation>
</message>
<message>
<source>The separator must be one character, or tab, space, comma, semicolon or pipe, not "%1".</source>
<translation>Az elválasztó egy karakter, vagy tab, space, comma, semicolon vagy pipe legyen, nem „%1”.</translation>
</message>
<message>
<source>The share by which each risk margin is raised, so that the margins cover the loss with this confidence.</source>
<translation>Ennyivel kell arányosan emelni a kockázati felárakat, hogy ezen a konfidenciaszinten fedezzék a veszteséget.</translation>
</message>
<message>
<source>The share of all loans in the sample.</source>
<translation>Arány a minta összes hitelén belül.</translation>
</message>
<message>
<source>The share of an instalment that a default takes.</source>
<translation>A törlesztőrészlet defaultkor elvesző hányada.</translation>
</message>
<message>
<source>The share of applicants of whom the bureau has a record.</source>
<translation>Azon igénylők aránya, akikről a bureau-nak van adata.</translation>
</message>
<message>
<source>The share of applicants who are accepted today.</source>
<translation>A ma elfogadott igénylők aránya.</translation>
</message>
<message>
<source>The share of applicants who are accepted.</source>
<translation>Az elfogadott igénylők aránya.</translation>
</message>
<message>
<source>The share of applicants who are refused before the bureau is asked.</source>
<translation>A bureau lekérdezése előtt elutasított igénylők aránya.</translation>
</message>
<message>
<source>The share of borrowers whose bin differs from that of the period before.</source>
<translation>Azon adósok aránya, akiknek a sávja eltér az előző időszakitól.</translation>
</message>
<message>
<source>The share of goods and of bads drawn for the test sample.</source>
<translation>A jók és a rosszak tesztmintába kerülő aránya.</translation>
</message>
<message>
<source>The share of its fair value that collateral brings, from past sales.</source>
<translation>A fedezet valós értékének befolyó hányada, korábbi eladásokból.</translation>
</message>
<message>
<source>The share of loan-months that reach default in that month or the next eleven.</source>
<translation>Azon hitelhónapok aránya, amelyek abban a hónapban vagy a következő tizenegyben defaultba kerülnek.</translation>
</message>
<message>
<source>The share of loan-months whose cell takes the PD of a coarser one.</source>
<translation>Azon hitelhónapok aránya, amelyek cellája egy durvább cella PD-jét kapja.</translation>
</message>
<message>
<source>The share of loans at or above the cut-off.</source>
<translation>A cut-offot elérő hitelek aránya.</translation>
</message>
<message>
<source>The share of pairs of a good and a bad in which the good is ranked safer and pays a rate at least as high.</source>
<translation>Azon jó–rossz párok aránya, amelyekben a jó biztonságosabb besorolású, és legalább akkora kamatot fizet.</translation>
</message>
<message>
<source>The share of that month's debt that is never paid.</source>
<translation>Az adott havi tartozás soha meg nem fizetett hányada.</translation>
</message>
<message>
<source>The share of the column's variance that the factors explain.</source>
<translation>Az oszlop varianciájának a faktorok által magyarázott hányada.</translation>
</message>
<message>
<source>The share of the exposure that a default loses.</source>
<translation>A kitettség defaultkor elvesző hányada.</translation>
</message>
<message>
<source>The share of the instalment that is expected to be lost.</source>
<translation>A törlesztőrészlet várhatóan elvesző hányada.</translation>
</message>
<message>
<source>The share of the performing balance that defaults in a month.</source>
<translation>A teljesítő egyenleg egy hónap alatt defaultba kerülő hányada.</translation>
</message>
<message>
<source>The share of the way from granting to all to hindsight.</source>
<translation>A mindenkinek folyósítástól az utólagos tudásig megtett út hányada.</translation>
</message>
<message>
<source>The share that comes back in each class. By default they fall evenly from 1 to 0.</source>
<translation>Az egyes osztályokban megtérülő hányad. Alapértelmezésben egyenletesen csökken 1-ről 0-ra.</translation>
</message>
<message>
<source>The sheet "%1" could not be written.</source>
<translation>A(z) „%1” munkalap nem írható.</translation>
</message>
<message>
<source>The sheet "%1" is empty.</source>
<translation>A(z) „%1” munkalap üres.</translation>
</message>
<message>
<source>The sheet "%1" is read, of these: %2. To read another, name it (--sheet).</source>
<translation>A beolvasott munkalap „%1”, ezek közül: %2. Másik beolvasásához adja meg a nevét (--sheet).</translation>
</message>
<message>
<source>The special value %1 of "%2" counts as an ordinary score here.</source>
<translation>„%2” speciális értéke (%1) itt közönséges pontszámnak számít.</translation>
</message>
<message>
<source>The standard error of the AUC, by DeLong's method.</source>
<translation>Az AUC standard hibája, DeLong módszerével.</translation>
</message>
<message>
<source>The strength of association of two categories, from 0 to 1.</source>
<translation>Két kategóriaváltozó kapcsolatának erőssége, 0 és 1 között.</translation>
</message>
<message>
<source>The sum of squared standardised residuals. It is near the number of loans in a sound model.</source>
<translation>A standardizált reziduumok négyzetösszege. Jó modellnél közel van a hitelek számához.</translation>
</message>
<message>
<source>The sums of the groups (%1) are too few, or too alike, for a test of normality. Take smaller groups (--group-size).</source>
<translation>A csoportösszegek (%1) túl kevesen vannak vagy túl hasonlók a normalitásvizsgálathoz. Használjon kisebb csoportokat (--group-size).</translation>
</message>
<message>
<source>The swing as a share of the risk-weighted assets at the low point, which is how the buffer is measured.</source>
<translation>A kilengés a mélyponti kockázattal súlyozott eszközérték arányában, ahogy a puffert is mérik.</translation>
</message>
<message>
<source>The swing of capital, against the countercyclical buffer</source>
<translation>A tőke kilengése az anticiklikus pufferhez képest</translation>
</message>
<message>
<source>The table that the query reads, such as loans or risk.loans.</source>
<translation>A lekérdezés által olvasott tábla, például loans vagy risk.loans.</translation>
</message>
<message>
<source>The table's columns that the query returns. By default, all.</source>
<translation>A tábla oszlopai, amelyeket a lekérdezés visszaad. Alapértelmezés: mind.</translation>
</message>
<message>
<source>The target "%1" has no value "%2".</source>
<translation>A(z) „%1” célváltozónak nincs „%2” értéke.</translation>
</message>
<message>
<source>The target "%1" has no value "%2". Its values are %3.</source>
<translation>A(z) „%1” célváltozónak nincs „%2” értéke. Értékei: %3.</translation>
</message>
<message>
<source>The target "%1" has no values.</source>
<translation>A(z) „%1” célváltozónak nincsenek értékei.</translation>
</message>
<message>
<source>The target "%1" has only one class in %2: there are no bads.</source>
<translation>A(z) „%1” célváltozónak csak egy osztálya van (%2): nincsenek rosszak.</translation>
</message>
<message>
<source>The target "%1" has only one class in %2: there are no goods.</source>
<translation>A(z) „%1” célváltozónak csak egy osztálya van (%2): nincsenek jók.</translation>
</message>
<message>
<source>The target "%1" has only one class: every value is "%2". A model needs both goods and bads.</source>
<translation>A(z) „%1” célváltozónak csak egy osztálya van: minden érték „%2”. A modellhez jók és rosszak is kellenek.</translation>
</message>
<message>
<source>The target "%1" has the values %2. Say which of them is bad (--bad).</source>
<translation>A(z) „%1” célváltozó értékei: %2. Adja meg, melyik a rossz (--bad).</translation>
</message>
<message>
<source>The target's values that mean bad. A target of 0 and 1 needs none: 1 is bad.</source>
<translation>A célváltozó rosszat jelentő értékei. 0/1 célváltozónál nem kell: az 1 a rossz.</translation>
</message>
<message>
<source>The target's values whose rows are left out.</source>
<translation>A célváltozó értékei, amelyek sorai kimaradnak.</translation>
</message>
<message>
<source>The test of normality sums the losses of so many loans.</source>
<translation>A normalitásvizsgálat ennyi hitel veszteségét összegzi.</translation>
</message>
<message>
<source>The test records do not come out as expected.</source>
<translation>A tesztrekordok nem a várt eredményt adják.</translation>
</message>
<message>
<source>The test statistic. The larger it is, the less chance explains what was seen.</source>
<translation>A próbastatisztika. Minél nagyobb, annál kevésbé magyarázza a véletlen a megfigyelést.</translation>
</message>
<message>
<source>The tests are not of this model, but of %1.</source>
<translation>A tesztek nem erre a modellre vonatkoznak, hanem erre: %1.</translation>
</message>
<message>
<source>The text is not UTF-8, and is read as %1. If letters look wrong, name the encoding (--encoding).</source>
<translation>A szöveg nem UTF-8, a használt kódolás %1. Ha a betűk hibásak, adja meg a kódolást (--encoding).</translation>
</message>
<message>
<source>The text is not valid %1. Name its encoding (--encoding).</source>
<translation>A szöveg nem érvényes %1. Adja meg a kódolását (--encoding).</translation>
</message>
<message>
<source>The training sample needs a good and a bad, and the test sample a loan.</source>
<translation>A tanítómintában kell egy jó és egy rossz, a tesztmintában pedig egy hitel.</translation>
</message>
<message>
<source>The two projects read different rows from the data.</source>
<translation>A két projekt más sorokat olvas be az adatokból.</translation>
</message>
<message>
<source>The two were developed on different data.</source>
<translation>A kettő különböző adatokon készült.</translation>
</message>
<message>
<source>The upper end of the 95% interval of: %1</source>
<translation>A 95%-os intervallum felső vége ehhez: %1</translation>
</message>
<message>
<source>The value "%1" holds a zero byte, which SQL cannot express.</source>
<translation>A(z) „%1” érték nulla bájtot tartalmaz, amely SQL-ben nem fejezhető ki.</translation>
</message>
<message>
<source>The variables are too nearly dependent for Bayesian sampling. Take fewer.</source>
<translation>A változók túl erősen összefüggnek a bayesi mintavételhez. Használjon kevesebbet.</translation>
</message>
<message>
<source>The variables by period</source>
<translation>A változók időszakonként</translation>
</message>
<message>
<source>The variables of the model.</source>
<translation>A modell változói.</translation>
</message>
<message>
<source>The weights are fractional or very large, so the intervals take each loan as one draw.</source>
<translation>A súlyok törtek vagy nagyon nagyok, ezért az intervallumok minden hitelt egy megfigyelésnek vesznek.</translation>
</message>
<message>
<source>The weights stand for too many loans to simulate. So fine a book is what ASRF is for (--method).</source>
<translation>A súlyok túl sok hitelt jelentenek a szimulációhoz. Ilyen finom szemcsés portfólióra való az ASRF (--method).</translation>
</message>
<message>
<source>The workbook could not be written: %1</source>
<translation>A munkafüzet nem írható: %1</translation>
</message>
<message>
<source>The workbook declares a document type, which no spreadsheet does.</source>
<translation>A munkafüzet dokumentumtípust deklarál, amit táblázatkezelő nem tesz.</translation>
</message>
<message>
<source>The workbook has no sheets.</source>
<translation>A munkafüzetben nincs munkalap.</translation>
</message>
<message>
<source>The workbook is damaged</source>
<translation>A munkafüzet sérült</translation>
</message>
<message>
<source>The workbook is damaged, or protected by a password (FreeXL's error %1).</source>
<translation>A munkafüzet sérült vagy jelszóval védett (FreeXL-hiba: %1).</translation>
</message>
<message>
<source>The workbook is damaged: %1.</source>
<translation>A munkafüzet sérült: %1.</translation>
</message>
<message>
<source>The workbook is damaged: row %1 has an impossible cell.</source>
<translation>A munkafüzet sérült: a(z) %1. sorban érvénytelen cella van.</translation>
</message>
<message>
<source>The workbook is damaged: the sheet "%1" is absent.</source>
<translation>A munkafüzet sérült: a(z) „%1” munkalap hiányzik.</translation>
</message>
<message>
<source>The workbook is protected by a password. Save a copy without one.</source>
<translation>A munkafüzet jelszóval védett. Mentsen róla jelszó nélküli másolatot.</translation>
</message>
<message>
<source>The workbook's sheet, by name or by number from 1.</source>
<translation>A munkafüzet lapja, névvel vagy 1-től induló sorszámmal.</translation>
</message>
<message>
<source>The worst possible score, when scaling by range.</source>
<translation>A lehető legrosszabb pontszám, tartomány szerinti skálázásnál.</translation>
</message>
<message>
<source>The yearly PD, for where there are no defaults to count.</source>
<translation>Az éves PD, arra az esetre, ha nincs megszámolható default.</translation>
</message>
<message>
<source>The yearly contract rate less the rate of return of the expected instalments.</source>
<translation>Az éves ügyleti kamat mínusz a várható törlesztőrészletek hozama.</translation>
</message>
<message>
<source>The yearly cost of the money lent.</source>
<translation>A kihelyezett pénz éves költsége.</translation>
</message>
<message>
<source>The yearly default rate from performing days, which allows for loans that come and go.</source>
<translation>Teljesítő napokból számolt éves default ráta, amely figyelembe veszi a be- és kilépő hiteleket.</translation>
</message>
<message>
<source>The yearly rate of a loan with no risk.</source>
<translation>Egy kockázatmentes hitel éves kamata.</translation>
</message>
<message>
<source>The zip file could not be written: %1.</source>
<translation>A zip-fájl nem írható: %1.</translation>
</message>
<message>
<source>Their bad rate</source>
<translation>Rosszarányuk</translation>
</message>
<message>
<source>Their market value.</source>
<translation>A piaci értékük.</translation>
</message>
<message>
<source>There are %1 bins, and the limit is %2.</source>
<translation>%1 sáv van, a korlát pedig %2.</translation>
</message>
<message>
<source>There are %1 classes, but %2 columns of probabilities.</source>
<translation>%1 osztály van, de %2 valószínűségoszlop.</translation>
</message>
<message>
<source>There are %1 columns, and the limit is %2.</source>
<translation>%1 oszlop van, a korlát pedig %2.</translation>
</message>
<message>
<source>There are more columns than the limit of %1.</source>
<translation>Több oszlop van a megengedettnél (%1).</translation>
</message>
<message>
<source>There are more rows than the limit of %1.</source>
<translation>Több sor van a megengedettnél (%1).</translation>
</message>
<message>
<source>There are no partial correlations or VIFs: "%1" is constant, or follows exactly from the numbers before it.</source>
<translation>Nincs parciális korreláció és VIF: „%1” konstans, vagy pontosan következik az előtte álló számokból.</translation>
</message>
<message>
<source>There are no rows with an outcome in %1.</source>
<translation>Nincs ismert kimenetelű sor itt: %1.</translation>
</message>
<message>
<source>There are over %1 end states that are no grades, such as %2.</source>
<translation>Több mint %1 olyan végállapot van, amely nem fokozat, például %2.</translation>
</message>
<message>
<source>There can be at most %1 candidate cuts.</source>
<translation>Legfeljebb %1 vágópontjelölt lehet.</translation>
</message>
<message>
<source>There can be at most 100 special values.</source>
<translation>Legfeljebb 100 speciális érték lehet.</translation>
</message>
<message>
<source>There is a column "%1" already. Give the derived variable another name.</source>
<translation>Már van „%1” oszlop. Adjon más nevet a származtatott változónak.</translation>
</message>
<message>
<source>There is a column of that name already.</source>
<translation>Már van ilyen nevű oszlop.</translation>
</message>
<message>
<source>There is a gap after grade "%1": PDs from %2 have no grade. Let it end at 100%.</source>
<translation>Hézag van a(z) „%1” fokozat után: a legalább %2 értékű PD-knek nincs fokozatuk. Végződjön 100%-nál.</translation>
</message>
<message>
<source>There is a gap before grade "%1": PDs under %2 have no grade. Let it begin at 0%.</source>
<translation>Hézag van a(z) „%1” fokozat előtt: a(z) %2 alatti PD-knek nincs fokozatuk. Kezdődjön 0%-nál.</translation>
</message>
<message>
<source>There is a gap between grades "%1" and "%2": one ends at %3, and the next begins at %4.</source>
<translation>Hézag van a(z) „%1” és „%2” fokozat között: az egyik vége %3, a következő kezdete %4.</translation>
</message>
<message>
<source>There is no analysis "%1". Did you mean "%2"?</source>
<translation>Nincs „%1” elemzés. Erre gondolt: „%2”?</translation>
</message>
<message>
<source>There is no analysis "%1". The analyses are %2.</source>
<translation>Nincs „%1” elemzés. Az elemzések: %2.</translation>
</message>
<message>
<source>There is no bin to split at %1.</source>
<translation>Itt nincs felosztható sáv: %1.</translation>
</message>
<message>
<source>There is no calibration. %1</source>
<translation>Nincs kalibráció. %1</translation>
</message>
<message>
<source>There is no central tendency, since the span leaves no whole year.</source>
<translation>Nincs központi tendencia, mert az időtávból nem marad egész év.</translation>
</message>
<message>
<source>There is no column "%1". Did you mean "%2"?</source>
<translation>Nincs „%1” oszlop. Erre gondolt: „%2”?</translation>
</message>
<message>
<source>There is no column "%1". Text goes in single quotes.</source>
<translation>Nincs „%1” oszlop. A szöveget aposztrófok közé kell írni.</translation>
</message>
<message>
<source>There is no column "%1". The columns are %2.</source>
<translation>Nincs „%1” oszlop. Az oszlopok: %2.</translation>
</message>
<message>
<source>There is no command "%1". Did you mean "%2"?</source>
<translation>Nincs „%1” parancs. Erre gondolt: „%2”?</translation>
</message>
<message>
<source>There is no command "%1". The commands are %2.</source>
<translation>Nincs „%1” parancs. A parancsok: %2.</translation>
</message>
<message>
<source>There is no comparison with %1. %2</source>
<translation>Nincs összevetés ezzel: %1. %2</translation>
</message>
<message>
<source>There is no cross-validation, because of fold %1. %2</source>
<translation>A(z) %1. rész miatt nincs keresztvalidáció. %2</translation>
</message>
<message>
<source>There is no display to open the window on. The commands need none: see --help.</source>
<translation>Nincs kijelző az ablak megnyitásához. A parancsokhoz nem kell, lásd: --help.</translation>
</message>
<message>
<source>There is no example "%1". The examples are %2.</source>
<translation>Nincs „%1” példa. A példák: %2.</translation>
</message>
<message>
<source>There is no format version %1.</source>
<translation>Nincs ilyen formátumverzió: %1.</translation>
</message>
<message>
<source>There is no function "%1". The functions are %2.</source>
<translation>Nincs „%1” függvény. A függvények: %2.</translation>
</message>
<message>
<source>There is no loan history, so the monthly hazard is derived from the yearly PD, as 1 − (1 − PD)^(1/12).</source>
<translation>Nincs hitelelőzmény, így a havi hazárd az éves PD-ből adódik: 1 − (1 − PD)^(1/12).</translation>
</message>
<message>
<source>There is no model "%1". The models are %2.</source>
<translation>Nincs „%1” modell. A modellek: %2.</translation>
</message>
<message>
<source>There is no option %1.</source>
<translation>Nincs %1 kapcsoló.</translation>
</message>
<message>
<source>There is no option %1. Did you mean %2?</source>
<translation>Nincs %1 kapcsoló. Erre gondolt: %2?</translation>
</message>
<message>
<source>There is no predictor: every column has another role, is ignored or was set aside.</source>
<translation>Nincs prediktor: minden oszlopnak más szerepe van, mellőzött vagy félretett.</translation>
</message>
<message>
<source>There is no predictor: every other column has a role, is ignored or was set aside.</source>
<translation>Nincs prediktor: minden más oszlopnak szerepe van, mellőzött vagy félretett.</translation>
</message>
<message>
<source>There is no score while this cannot be read: %1</source>
<translation>Nincs pontszám, amíg ez nem értelmezhető: %1</translation>
</message>
<message>
<source>There is no sheet "%1". The sheets are %2.</source>
<translation>Nincs „%1” munkalap. A munkalapok: %2.</translation>
</message>
<message>
<source>There is no such file: "%1".</source>
<translation>Nincs ilyen fájl: „%1”.</translation>
</message>
<message>
<source>There is not enough memory for this data.</source>
<translation>Nincs elég memória ezekhez az adatokhoz.</translation>
</message>
<message>
<source>There is one bin only: %1.</source>
<translation>Csak egy sáv van: %1.</translation>
</message>
<message>
<source>These are the bins of "%1".</source>
<translation>Ezek a(z) „%1” modell sávjai.</translation>
</message>
<message>
<source>These are the saved results. The data comes from %1.</source>
<translation>Ezek a mentett eredmények. Az adatok forrása: %1.</translation>
</message>
<message>
<source>These are the saved results. The project can be changed once its data is loaded.</source>
<translation>Ezek a mentett eredmények. A projekt az adatai betöltése után módosítható.</translation>
</message>
<message>
<source>These bins were made or fixed by hand.</source>
<translation>Ezeket a sávokat kézzel készítették vagy rögzítették.</translation>
</message>
<message>
<source>These bins were set by hand. Changing a constraint replaces them with automatic ones.</source>
<translation>Ezek kézzel megadott sávok. Egy megkötés módosítása automatikusakra cseréli őket.</translation>
</message>
<message>
<source>These cells were decided by hand, but the matrix lacks them: %1.</source>
<translation>Ezekről a cellákról kézi döntés született, de nincsenek a mátrixban: %1.</translation>
</message>
<message>
<source>These classes differ from those of the ordered model. Choose them there.</source>
<translation>Ezek az osztályok eltérnek az ordinális modell osztályaitól. Ott válassza ki őket.</translation>
</message>
<message>
<source>These figures are not of the table's rows, so no column can be kept (--keep).</source>
<translation>Ezek az értékek nem a tábla soraira vonatkoznak, így oszlop nem tartható meg (--keep).</translation>
</message>
<message>
<source>These grades have clearly more bads than their PDs allow: %1.</source>
<translation>Ezekben a fokozatokban egyértelműen több a rossz, mint amennyit a PD-jük enged: %1.</translation>
</message>
<message>
<source>These moves between grades are clearly more common than shorter ones: %1.</source>
<translation>Ezek a fokozatok közötti átmenetek egyértelműen gyakoribbak a rövidebbeknél: %1.</translation>
</message>
<message>
<source>These outputs were not given, and so not checked: %1.</source>
<translation>Meg nem adott, ezért nem ellenőrzött kimenetek: %1.</translation>
</message>
<message>
<source>These settings need the development data, which is not at "%1". Give other loans to test on, or put it there.</source>
<translation>Ezekhez a beállításokhoz kellenek a fejlesztési adatok, amelyek nincsenek itt: „%1”. Adjon meg más hiteleket a teszthez, vagy tegye oda az adatokat.</translation>
</message>
<message>
<source>These settings need the development data, which is on a server and is not loaded.</source>
<translation>Ezekhez a beállításokhoz kellenek a fejlesztési adatok, amelyek szerveren vannak, és nincsenek betöltve.</translation>
</message>
<message>
<source>These tests give no lights: %1.</source>
<translation>Ezek a tesztek nem adnak jelzést: %1.</translation>
</message>
<message>
<source>These values of "%1" all count as good: %2.</source>
<translation>„%1” alábbi értékei mind jónak számítanak: %2.</translation>
</message>
<message>
<source>They get %1 points, by the rule "%2".</source>
<translation>%1 pontot kapnak, e szabály szerint: „%2”.</translation>
</message>
<message>
<source>Thin below</source>
<translation>Ritka ez alatt</translation>
</message>
<message>
<source>Thin, so a reserve takes the figure of all segments.</source>
<translation>Ritka, ezért a tartalék az összes szegmens értékét használja.</translation>
</message>
<message>
<source>This analysis has no figures for single loans (--rows).</source>
<translation>Ez az elemzés nem ad hitelenkénti értékeket (--rows).</translation>
</message>
<message>
<source>This analysis has no result. %1</source>
<translation>Ennek az elemzésnek nincs eredménye. %1</translation>
</message>
<message>
<source>This analysis needs the project's data, which is not loaded.</source>
<translation>Ehhez az elemzéshez kellenek a projekt adatai, amelyek nincsenek betöltve.</translation>
</message>
<message>
<source>This analysis takes no weights, so each row counts once.</source>
<translation>Ez az elemzés nem használ súlyokat, ezért minden sor egyszer számít.</translation>
</message>
<message>
<source>This builds on "%1", which has no result. %2</source>
<translation>Ennek alapja „%1”, amelynek nincs eredménye. %2</translation>
</message>
<message>
<source>This confidence needs at least %1 scenarios (--scenarios).</source>
<translation>Ehhez a konfidenciához legalább %1 szcenárió kell (--scenarios).</translation>
</message>
<message>
<source>This is %1, where %2 is needed.</source>
<translation>Ez %1, de ide %2 kell.</translation>
</message>
<message>
<source>This is no address of a database, and no SQLite file.</source>
<translation>Ez nem adatbáziscím, és nem is SQLite-fájl.</translation>
</message>
<message>
<source>This is not a Scorewright project, or it is damaged.</source>
<translation>Ez nem Scorewright-projekt, vagy sérült.</translation>
</message>
<message>
<source>This is not a model pack: it has no %1.</source>
<translation>Ez nem modellcsomag, hiányzik belőle: %1.</translation>
</message>
<message>
<source>This is not a number. A name that begins with a digit needs double quotes.</source>
<translation>Ez nem szám. A számjeggyel kezdődő nevet dupla idézőjelbe kell tenni.</translation>
</message>
<message>
<source>This is not a table of a known kind: it holds binary data.</source>
<translation>Ez nem ismert fajtájú tábla: bináris adatot tartalmaz.</translation>
</message>
<message>
<source>This learns from the training sample, so choose the target first.</source>
<translation>Ez a tanítómintából tanul, ezért előbb válassza ki a célváltozót.</translation>
</message>
<message>
<source>This model is open for review, and cannot be changed.</source>
<translation>Ez a modell felülvizsgálatra van megnyitva, és nem módosítható.</translation>
</message>
<message>
<source>This needs a table of its own. Choose it under "Table", on the right.</source>
<translation>Ehhez külön tábla kell. Válassza ki jobbra, a „Tábla” mezőben.</translation>
</message>
<message>
<source>This page is of the champion, "%1", and not of "%2".</source>
<translation>Ez az oldal a bajnokra („%1”) vonatkozik, nem erre: „%2”.</translation>
</message>
<message>
<source>This quote is never closed.</source>
<translation>Ez az idézőjel nincs lezárva.</translation>
</message>
<message>
<source>This zip file is not an .xlsx workbook. Unpack it, or save the workbook as .xlsx.</source>
<translation>Ez a zip-fájl nem .xlsx munkafüzet. Csomagolja ki, vagy mentse a munkafüzetet .xlsx formátumban.</translation>
</message>
<message>
<source>Through the cycle</source>
<translation>Cikluson át</translation>
</message>
<message>
<source>Time (UTC)</source>
<translation>Idő (UTC)</translation>
</message>
<message>
<source>To</source>
<translation>Eddig</translation>
</message>
<message>
<source>Today</source>
<translation>Ma</translation>
</message>
<message>
<source>Today's accepted bads, as a share of all applicants.</source>
<translation>A ma elfogadott rosszak az összes igénylő arányában.</translation>
</message>
<message>
<source>Today's cut-off</source>
<translation>Mai cut-off</translation>
</message>
<message>
<source>Today's decision</source>
<translation>Mai döntés</translation>
</message>
<message>
<source>Today's operating point, and the better ones</source>
<translation>A mai működési pont és a nála jobbak</translation>
</message>
<message>
<source>Today's risk</source>
<translation>Mai kockázat</translation>
</message>
<message>
<source>Today, taken as accepting all</source>
<translation>Ma, teljes elfogadást feltételezve</translation>
</message>
<message>
<source>Too good to be true? Its Gini alone is %1. Check that it was known when the loan was granted.</source>
<translation>Túl szép, hogy igaz legyen? A Ginije önmagában %1. Ellenőrizze, hogy ismert volt-e a hitel folyósításakor.</translation>
</message>
<message>
<source>Too good to be true? Its IV is %1. Check that it was known when the loan was granted.</source>
<translation>Túl szép, hogy igaz legyen? Az IV-je %1. Ellenőrizze, hogy ismert volt-e a hitel folyósításakor.</translation>
</message>
<message>
<source>Too recent</source>
<translation>Túl friss</translation>
</message>
<message>
<source>Topic</source>
<translation>Téma</translation>
</message>
<message>
<source>Topics of the validation</source>
<translation>A validáció témái</translation>
</message>
<message>
<source>Trace of %1</source>
<translation>%1 nyomvonala</translation>
</message>
<message>
<source>Traffic lights</source>
<translation>Jelzőlámpák</translation>
</message>
<message>
<source>Train</source>
<translation>Tanító</translation>
</message>
<message>
<source>Training loans</source>
<translation>Tanító hitelek</translation>
</message>
<message>
<source>True bad rate</source>
<translation>Valós rosszarány</translation>
</message>
<message>
<source>Two grades are named "%1".</source>
<translation>Két fokozat neve is „%1”.</translation>
</message>
<message>
<source>Type</source>
<translation>Típus</translation>
</message>
<message>
<source>Type exact cuts, in any order. A value equal to a cut goes in the bin above it.</source>
<translation>Írja be a pontos vágópontokat, tetszőleges sorrendben. A vágóponttal egyenlő érték a felette lévő sávba kerül.</translation>
</message>
<message>
<source>Type the cuts</source>
<translation>Vágópontok beírása</translation>
</message>
<message>
<source>Unsaved changes</source>
<translation>Mentetlen módosítások</translation>
</message>
<message>
<source>Unsaved work on "%1" was left at %2.</source>
<translation>Mentetlen munka maradt: „%1”, %2.</translation>
</message>
<message>
<source>Unsecured share</source>
<translation>Fedezetlen hányad</translation>
</message>
<message>
<source>Unseen values</source>
<translation>Ismeretlen értékek</translation>
</message>
<message>
<source>Unseen values get</source>
<translation>Ismeretlen értéknél</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Felső korlát</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Felső kvartilis</translation>
</message>
<message>
<source>Use at most this many threads. The results are the same.</source>
<translation>Legfeljebb ennyi szál használata. Az eredmények nem változnak.</translation>
</message>
<message>
<source>Use in scoring</source>
<translation>Használat pontozáskor</translation>
</message>
<message>
<source>Use other &amp;data…</source>
<translation>Más &amp;adatok használata…</translation>
</message>
<message>
<source>Use the example</source>
<translation>Példa használata</translation>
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
<translation>VaR mínusz várható veszteség.</translation>
</message>
<message>
<source>VaR, expected shortfall and each segment's part in them, by the Gaussian, ASRF, Monte Carlo and CreditRisk+ methods.</source>
<translation>VaR, expected shortfall és a szegmensek hozzájárulása Gauss-, ASRF-, Monte Carlo- és CreditRisk+ módszerrel.</translation>
</message>
<message>
<source>Validating</source>
<translation>Validálás</translation>
</message>
<message>
<source>Validation</source>
<translation>Validáció</translation>
</message>
<message>
<source>Validation on %1</source>
<translation>Validáció: %1</translation>
</message>
<message>
<source>Validation tests</source>
<translation>Validációs tesztek</translation>
</message>
<message>
<source>Validation. The binomial and Jeffreys tests are one-sided: a small p means that the PD is too low. PSI is the sum of (share now − share in training) × ln(share now / share in training). The tests of the AUC, of concentration and of migration follow the ECB's instructions for reporting validation results (February 2019). A light turns only for a change that is both large and significant.</source>
<translation>Validáció. A binomiális és a Jeffreys-próba egyoldali: a kis p azt jelenti, hogy a PD túl alacsony. A PSI a (mostani arány − tanítóbeli arány) × ln(mostani arány / tanítóbeli arány) összege. Az AUC, a koncentráció és a migráció tesztjei az EKB validációs eredmények jelentésére vonatkozó útmutatóját követik (2019. február). A jelzés csak akkor vált, ha a változás nagy és szignifikáns is.</translation>
</message>
<message>
<source>Valley</source>
<translation>Völgy</translation>
</message>
<message>
<source>Value</source>
<translation>Érték</translation>
</message>
<message>
<source>Values more than three interquartile ranges outside the quartiles.</source>
<translation>A kvartiliseken több mint három interkvartilis terjedelemmel kívül eső értékek.</translation>
</message>
<message>
<source>Variable</source>
<translation>Változó</translation>
</message>
<message>
<source>Variable list</source>
<translation>Változólista</translation>
</message>
<message>
<source>Variables</source>
<translation>Változók</translation>
</message>
<message>
<source>Variables changed</source>
<translation>Megváltozott változók</translation>
</message>
<message>
<source>Variables left out</source>
<translation>Kihagyott változók</translation>
</message>
<message>
<source>Variables of the model</source>
<translation>A modell változói</translation>
</message>
<message>
<source>Variables that are binned, but kept out of the model.</source>
<translation>Sávosított, de a modellből kihagyott változók.</translation>
</message>
<message>
<source>Variables that enter by their value, in place of their WoE.</source>
<translation>Változók, amelyek WoE helyett az értékükkel lépnek be.</translation>
</message>
<message>
<source>Variables that enter with a dummy for each bin.</source>
<translation>Változók, amelyek sávonként egy dummyval lépnek be.</translation>
</message>
<message>
<source>Variables that may drive migration</source>
<translation>Migrációt okozó lehetséges változók</translation>
</message>
<message>
<source>Variables that must be in the model.</source>
<translation>Változók, amelyeknek szerepelniük kell a modellben.</translation>
</message>
<message>
<source>Variables whose WoE correlates more than this are one group.</source>
<translation>Egy csoportot alkotnak a változók, amelyek WoE-je ennél erősebben korrelál.</translation>
</message>
<message>
<source>Variance</source>
<translation>Variancia</translation>
</message>
<message>
<source>Variance inflation</source>
<translation>Varianciainfláció</translation>
</message>
<message>
<source>Variance inflation factor. Over 5, the other terms largely explain this one.</source>
<translation>Varianciainflációs tényező. 5 felett a többi tag nagyrészt megmagyarázza ezt.</translation>
</message>
<message>
<source>Variation of the shares</source>
<translation>Arányok relatív szórása</translation>
</message>
<message>
<source>Verify a pack…</source>
<translation>Csomag ellenőrzése…</translation>
</message>
<message>
<source>Verify production's results…</source>
<translation>Éles eredmények ellenőrzése…</translation>
</message>
<message>
<source>Version</source>
<translation>Verzió</translation>
</message>
<message>
<source>Views of the model</source>
<translation>A modell nézetei</translation>
</message>
<message>
<source>Views of the scale</source>
<translation>A skála nézetei</translation>
</message>
<message>
<source>Vintages</source>
<translation>Vintage-ek</translation>
</message>
<message>
<source>Volatility of the assets</source>
<translation>Eszközvolatilitás</translation>
</message>
<message>
<source>Volatility of the equity</source>
<translation>Saját tőke volatilitása</translation>
</message>
<message>
<source>Volatility of the factor</source>
<translation>A faktor volatilitása</translation>
</message>
<message>
<source>Waiting for the results, to save them with the project…</source>
<translation>Várakozás az eredményekre, hogy a projekttel együtt menthetők legyenek…</translation>
</message>
<message>
<source>Wald</source>
<translation>Wald</translation>
</message>
<message>
<source>Warnings</source>
<translation>Figyelmeztetések</translation>
</message>
<message>
<source>Waterfall</source>
<translation>Vízesés</translation>
</message>
<message>
<source>Way</source>
<translation>Mód</translation>
</message>
<message>
<source>Ways of combining</source>
<translation>Kombinálási módok</translation>
</message>
<message>
<source>Weight</source>
<translation>Súly</translation>
</message>
<message>
<source>Weight of evidence: ln(share of goods / share of bads). Above 0 is safer than average.</source>
<translation>Weight of evidence: ln(jók aránya / rosszak aránya). 0 felett az átlagnál biztonságosabb.</translation>
</message>
<message>
<source>Weight of zero</source>
<translation>Nulla súly</translation>
</message>
<message>
<source>Weights count loans, so a row can lend loans to both the training and the test sample. If they are sampling weights, keep rows whole (--whole-rows), or the test figures will flatter the model.</source>
<translation>A súlyok hiteleket számlálnak, így egy sor a tanító- és a tesztmintába is adhat hiteleket. Ha mintavételi súlyok, tartsa egyben a sorokat (--whole-rows), különben a tesztmutatók túl kedvezőek lesznek.</translation>
</message>
<message>
<source>What a bad loan loses: a sum, or a share if an amount is given.</source>
<translation>Egy rossz hitel vesztesége: pénzösszeg, vagy arány, ha az összeg meg van adva.</translation>
</message>
<message>
<source>What a good loan earns: a sum, or a margin if an amount is given.</source>
<translation>Egy jó hitel haszna: pénzösszeg, vagy marzs, ha az összeg meg van adva.</translation>
</message>
<message>
<source>What a loan that is repaid earns, for each unit lent.</source>
<translation>A visszafizetett hitel haszna egységnyi hitelre.</translation>
</message>
<message>
<source>What each loan lost.</source>
<translation>Az egyes hitelek vesztesége.</translation>
</message>
<message>
<source>What each loan owes, with its interest.</source>
<translation>Az egyes hitelek tartozása, kamattal együtt.</translation>
</message>
<message>
<source>What is added to the log-odds to meet the central tendency.</source>
<translation>Ennyi adódik a log-oddshoz a központi tendencia eléréséhez.</translation>
</message>
<message>
<source>What it gives</source>
<translation>Mit ad</translation>
</message>
<message>
<source>What production computed for the pack's test records.</source>
<translation>Az éles rendszer eredményei a csomag tesztrekordjaira.</translation>
</message>
<message>
<source>What the collateral was valued at.</source>
<translation>A fedezet becsült értéke.</translation>
</message>
<message>
<source>What the loan owes in that month.</source>
<translation>A hitel tartozása az adott hónapban.</translation>
</message>
<message>
<source>What the sale brought.</source>
<translation>Az eladásból befolyt összeg.</translation>
</message>
<message>
<source>What the training Gini would gain, for the twelve strongest.</source>
<translation>Ennyivel nőne a tanító Gini, a tizenkét legerősebbnél.</translation>
</message>
<message>
<source>What to write.</source>
<translation>Mit írjon ki.</translation>
</message>
<message>
<source>What to write. The master scale is .csv, .xlsx or .json, by its name.</source>
<translation>Mit kell kiírni. A mesterskála a nevétől függően .csv, .xlsx vagy .json.</translation>
</message>
<message>
<source>What was paid in that month.</source>
<translation>Az adott hónapban befizetett összeg.</translation>
</message>
<message>
<source>When the debt falls due.</source>
<translation>Az adósság esedékessége.</translation>
</message>
<message>
<source>Where bands of the amount begin. By default there are three of about equal size.</source>
<translation>Az összegsávok kezdete. Alapértelmezésben három, nagyjából egyenlő méretű sáv van.</translation>
</message>
<message>
<source>Where bands of the bureau score begin. By default there are five of about equal size.</source>
<translation>A bureau-pontszám sávjainak kezdete. Alapértelmezésben öt, nagyjából egyenlő méretű sáv van.</translation>
</message>
<message>
<source>Where bands of the own PD begin. By default there are five of about equal size.</source>
<translation>A saját PD sávjainak kezdete. Alapértelmezésben öt, nagyjából egyenlő méretű sáv van.</translation>
</message>
<message>
<source>Where bands of the term begin.</source>
<translation>A futamidősávok kezdete.</translation>
</message>
<message>
<source>Where production differs</source>
<translation>Ahol az éles rendszer eltér</translation>
</message>
<message>
<source>Where the PDs come from</source>
<translation>A PD-k forrása</translation>
</message>
<message>
<source>Where the loans of each grade go</source>
<translation>Hová kerülnek az egyes fokozatok hitelei</translation>
</message>
<message>
<source>Where the pack's model and its test records differ</source>
<translation>Ahol a csomag modellje és tesztrekordjai eltérnek</translation>
</message>
<message>
<source>Which loans to count, where there is a sample column.</source>
<translation>Mely hitelek számítsanak, ha van mintaoszlop.</translation>
</message>
<message>
<source>Which step's model is kept.</source>
<translation>Melyik lépés modellje marad meg.</translation>
</message>
<message>
<source>Which tests</source>
<translation>Mit tesztel</translation>
</message>
<message>
<source>Which variables drive migration</source>
<translation>Mely változók okozzák a migrációt</translation>
</message>
<message>
<source>Who answers for the model.</source>
<translation>A modell felelőse.</translation>
</message>
<message>
<source>Whose trace and posterior are drawn. By default, the one that mixes worst.</source>
<translation>Ennek a nyomvonala és poszteriorja látszik. Alapértelmezés: a legrosszabbul keveredő.</translation>
</message>
<message>
<source>With</source>
<translation>Párja</translation>
</message>
<message>
<source>With --keep-points, only the options of the calibration and the grades, and the cut-off, can be given.</source>
<translation>--keep-points mellett csak a kalibráció és a fokozatok kapcsolói, valamint a cut-off adható meg.</translation>
</message>
<message>
<source>With a PD over 50% taken as bad.</source>
<translation>Az 50% feletti PD-t rossznak véve.</translation>
</message>
<message>
<source>With all of them, the headline figures are those of Monte Carlo.</source>
<translation>Ha mind fut, a fő mutatók a Monte Carlóból származnak.</translation>
</message>
<message>
<source>With hindsight</source>
<translation>Utólagos tudással</translation>
</message>
<message>
<source>With margin and floor</source>
<translation>Ráhagyással és alsó korláttal</translation>
</message>
<message>
<source>With no calendar month (--month), each loan's last row counts as its end. Loans that are still open make the PDs too low.</source>
<translation>Naptári hónap (--month) nélkül minden hitel utolsó sora a végének számít. A még nyitott hitelek miatt a PD-k túl alacsonyak lesznek.</translation>
</message>
<message>
<source>With the project file and this data, "scorewright reproduce" computes every figure again and compares it with the saved one. The results do not depend on the number of threads.</source>
<translation>A projektfájlból és ezekből az adatokból a „scorewright reproduce” minden értéket újraszámol, és összeveti a mentettel. Az eredmények nem függnek a szálak számától.</translation>
</message>
<message>
<source>With the strongest variable of its group.</source>
<translation>A csoportja legerősebb változójával.</translation>
</message>
<message>
<source>With these settings it is only a study, and does not change how the model scores.</source>
<translation>Ezekkel a beállításokkal ez csak vizsgálat, és nem változtat a modell pontozásán.</translation>
</message>
<message>
<source>With warnings</source>
<translation>Figyelmeztetéssel</translation>
</message>
<message>
<source>WoE</source>
<translation>WoE</translation>
</message>
<message>
<source>WoE of %1 set to %2</source>
<translation>%1 megadott WoE-je: %2</translation>
</message>
<message>
<source>WoE of bin %1</source>
<translation>%1. sáv WoE-je</translation>
</message>
<message>
<source>WoE of each bin</source>
<translation>Sávok WoE-je</translation>
</message>
<message>
<source>Working</source>
<translation>Feldolgozás</translation>
</message>
<message>
<source>Write a date as date('2024-01-31').</source>
<translation>A dátumot így írja: date('2024-01-31').</translation>
</message>
<message>
<source>Write a note…</source>
<translation>Megjegyzés írása…</translation>
</message>
<message>
<source>Write each loan's two scores, PDs and grades to a CSV file.</source>
<translation>Minden hitel két pontszámának, PD-jének és fokozatának kiírása CSV-fájlba.</translation>
</message>
<message>
<source>Write the development and validation report.</source>
<translation>A fejlesztési és validációs jelentés kiírása.</translation>
</message>
<message>
<source>Write the figures for each loan to a CSV file, where there are any.</source>
<translation>A hitelenkénti értékek kiírása CSV-fájlba, ha vannak ilyenek.</translation>
</message>
<message>
<source>Write the file…</source>
<translation>Fájl kiírása…</translation>
</message>
<message>
<source>Write the frozen model as code, as a master scale, or as a whole model pack.</source>
<translation>A rögzített modell kiírása kódként, mesterskálaként vagy teljes modellcsomagként.</translation>
</message>
<message>
<source>Write the man page, or the completion script for bash.</source>
<translation>A man oldal vagy a bash kiegészítő szkriptjének kiírása.</translation>
</message>
<message>
<source>Write what is on show to a file.</source>
<translation>A megjelenített tartalom kiírása fájlba.</translation>
</message>
<message>
<source>Writing the exports</source>
<translation>Exportok írása</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Jelentés írása</translation>
</message>
<message>
<source>Yearly rate</source>
<translation>Éves kamat</translation>
</message>
<message>
<source>Yearly windows</source>
<translation>Éves ablakok</translation>
</message>
<message>
<source>Yearly. By default the margin is that of a loan at the price itself.</source>
<translation>Éves. Alapértelmezésben a felár a kiszámított áron nyújtott hitelé.</translation>
</message>
<message>
<source>Your name</source>
<translation>Az Ön neve</translation>
</message>
<message>
<source>[%1, %2)</source>
<translation>[%1; %2)</translation>
</message>
<message>
<source>a database</source>
<translation>egy adatbázis</translation>
</message>
<message>
<source>a date</source>
<translation>dátum</translation>
</message>
<message>
<source>a field is longer than the limit of %1 bytes.</source>
<translation>egy mező hosszabb a megengedett %1 bájtnál.</translation>
</message>
<message>
<source>a number</source>
<translation>szám</translation>
</message>
<message>
<source>a whole number from %1 to %2</source>
<translation>%1 és %2 közötti egész szám</translation>
</message>
<message>
<source>above 0</source>
<translation>pozitív</translation>
</message>
<message>
<source>accept</source>
<translation>elfogadás</translation>
</message>
<message>
<source>added</source>
<translation>hozzáadva</translation>
</message>
<message>
<source>after</source>
<translation>utána</translation>
</message>
<message>
<source>age &gt;= 18 and product &lt;&gt; 'staff'</source>
<translation>age &gt;= 18 and product &lt;&gt; 'staff'</translation>
</message>
<message>
<source>age and amount</source>
<translation>kor és összeg</translation>
</message>
<message>
<source>all</source>
<translation>mind</translation>
</message>
<message>
<source>all ages</source>
<translation>minden kor</translation>
</message>
<message>
<source>all segments</source>
<translation>minden szegmens</translation>
</message>
<message>
<source>all values</source>
<translation>minden érték</translation>
</message>
<message>
<source>amber</source>
<translation>sárga</translation>
</message>
<message>
<source>as observed</source>
<translation>a megfigyelt</translation>
</message>
<message>
<source>at least %1</source>
<translation>legalább %1</translation>
</message>
<message>
<source>at most one bin is allowed (--max-bins)</source>
<translation>legfeljebb egy sáv megengedett (--max-bins)</translation>
</message>
<message>
<source>automatic</source>
<translation>automatikus</translation>
</message>
<message>
<source>bad</source>
<translation>rossz</translation>
</message>
<message>
<source>best split: %1</source>
<translation>legjobb felosztás: %1</translation>
</message>
<message>
<source>category</source>
<translation>kategória</translation>
</message>
<message>
<source>challenger</source>
<translation>kihívó</translation>
</message>
<message>
<source>champion</source>
<translation>bajnok</translation>
</message>
<message>
<source>changed</source>
<translation>módosítva</translation>
</message>
<message>
<source>chart</source>
<translation>diagram</translation>
</message>
<message>
<source>choose the table</source>
<translation>tábla kiválasztása</translation>
</message>
<message>
<source>comma</source>
<translation>vessző</translation>
</message>
<message>
<source>covers it</source>
<translation>fedezi</translation>
</message>
<message>
<source>crowded</source>
<translation>zsúfolt</translation>
</message>
<message>
<source>cut at %1</source>
<translation>vágás itt: %1</translation>
</message>
<message>
<source>date</source>
<translation>dátum</translation>
</message>
<message>
<source>day, month, year</source>
<translation>nap, hónap, év</translation>
</message>
<message>
<source>derived in another way</source>
<translation>másképp származtatott</translation>
</message>
<message>
<source>df</source>
<translation>df</translation>
</message>
<message>
<source>differs</source>
<translation>eltér</translation>
</message>
<message>
<source>dmy, mdy, ymd, or a pattern such as DD/MM/YYYY.</source>
<translation>dmy, mdy, ymd vagy minta, például DD/MM/YYYY.</translation>
</message>
<message>
<source>dummies</source>
<translation>dummyk</translation>
</message>
<message>
<source>enter</source>
<translation>belép</translation>
</message>
<message>
<source>every level has fewer than %1 rows, so all are pooled (--rare-rows)</source>
<translation>minden szinten kevesebb mint %1 sor van, így mind összevonódik (--rare-rows)</translation>
</message>
<message>
<source>exp(b)</source>
<translation>exp(b)</translation>
</message>
<message>
<source>falls short</source>
<translation>nem elég</translation>
</message>
<message>
<source>forced in</source>
<translation>kötelező</translation>
</message>
<message>
<source>forced out</source>
<translation>tiltott</translation>
</message>
<message>
<source>from %1</source>
<translation>legalább %1</translation>
</message>
<message>
<source>from %1 to %2</source>
<translation>%1 és %2 közötti</translation>
</message>
<message>
<source>good</source>
<translation>jó</translation>
</message>
<message>
<source>green</source>
<translation>zöld</translation>
</message>
<message>
<source>grey</source>
<translation>szürke</translation>
</message>
<message>
<source>id</source>
<translation>azonosító</translation>
</message>
<message>
<source>if equity &lt; 0 then missing else debt / equity</source>
<translation>if equity &lt; 0 then missing else debt / equity</translation>
</message>
<message>
<source>ignored</source>
<translation>mellőzött</translation>
</message>
<message>
<source>in</source>
<translation>bent</translation>
</message>
<message>
<source>in default</source>
<translation>defaultban</translation>
</message>
<message>
<source>indeterminate</source>
<translation>határozatlan</translation>
</message>
<message>
<source>it has %1 fields where %2 are expected. Look for a stray or missing separator or quote.</source>
<translation>%1 mezője van a várt %2 helyett. Keressen fölös vagy hiányzó elválasztót vagy idézőjelet.</translation>
</message>
<message>
<source>it has an unclosed quote. Close it, or double a quote that belongs to the text.</source>
<translation>lezáratlan idézőjel van benne. Zárja le, vagy kettőzze meg a szöveghez tartozó idézőjelet.</translation>
</message>
<message>
<source>it is longer than the limit of %1 bytes. It may have an unclosed quote.</source>
<translation>hosszabb a megengedett %1 bájtnál. Lehet, hogy lezáratlan idézőjel van benne.</translation>
</message>
<message>
<source>keep in the report</source>
<translation>megtartás a jelentésben</translation>
</message>
<message>
<source>kept</source>
<translation>megtartva</translation>
</message>
<message>
<source>leave out of the report</source>
<translation>kihagyás a jelentésből</translation>
</message>
<message>
<source>like %1</source>
<translation>mint %1</translation>
</message>
<message>
<source>ln L</source>
<translation>ln L</translation>
</message>
<message>
<source>lock the bins</source>
<translation>sávok zárolása</translation>
</message>
<message>
<source>mean %1, standard deviation %2</source>
<translation>átlag %1, szórás %2</translation>
</message>
<message>
<source>merge bins %1 and %2</source>
<translation>%1. és %2. sáv összevonása</translation>
</message>
<message>
<source>missing</source>
<translation>hiányzó</translation>
</message>
<message>
<source>month of age</source>
<translation>kor hónapban</translation>
</message>
<message>
<source>month, day, year</source>
<translation>hónap, nap, év</translation>
</message>
<message>
<source>move %1 to a new group</source>
<translation>%1 áthelyezése új csoportba</translation>
</message>
<message>
<source>move %1 to bin %2</source>
<translation>%1 áthelyezése: %2. sáv</translation>
</message>
<message>
<source>move cut %1 to %2</source>
<translation>%1. vágópont új helye: %2</translation>
</message>
<message>
<source>move missing or special values from bin %1 to bin %2</source>
<translation>hiányzó vagy speciális értékek áthelyezése: %1. sávból %2. sávba</translation>
</message>
<message>
<source>name bin %1 "%2"</source>
<translation>%1. sáv elnevezése: „%2”</translation>
</message>
<message>
<source>no</source>
<translation>nem</translation>
</message>
<message>
<source>no cut gives bins that differ at p ≤ %1 (--max-p)</source>
<translation>egy vágópont sem ad p ≤ %1 mellett eltérő sávokat (--max-p)</translation>
</message>
<message>
<source>no cut gives the bad rate the shape "%1" (--shape)</source>
<translation>egy vágópont sem ad „%1” alakú rosszarányt (--shape)</translation>
</message>
<message>
<source>no cut leaves %1 of the rows on each side (--min-share)</source>
<translation>egy vágópont sem hagyja meg mindkét oldalon a sorok %1 részét (--min-share)</translation>
</message>
<message>
<source>no cut leaves %1 rows on each side (--min-rows)</source>
<translation>egy vágópont sem hagy mindkét oldalon %1 sort (--min-rows)</translation>
</message>
<message>
<source>no cut leaves a good and a bad on each side</source>
<translation>egy vágópont sem hagy mindkét oldalon jót és rosszat is</translation>
</message>
<message>
<source>no limit</source>
<translation>nincs korlát</translation>
</message>
<message>
<source>no record</source>
<translation>nincs találat</translation>
</message>
<message>
<source>no row</source>
<translation>nincs sor</translation>
</message>
<message>
<source>no score gets it</source>
<translation>egy pontszám sem kapja</translation>
</message>
<message>
<source>none</source>
<translation>nincs</translation>
</message>
<message>
<source>note "%1"</source>
<translation>megjegyzés: „%1”</translation>
</message>
<message>
<source>number</source>
<translation>szám</translation>
</message>
<message>
<source>of %1</source>
<translation>%1 közül</translation>
</message>
<message>
<source>other bins</source>
<translation>más sávok</translation>
</message>
<message>
<source>other points</source>
<translation>más pontok</translation>
</message>
<message>
<source>out</source>
<translation>kint</translation>
</message>
<message>
<source>out of order</source>
<translation>sorrendhiba</translation>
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
<translation>p elhagyva</translation>
</message>
<message>
<source>p of KS</source>
<translation>KS p-értéke</translation>
</message>
<message>
<source>p of its fall</source>
<translation>Az esés p-értéke</translation>
</message>
<message>
<source>p of its rise</source>
<translation>A növekedés p-értéke</translation>
</message>
<message>
<source>p of normality</source>
<translation>Normalitás p-értéke</translation>
</message>
<message>
<source>p of the pair</source>
<translation>Páros p</translation>
</message>
<message>
<source>p, amber</source>
<translation>p, sárga</translation>
</message>
<message>
<source>p, red</source>
<translation>p, piros</translation>
</message>
<message>
<source>pipe</source>
<translation>függőleges vonal</translation>
</message>
<message>
<source>point</source>
<translation>pont</translation>
</message>
<message>
<source>pool levels under %1 loans</source>
<translation>%1 hitel alatti szintek összevonása</translation>
</message>
<message>
<source>postgresql://user@host:port/database, or odbc: and a data source's name or connection string, or the path of an SQLite file.</source>
<translation>postgresql://user@host:port/database, vagy odbc: és egy adatforrás neve vagy kapcsolati karakterlánca, vagy egy SQLite-fájl útvonala.</translation>
</message>
<message>
<source>predictor</source>
<translation>prediktor</translation>
</message>
<message>
<source>raw value</source>
<translation>nyers érték</translation>
</message>
<message>
<source>red</source>
<translation>piros</translation>
</message>
<message>
<source>refuse</source>
<translation>elutasítás</translation>
</message>
<message>
<source>remove</source>
<translation>kilép</translation>
</message>
<message>
<source>remove the override of bin %1</source>
<translation>%1. sáv felülbírálásának törlése</translation>
</message>
<message>
<source>removed</source>
<translation>eltávolítva</translation>
</message>
<message>
<source>reset to automatic bins</source>
<translation>automatikus sávok visszaállítása</translation>
</message>
<message>
<source>result</source>
<translation>eredmény</translation>
</message>
<message>
<source>same</source>
<translation>azonos</translation>
</message>
<message>
<source>sample</source>
<translation>minta</translation>
</message>
<message>
<source>semicolon</source>
<translation>pontosvessző</translation>
</message>
<message>
<source>set aside</source>
<translation>félretett</translation>
</message>
<message>
<source>set the WoE of bin %1 to %2, because: %3</source>
<translation>%1. sáv WoE-je legyen %2, indok: %3</translation>
</message>
<message>
<source>space</source>
<translation>szóköz</translation>
</message>
<message>
<source>special %1</source>
<translation>speciális: %1</translation>
</message>
<message>
<source>split at %1</source>
<translation>felosztás itt: %1</translation>
</message>
<message>
<source>split bin %1</source>
<translation>%1. sáv felosztása</translation>
</message>
<message>
<source>start</source>
<translation>kezdés</translation>
</message>
<message>
<source>tab</source>
<translation>tabulátor</translation>
</message>
<message>
<source>take missing and special values out of bin %1</source>
<translation>hiányzó és speciális értékek kivétele: %1. sáv</translation>
</message>
<message>
<source>target</source>
<translation>célváltozó</translation>
</message>
<message>
<source>test</source>
<translation>teszt</translation>
</message>
<message>
<source>text</source>
<translation>szöveg</translation>
</message>
<message>
<source>the data</source>
<translation>az adatok</translation>
</message>
<message>
<source>the other model</source>
<translation>a másik modell</translation>
</message>
<message>
<source>the rows that have a value in %1</source>
<translation>a sorok, ahol %1 ki van töltve</translation>
</message>
<message>
<source>the training sample</source>
<translation>a tanítóminta</translation>
</message>
<message>
<source>there is no place to cut</source>
<translation>nincs hol vágni</translation>
</message>
<message>
<source>these are development loans, and the PDs were set to another default rate on purpose</source>
<translation>ezek fejlesztési hitelek, és a PD-k szándékosan más default rátára lettek beállítva</translation>
</message>
<message>
<source>thin</source>
<translation>ritka</translation>
</message>
<message>
<source>to</source>
<translation>eddig</translation>
</message>
<message>
<source>unlock the bins</source>
<translation>sávok feloldása</translation>
</message>
<message>
<source>unseen</source>
<translation>ismeretlen</translation>
</message>
<message>
<source>unseen values get: %1</source>
<translation>ismeretlen értéknél: %1</translation>
</message>
<message>
<source>up to %2</source>
<translation>legfeljebb %2</translation>
</message>
<message>
<source>weight</source>
<translation>súly</translation>
</message>
<message>
<source>worst</source>
<translation>legrosszabb</translation>
</message>
<message>
<source>year of age</source>
<translation>kor évben</translation>
</message>
<message>
<source>year, month, day</source>
<translation>év, hónap, nap</translation>
</message>
<message>
<source>yes</source>
<translation>igen</translation>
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
<translation>χ² = %1, a szabadságfok %2.</translation>
</message>
<message>
<source>−2 ln L</source>
<translation>−2 ln L</translation>
</message>
<message>
<source>−2 ln L plus 2 for each term. Lower is better.</source>
<translation>−2 ln L, plusz tagonként 2. A kisebb jobb.</translation>
</message>
<message>
<source>−2 ln L plus ln(loans) for each term. Lower is better.</source>
<translation>−2 ln L, plusz tagonként ln(hitelek). A kisebb jobb.</translation>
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
