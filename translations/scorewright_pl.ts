<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl_PL" sourcelanguage="en">
<context>
<name>Scorewright</name>
<message>
<source> (IV %1 → %2)</source>
<translation> (IV %1 → %2)</translation>
</message>
<message>
<source>"%1" cannot be both bad and indeterminate.</source>
<translation>Wartość „%1” nie może być jednocześnie zła i nieokreślona.</translation>
</message>
<message>
<source>"%1" cannot be forced in. %2</source>
<translation>Nie można wymusić zmiennej „%1”. %2</translation>
</message>
<message>
<source>"%1" crosses "%2", which has no bins. It must be a predictor, and not a cross itself.</source>
<translation>„%1” krzyżuje zmienną „%2”, która nie ma kubełków. Musi ona być predyktorem i sama nie może być skrzyżowaniem.</translation>
</message>
<message>
<source>"%1" does not enter by its WoE, so its override has no effect.</source>
<translation>„%1” nie wchodzi jako WoE, więc nadpisanie nie działa.</translation>
</message>
<message>
<source>"%1" does not vary in the rows that have all the columns.</source>
<translation>„%1” nie zmienia się w wierszach, które mają wszystkie kolumny.</translation>
</message>
<message>
<source>"%1" follows from the other variables. Leave it out.</source>
<translation>„%1” wynika z pozostałych zmiennych. Pomiń ją.</translation>
</message>
<message>
<source>"%1" for "%2"</source>
<translation>„%1” zamiast „%2”</translation>
</message>
<message>
<source>"%1" has %2 levels, and dummies allow %3. Bin it first.</source>
<translation>Liczba poziomów „%1” to %2, a zmienne 0-1 dopuszczają %3. Najpierw ją skubełkuj.</translation>
</message>
<message>
<source>"%1" has %2 levels, many of them of only a few loans, and the export lists them by name. Check that none identifies a customer.</source>
<translation>„%1” ma wiele poziomów (%2), często z zaledwie kilkoma kredytami, a eksport wymienia je z nazwy. Sprawdź, czy żaden nie identyfikuje klienta.</translation>
</message>
<message>
<source>"%1" has a VIF of %2: the other variables largely explain it.</source>
<translation>„%1” ma VIF %2: pozostałe zmienne w dużej mierze ją wyjaśniają.</translation>
</message>
<message>
<source>"%1" has impossible constants, such as a lower limit above its upper one.</source>
<translation>„%1” ma nieprawidłowe stałe, np. dolny limit powyżej górnego.</translation>
</message>
<message>
<source>"%1" has no bins.</source>
<translation>„%1” nie ma kubełków.</translation>
</message>
<message>
<source>"%1" has no ordinary value in the training sample for "%2" to learn from.</source>
<translation>„%1” nie ma w próbie uczącej zwykłej wartości, na której można wyznaczyć „%2”.</translation>
</message>
<message>
<source>"%1" has only one value, so it cannot be in the model.</source>
<translation>„%1” ma tylko jedną wartość, więc nie może być w modelu.</translation>
</message>
<message>
<source>"%1" has over %2 values, too many for grades.</source>
<translation>„%1” ma ponad %2 wartości, za dużo na klasy.</translation>
</message>
<message>
<source>"%1" has over %2 values, too many for periods, segments or grades.</source>
<translation>„%1” ma ponad %2 wartości, za dużo na okresy, segmenty lub klasy.</translation>
</message>
<message>
<source>"%1" has the wrong sign: its safer bins get fewer points.</source>
<translation>„%1” ma błędny znak: jej bezpieczniejsze kubełki dostają mniej punktów.</translation>
</message>
<message>
<source>"%1" has too many levels for dummies. Code it by its WoE (--woe).</source>
<translation>„%1” ma za dużo poziomów na zmienne 0-1. Zakoduj ją przez WoE (--woe).</translation>
</message>
<message>
<source>"%1" has under two periods, so there is nothing to compare.</source>
<translation>„%1” ma mniej niż dwa okresy, więc nie ma czego porównywać.</translation>
</message>
<message>
<source>"%1" has values outside the training range of %2 to %3. Rows: %4.</source>
<translation>„%1” ma wartości spoza zakresu próby uczącej, od %2 do %3. Wiersze: %4.</translation>
</message>
<message>
<source>"%1" has values that differ from a known level only in case, and count as unseen: %2.</source>
<translation>„%1” ma wartości różniące się od znanego poziomu tylko wielkością liter, które liczą się jako nieznane: %2.</translation>
</message>
<message>
<source>"%1" has values too large for a regression. Rescale it.</source>
<translation>„%1” ma wartości zbyt duże dla regresji. Przeskaluj ją.</translation>
</message>
<message>
<source>"%1" has values unseen in training (%2). Rows: %3. %4</source>
<translation>„%1” ma wartości nieznane z próby uczącej (%2). Wiersze: %3. %4</translation>
</message>
<message>
<source>"%1" holds a control character, which PMML cannot express.</source>
<translation>„%1” zawiera znak sterujący, którego nie da się zapisać w PMML.</translation>
</message>
<message>
<source>"%1" holds categories, so it cannot be cut (--%2).</source>
<translation>„%1” zawiera kategorie, więc nie przyjmuje punktów podziału (--%2).</translation>
</message>
<message>
<source>"%1" holds categories, so it has no raw value. Use WoE or dummies.</source>
<translation>„%1” zawiera kategorie, więc nie ma surowej wartości. Użyj WoE lub zmiennych 0-1.</translation>
</message>
<message>
<source>"%1" holds categories, so it takes no cuts (--cuts).</source>
<translation>„%1” zawiera kategorie, więc nie przyjmuje punktów podziału (--cuts).</translation>
</message>
<message>
<source>"%1" in row %2</source>
<translation>„%1” w wierszu %2</translation>
</message>
<message>
<source>"%1" is a folder, not a file.</source>
<translation>„%1” to folder, a nie plik.</translation>
</message>
<message>
<source>"%1" is an input, and will not be overwritten. Choose another name for the output.</source>
<translation>„%1” jest plikiem wejściowym i nie zostanie nadpisany. Wybierz inną nazwę pliku wynikowego.</translation>
</message>
<message>
<source>"%1" is derived, so its type follows from its definition.</source>
<translation>„%1” jest zmienną pochodną, więc jej typ wynika z definicji.</translation>
</message>
<message>
<source>"%1" is derived. Choose a column of the data itself.</source>
<translation>„%1” jest zmienną pochodną. Wybierz kolumnę samych danych.</translation>
</message>
<message>
<source>"%1" is expected here.</source>
<translation>Oczekiwano tu „%1”.</translation>
</message>
<message>
<source>"%1" is forced into the model, but is not among the predictors.</source>
<translation>Zmienna „%1” jest wymuszona w modelu, ale nie ma jej wśród predyktorów.</translation>
</message>
<message>
<source>"%1" is in more than one bin.</source>
<translation>„%1” jest w więcej niż jednym kubełku.</translation>
</message>
<message>
<source>"%1" is larger than the limit of %2 bytes.</source>
<translation>„%1” przekracza limit %2 B.</translation>
</message>
<message>
<source>"%1" is locked. Unlock it to change its bins.</source>
<translation>Zmienna „%1” jest zablokowana. Odblokuj ją, aby zmienić kubełki.</translation>
</message>
<message>
<source>"%1" is never '%2', which a formula compares it with.</source>
<translation>„%1” nigdy nie ma wartości '%2', z którą porównuje ją formuła.</translation>
</message>
<message>
<source>"%1" is never '%2', which a formula compares it with. Did you mean '%3'?</source>
<translation>„%1” nigdy nie ma wartości '%2', z którą porównuje ją formuła. Czy chodziło o '%3'?</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>„%1” nie jest liczbą.</translation>
</message>
<message>
<source>"%1" is not a possible cut.</source>
<translation>„%1” nie jest możliwym punktem podziału.</translation>
</message>
<message>
<source>"%1" is not used, so no loan counts as in default. For today's book, give it as --days-past-due.</source>
<translation>Kolumna „%1” nie jest używana, więc żaden kredyt nie jest uznany za niewykonany. Dla bieżącego portfela podaj ją jako --days-past-due.</translation>
</message>
<message>
<source>"%1" is set up on another table. Choose that one, or give --%2.</source>
<translation>Analiza „%1” jest ustawiona na innej tabeli. Wybierz tamtą lub podaj --%2.</translation>
</message>
<message>
<source>"%1" is the project's data, and will not be overwritten. Choose another name.</source>
<translation>„%1” to dane projektu i nie zostaną nadpisane. Wybierz inną nazwę.</translation>
</message>
<message>
<source>"%1" is used by "%2". Change that first.</source>
<translation>Zmienna „%1” jest używana przez „%2”. Najpierw to zmień.</translation>
</message>
<message>
<source>"%1" must hold dates, or months such as 202401.</source>
<translation>„%1” musi zawierać daty lub miesiące, np. 202401.</translation>
</message>
<message>
<source>"%1" needs a lower or an upper limit, in that order. A percentile lies between 0% and 100%.</source>
<translation>„%1” wymaga dolnego lub górnego limitu, w tej kolejności. Percentyl leży między 0% a 100%.</translation>
</message>
<message>
<source>"%1" needs one column.</source>
<translation>„%1” wymaga jednej kolumny.</translation>
</message>
<message>
<source>"%1" needs two different variables.</source>
<translation>„%1” wymaga dwóch różnych zmiennych.</translation>
</message>
<message>
<source>"%1" was binned as categories, but now holds numbers. Set its type (--categories), or reset its bins.</source>
<translation>Zmienną „%1” kubełkowano jako kategorie, a teraz zawiera liczby. Ustaw jej typ (--categories) lub zresetuj kubełki.</translation>
</message>
<message>
<source>"%1" was binned as numbers, but now holds text. Set its type (--numbers), or reset its bins.</source>
<translation>Zmienną „%1” kubełkowano jako liczby, a teraz zawiera tekst. Ustaw jej typ (--numbers) lub zresetuj kubełki.</translation>
</message>
<message>
<source>"%1" was not expected. Lists take commas, and a value with spaces needs quotes.</source>
<translation>Nieoczekiwany argument „%1”. Elementy list rozdziela się przecinkami, a wartość ze spacjami wymaga cudzysłowu.</translation>
</message>
<message>
<source>"%1" would turn ordinary values into the special value %2. Give that code another number in a formula first.</source>
<translation>„%1” zamieniłaby zwykłe wartości na wartość specjalną %2. Najpierw nadaj temu kodowi inną liczbę w formule.</translation>
</message>
<message>
<source>#</source>
<translation>#</translation>
</message>
<message>
<source>%1
of loans</source>
<translation>%1
kredytów</translation>
</message>
<message>
<source>%1 (%2)</source>
<translation>%1 (%2)</translation>
</message>
<message>
<source>%1 (WoE set by hand)</source>
<translation>%1 (WoE ustawione ręcznie)</translation>
</message>
<message>
<source>%1 (champion)</source>
<translation>%1 (champion)</translation>
</message>
<message>
<source>%1 + %2 × value, or %3 for a missing one</source>
<translation>%1 + %2 × wartość lub %3 przy jej braku</translation>
</message>
<message>
<source>%1 + %2 × value, rounded; a missing or special value counts as %3</source>
<translation>%1 + %2 × wartość, po zaokrągleniu; brak lub wartość specjalna liczy się jako %3</translation>
</message>
<message>
<source>%1 Grades made: %2.</source>
<translation>%1 Utworzone klasy: %2.</translation>
</message>
<message>
<source>%1 Required for a table.</source>
<translation>%1 Wymagane dla tabeli.</translation>
</message>
<message>
<source>%1 So no loan counts as bad.</source>
<translation>%1 Żaden kredyt nie liczy się więc jako zły.</translation>
</message>
<message>
<source>%1 The overall light is %2.</source>
<translation>%1 Światło ogólne jest %2.</translation>
</message>
<message>
<source>%1 and %2 more</source>
<translation>%1 i jeszcze %2</translation>
</message>
<message>
<source>%1 bad</source>
<translation>złe: %1</translation>
</message>
<message>
<source>%1 by period</source>
<translation>%1 wg okresu</translation>
</message>
<message>
<source>%1 has a fault. %2</source>
<translation>%1 zawiera błąd. %2</translation>
</message>
<message>
<source>%1 has shifted, with a PSI of %2, which moves the mean score by %3 points.</source>
<translation>Zmienna %1 się przesunęła: PSI wynosi %2, co zmienia średnią punktację o %3 pkt.</translation>
</message>
<message>
<source>%1 has shifted, with a PSI of %2.</source>
<translation>Zmienna %1 się przesunęła: PSI wynosi %2.</translation>
</message>
<message>
<source>%1 is required. %2</source>
<translation>Należy podać %1. %2</translation>
</message>
<message>
<source>%1 more</source>
<translation>jeszcze %1</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 z %2</translation>
</message>
<message>
<source>%1 of %2 shown. Those in the model are bold.</source>
<translation>Pokazano %1 z %2. Zmienne modelu są pogrubione.</translation>
</message>
<message>
<source>%1 ranks about as well as the champion: Gini %2 against %3 (%4).</source>
<translation>%1 szereguje mniej więcej tak dobrze jak champion: Gini %2 wobec %3 (%4).</translation>
</message>
<message>
<source>%1 ranks better than the champion: Gini %2 against %3 (%4).</source>
<translation>%1 szereguje lepiej niż champion: Gini %2 wobec %3 (%4).</translation>
</message>
<message>
<source>%1 ranks worse than the champion: Gini %2 against %3 (%4).</source>
<translation>%1 szereguje gorzej niż champion: Gini %2 wobec %3 (%4).</translation>
</message>
<message>
<source>%1 rows</source>
<translation>wiersze: %1</translation>
</message>
<message>
<source>%1 rows, %2 columns</source>
<translation>wiersze: %1, kolumny: %2</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>od %1 do %2</translation>
</message>
<message>
<source>%1 with its 95% band</source>
<translation>%1 z pasmem 95%</translation>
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
<translation>%1% od</translation>
</message>
<message>
<source>%1% to</source>
<translation>%1% do</translation>
</message>
<message>
<source>%1, Bayesian</source>
<translation>%1, bayesowski</translation>
</message>
<message>
<source>%1, after</source>
<translation>%1, po</translation>
</message>
<message>
<source>%1, automatic bins</source>
<translation>%1, kubełki automatyczne</translation>
</message>
<message>
<source>%1, before</source>
<translation>%1, przed</translation>
</message>
<message>
<source>%1, by quantile</source>
<translation>%1, wg kwantyli</translation>
</message>
<message>
<source>%1, by value</source>
<translation>%1, wg wartości</translation>
</message>
<message>
<source>%1, first order</source>
<translation>%1, pierwszy rząd</translation>
</message>
<message>
<source>%1, or was cut short: it cannot be unzipped.</source>
<translation>%1 lub został ucięty: nie można go rozpakować.</translation>
</message>
<message>
<source>%1, out of time</source>
<translation>%1, out-of-time</translation>
</message>
<message>
<source>%1, second order</source>
<translation>%1, drugi rząd</translation>
</message>
<message>
<source>%1, test</source>
<translation>%1, testowa</translation>
</message>
<message>
<source>%1, tested on: %2</source>
<translation>%1, dane do testu: %2</translation>
</message>
<message>
<source>%1, train</source>
<translation>%1, ucząca</translation>
</message>
<message>
<source>%1, without outliers</source>
<translation>%1, bez odstających</translation>
</message>
<message>
<source>%1. Left out: %2.</source>
<translation>%1. Pominięto: %2.</translation>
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
<translation>%1: kredyty %2, złe %3</translation>
</message>
<message>
<source>%1: %2 rows</source>
<translation>%1 (wiersze: %2)</translation>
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
<translation>%1: Wskaż jedną z tabel lub podaj SELECT (--query). Dostępne tabele: %2.</translation>
</message>
<message>
<source>%1: The database says: %2</source>
<translation>%1: Komunikat bazy danych: %2</translation>
</message>
<message>
<source>%1: The pack is damaged, at %2. %3</source>
<translation>%1: Pakiet jest uszkodzony, plik %2. %3</translation>
</message>
<message>
<source>%1: The pack is damaged: its results do not match their checksum.</source>
<translation>%1: Pakiet jest uszkodzony: jego wyniki nie zgadzają się z sumą kontrolną.</translation>
</message>
<message>
<source>%1: The project is damaged, or was edited elsewhere: its results do not match their checksum. Restore it, or estimate it again (refit).</source>
<translation>%1: Projekt jest uszkodzony lub edytowano go poza programem: wyniki nie zgadzają się z sumą kontrolną. Przywróć go lub oszacuj ponownie (refit).</translation>
</message>
<message>
<source>%1: bads</source>
<translation>%1: złe</translation>
</message>
<message>
<source>%1: define as %2</source>
<translation>%1: zdefiniuj jako %2</translation>
</message>
<message>
<source>%1: enter as WoE</source>
<translation>%1: wprowadź jako WoE</translation>
</message>
<message>
<source>%1: enter as dummies</source>
<translation>%1: wprowadź jako zmienne 0-1</translation>
</message>
<message>
<source>%1: enter as the raw value</source>
<translation>%1: wprowadź jako surową wartość</translation>
</message>
<message>
<source>%1: exclude from the model</source>
<translation>%1: wyklucz z modelu</translation>
</message>
<message>
<source>%1: force in</source>
<translation>%1: wymuś</translation>
</message>
<message>
<source>%1: force out</source>
<translation>%1: wyklucz</translation>
</message>
<message>
<source>%1: goods</source>
<translation>%1: dobre</translation>
</message>
<message>
<source>%1: include as a candidate</source>
<translation>%1: uwzględnij jako kandydata</translation>
</message>
<message>
<source>%1: let the search decide</source>
<translation>%1: zostaw selekcji</translation>
</message>
<message>
<source>%1: points, PDs and grades</source>
<translation>%1: punkty, PD i klasy</translation>
</message>
<message>
<source>%1: remove</source>
<translation>%1: usuń</translation>
</message>
<message>
<source>%1: role %2</source>
<translation>%1: rola %2</translation>
</message>
<message>
<source>%1: rounding up to a unit of %2 widens the distribution by %3, and overstates capital. Take a smaller unit (--unit).</source>
<translation>%1: zaokrąglanie w górę do jednostki %2 poszerza rozkład o %3 i zawyża kapitał. Wybierz mniejszą jednostkę (--unit).</translation>
</message>
<message>
<source>%1: scores of the loans</source>
<translation>%1: punktacja kredytów</translation>
</message>
<message>
<source>%1: selection and coefficients</source>
<translation>%1: selekcja i współczynniki</translation>
</message>
<message>
<source>%1: the cut at %2</source>
<translation>%1: podział w punkcie %2</translation>
</message>
<message>
<source>%1: type %2</source>
<translation>%1: typ %2</translation>
</message>
<message>
<source>&amp;About Scorewright</source>
<translation>&amp;O programie Scorewright</translation>
</message>
<message>
<source>&amp;Close the project</source>
<translation>Za&amp;mknij projekt</translation>
</message>
<message>
<source>&amp;Contents</source>
<translation>Spis t&amp;reści</translation>
</message>
<message>
<source>&amp;Dark theme</source>
<translation>&amp;Ciemny motyw</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Edycja</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Plik</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>Pomo&amp;c</translation>
</message>
<message>
<source>&amp;Language</source>
<translation>&amp;Język</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Otwórz…</translation>
</message>
<message>
<source>&amp;Paste a table</source>
<translation>&amp;Wklej tabelę</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>Za&amp;kończ</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Ponów</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Zapisz</translation>
</message>
<message>
<source>&amp;This page</source>
<translation>&amp;Ta strona</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Cofnij</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Widok</translation>
</message>
<message>
<source>(estimate / standard error)², a χ² with one degree of freedom.</source>
<translation>(oszacowanie / błąd standardowy)², χ² z jednym stopniem swobody.</translation>
</message>
<message>
<source>(n − 1) r², a χ² with one degree of freedom.</source>
<translation>(n − 1) r², χ² z jednym stopniem swobody.</translation>
</message>
<message>
<source>+ − * / ^, comparisons, and, or, not, in, is missing, if … then … else …; min, max, abs, log, exp, sqrt, floor, coalesce; days, months, years, year, month, date('2024-01-31'). Text goes in 'single quotes', and a name with spaces in "double quotes".</source>
<translation>+ − * / ^, porównania, and, or, not, in, is missing, if … then … else …; min, max, abs, log, exp, sqrt, floor, coalesce; days, months, years, year, month, date('2024-01-31'). Tekst ujmuje się w 'apostrofy', a nazwę ze spacjami w "cudzysłów".</translation>
</message>
<message>
<source>--%1 is needed to apply the estimates from "%2".</source>
<translation>Do zastosowania oszacowań z „%2” potrzeba --%1.</translation>
</message>
<message>
<source>--%1 is required. %2</source>
<translation>Należy podać --%1. %2</translation>
</message>
<message>
<source>--%1 must be %2, not %3.</source>
<translation>--%1 musi być %2, a nie %3.</translation>
</message>
<message>
<source>--%1 must be a date such as 2024-01-31, not "%2".</source>
<translation>--%1 musi być datą, np. 2024-01-31, a nie „%2”.</translation>
</message>
<message>
<source>--%1 must be a number, not "%2".</source>
<translation>--%1 musi być liczbą, a nie „%2”.</translation>
</message>
<message>
<source>--%1 must be a whole number, not "%2".</source>
<translation>--%1 musi być liczbą całkowitą, a nie „%2”.</translation>
</message>
<message>
<source>--%1 must be at least %2, not %3.</source>
<translation>--%1 musi wynosić co najmniej %2, a nie %3.</translation>
</message>
<message>
<source>--%1 must be one of %2, not "%3".</source>
<translation>--%1 musi być jedną z wartości %2, a nie „%3”.</translation>
</message>
<message>
<source>--%1 must lie between %2 and %3, not %4.</source>
<translation>--%1 musi mieścić się między %2 a %3, a nie wynosić %4.</translation>
</message>
<message>
<source>--%1 needs --%2.</source>
<translation>--%1 wymaga --%2.</translation>
</message>
<message>
<source>--%1 needs one number for each of the %2 classes.</source>
<translation>--%1 wymaga po jednej liczbie dla każdej z %2 kategorii.</translation>
</message>
<message>
<source>--%1 takes %2, not "%3".</source>
<translation>--%1 przyjmuje %2, a nie „%3”.</translation>
</message>
<message>
<source>--columns must name at least two columns.</source>
<translation>--columns musi wskazywać co najmniej dwie kolumny.</translation>
</message>
<message>
<source>--combine needs a bureau score (--external).</source>
<translation>--combine wymaga punktacji biura (--external).</translation>
</message>
<message>
<source>--enter (%1) must not be above --remove (%2), or variables would enter only to leave.</source>
<translation>--enter (%1) nie może przekraczać --remove (%2), bo zmienne wchodziłyby tylko po to, by wyjść.</translation>
</message>
<message>
<source>--from must be before --to.</source>
<translation>--from musi być wcześniejsze niż --to.</translation>
</message>
<message>
<source>--grades must be from 2 to %1 different grades.</source>
<translation>--grades musi zawierać różne klasy, w liczbie od 2 do %1.</translation>
</message>
<message>
<source>--highest must be above --lowest. A higher score is always safer.</source>
<translation>--highest musi być większe niż --lowest. Wyższa punktacja zawsze oznacza mniejsze ryzyko.</translation>
</message>
<message>
<source>--levels names "%1" twice.</source>
<translation>--levels wymienia „%1” dwukrotnie.</translation>
</message>
<message>
<source>--maturity and --sales are for corporates only, and there are none.</source>
<translation>--maturity i --sales dotyczą tylko przedsiębiorstw, a takich nie ma.</translation>
</message>
<message>
<source>--prefix must be a letter, and then letters, digits or underscores.</source>
<translation>--prefix musi zaczynać się literą, po której są litery, cyfry lub podkreślenia.</translation>
</message>
<message>
<source>--table and --save need a project in place of DATA.</source>
<translation>--table i --save wymagają projektu w miejscu DATA.</translation>
</message>
<message>
<source>--unit must be above 0.</source>
<translation>--unit musi być większe od 0.</translation>
</message>
<message>
<source>1 / (1 + odds): the bad rate of those who score just the cut-off.</source>
<translation>1 / (1 + szanse): odsetek złych przy punktacji równej progowi odcięcia.</translation>
</message>
<message>
<source>1 where today's policy accepts, and 0 where it refuses.</source>
<translation>1, gdy obecna polityka akceptuje, a 0, gdy odrzuca.</translation>
</message>
<message>
<source>1,000 applications, mostly described by categories.</source>
<translation>1000 wniosków, opisanych głównie kategoriami.</translation>
</message>
<message>
<source>12,000 loans with bureau scores, history and recoveries. Every page is filled in.</source>
<translation>12 000 kredytów z punktacjami biur, historią i odzyskami. Każda strona jest wypełniona.</translation>
</message>
<message>
<source>12.5 times K.</source>
<translation>12,5 razy K.</translation>
</message>
<message>
<source>2 × AUC − 1, which is also the accuracy ratio. Chance gives 0%, and a perfect ranking 100%.</source>
<translation>2 × AUC − 1, czyli także accuracy ratio. Ranking losowy daje 0%, a idealny 100%.</translation>
</message>
<message>
<source>30,000 card holders with six months of bills and payments.</source>
<translation>30 000 posiadaczy kart z wyciągami i spłatami z sześciu miesięcy.</translation>
</message>
<message>
<source>5,910 firms with 64 financial ratios, and bankruptcy a year later.</source>
<translation>5910 firm z 64 wskaźnikami finansowymi i informacją o upadłości rok później.</translation>
</message>
<message>
<source>8% of the risk-weighted assets.</source>
<translation>8% aktywów ważonych ryzykiem.</translation>
</message>
<message>
<source>95% from</source>
<translation>95% od</translation>
</message>
<message>
<source>95% to</source>
<translation>95% do</translation>
</message>
<message>
<source>&lt; %1</source>
<translation>&lt; %1</translation>
</message>
<message>
<source>A C99 header that needs only the standard library.</source>
<translation>Nagłówek C99 wymagający tylko biblioteki standardowej.</translation>
</message>
<message>
<source>A KS above this is significant at the 5% level.</source>
<translation>Wyższe KS jest istotne na poziomie 5%.</translation>
</message>
<message>
<source>A KS of %1 does not show that the score separates goods from bads (%2).</source>
<translation>KS równe %1 nie dowodzi, że punktacja oddziela dobre od złych (%2).</translation>
</message>
<message>
<source>A PD made elsewhere, to test in place of the champion.</source>
<translation>Zewnętrzne PD, testowane zamiast championa.</translation>
</message>
<message>
<source>A PDF needs a font, and none is installed.</source>
<translation>PDF wymaga czcionki, a żadna nie jest zainstalowana.</translation>
</message>
<message>
<source>A PMML 4.4 scorecard with reason codes, the PD and the grade.</source>
<translation>Karta scoringowa PMML 4.4 z kodami powodów, PD i klasą.</translation>
</message>
<message>
<source>A PSI over this is amber.</source>
<translation>Wyższe PSI daje żółte światło.</translation>
</message>
<message>
<source>A PSI over this is red.</source>
<translation>Wyższe PSI daje czerwone światło.</translation>
</message>
<message>
<source>A WoE must lie between -20 and 20.</source>
<translation>WoE musi mieścić się między -20 a 20.</translation>
</message>
<message>
<source>A bad rate within this share of the PD is green, however significant the gap.</source>
<translation>Odsetek złych odbiegający od PD najwyżej o taką jego część daje zielone światło, bez względu na istotność różnicy.</translation>
</message>
<message>
<source>A buffer of %1</source>
<translation>Bufor %1</translation>
</message>
<message>
<source>A cap's limit is a number or a percentile such as 99%, not "%1".</source>
<translation>Limit obcięcia to liczba lub percentyl, np. 99%, a nie „%1”.</translation>
</message>
<message>
<source>A cell is longer than the limit of %1 bytes.</source>
<translation>Długość komórki przekracza limit %1 B.</translation>
</message>
<message>
<source>A cell that expects fewer defaults takes the figure of a coarser one.</source>
<translation>Komórka o mniejszej oczekiwanej liczbie defaultów przyjmuje wartość ogólniejszej.</translation>
</message>
<message>
<source>A column also gives a hazard for each term.</source>
<translation>Kolumna daje też hazard dla każdego okresu kredytowania.</translation>
</message>
<message>
<source>A column by which to give the Gini apart.</source>
<translation>Kolumna, według której Gini jest podawany osobno.</translation>
</message>
<message>
<source>A column in which higher is riskier.</source>
<translation>Kolumna, w której wyższa wartość oznacza większe ryzyko.</translation>
</message>
<message>
<source>A column in which higher is safer.</source>
<translation>Kolumna, w której wyższa wartość oznacza mniejsze ryzyko.</translation>
</message>
<message>
<source>A column of asset classes, in place of one for all.</source>
<translation>Kolumna klas aktywów zamiast jednej dla wszystkich.</translation>
</message>
<message>
<source>A column of frequencies: weight k acts as k copies of the row.</source>
<translation>Kolumna liczności: waga k działa jak k kopii wiersza.</translation>
</message>
<message>
<source>A column of train, test and out-of-time, in place of the random split.</source>
<translation>Kolumna z wartościami train, test i out-of-time, zamiast losowego podziału.</translation>
</message>
<message>
<source>A column of train, test and out-of-time. Learn on the first, and judge on the second.</source>
<translation>Kolumna z wartościami train, test i out-of-time. Uczenie na pierwszej, ocena na drugiej.</translation>
</message>
<message>
<source>A condition that rows must meet, such as 'age &gt;= 18'. Repeat it for more.</source>
<translation>Warunek, który muszą spełniać wiersze, np. 'age &gt;= 18'. Opcję można powtarzać.</translation>
</message>
<message>
<source>A cut must stay between its neighbours.</source>
<translation>Punkt podziału musi pozostać między sąsiednimi.</translation>
</message>
<message>
<source>A cycle needs at least two periods (--period).</source>
<translation>Cykl wymaga co najmniej dwóch okresów (--period).</translation>
</message>
<message>
<source>A date, or a column that names periods.</source>
<translation>Data lub kolumna z nazwami okresów.</translation>
</message>
<message>
<source>A date, or a column that names periods. By default, the project's date.</source>
<translation>Data lub kolumna z nazwami okresów. Domyślnie data projektu.</translation>
</message>
<message>
<source>A date, or a number such as 202401. It tells open loans from repaid ones.</source>
<translation>Data lub liczba, np. 202401. Pozwala odróżnić kredyty otwarte od spłaconych.</translation>
</message>
<message>
<source>A date: future loans will lie outside its range</source>
<translation>Data: przyszłe kredyty znajdą się poza jej zakresem</translation>
</message>
<message>
<source>A derived variable needs a name, with no spaces around it.</source>
<translation>Zmienna pochodna musi mieć nazwę, bez spacji na brzegach.</translation>
</message>
<message>
<source>A fall by more than this share of the initial Gini is amber.</source>
<translation>Spadek o więcej niż taką część początkowego Giniego daje żółte światło.</translation>
</message>
<message>
<source>A fall by more than this share of the initial Gini is red.</source>
<translation>Spadek o więcej niż taką część początkowego Giniego daje czerwone światło.</translation>
</message>
<message>
<source>A filter must be a condition, such as age &gt;= 18.</source>
<translation>Filtr musi być warunkiem, np. age &gt;= 18.</translation>
</message>
<message>
<source>A grade needs a name.</source>
<translation>Klasa musi mieć nazwę.</translation>
</message>
<message>
<source>A higher "%1" is riskier, but a bureau score should be higher for safer loans.</source>
<translation>Wyższa wartość „%1” oznacza większe ryzyko, a punktacja biura powinna być wyższa dla bezpieczniejszych kredytów.</translation>
</message>
<message>
<source>A higher score is safer.</source>
<translation>Wyższa punktacja oznacza mniejsze ryzyko.</translation>
</message>
<message>
<source>A line through groups, a line through the loans, or the isotonic curve.</source>
<translation>Prosta dopasowana do grup, prosta dopasowana do kredytów lub krzywa izotoniczna.</translation>
</message>
<message>
<source>A loan has missing months between rows %1 and %2. Add them, or leave that loan out.</source>
<translation>Kredytowi brakuje miesięcy między wierszami %1 i %2. Dodaj je lub pomiń ten kredyt.</translation>
</message>
<message>
<source>A loan history needs --id, --balance and --default. Without one, give --pd.</source>
<translation>Historia kredytów wymaga --id, --balance i --default. Bez historii podaj --pd.</translation>
</message>
<message>
<source>A loan over 90 days is in default, and has a PD of 1.</source>
<translation>Kredyt opóźniony ponad 90 dni jest w defaulcie i ma PD równe 1.</translation>
</message>
<message>
<source>A loan whose cell is thin takes the PD of a coarser one.</source>
<translation>Kredyt z mało licznej komórki przyjmuje PD ogólniejszej.</translation>
</message>
<message>
<source>A loan's score is exactly the sum of its points.</source>
<translation>Punktacja kredytu jest dokładnie sumą jego punktów.</translation>
</message>
<message>
<source>A loan's score is the sum of its points. A higher score is safer.</source>
<translation>Punktacja kredytu to suma jego punktów. Wyższa punktacja oznacza mniejsze ryzyko.</translation>
</message>
<message>
<source>A loss unit of %1 needs a grid too large for memory. Take at least %2 (--unit).</source>
<translation>Jednostka straty %1 wymaga siatki, która nie mieści się w pamięci. Przyjmij co najmniej %2 (--unit).</translation>
</message>
<message>
<source>A master scale needs from 1 to %1 grades.</source>
<translation>Masterskala musi mieć od 1 do %1 klas.</translation>
</message>
<message>
<source>A master scale needs the columns grade, pd_from, pd_to and pd. This table has %1.</source>
<translation>Masterskala wymaga kolumn grade, pd_from, pd_to i pd. Ta tabela ma: %1.</translation>
</message>
<message>
<source>A model is left out of the comparison. %1</source>
<translation>Jeden model pominięto w porównaniu. %1</translation>
</message>
<message>
<source>A model other than the champion.</source>
<translation>Model inny niż champion.</translation>
</message>
<message>
<source>A model pack.</source>
<translation>Pakiet modelu.</translation>
</message>
<message>
<source>A module that needs only the standard library.</source>
<translation>Moduł wymagający tylko biblioteki standardowej.</translation>
</message>
<message>
<source>A neutral WoE of 0</source>
<translation>Neutralne WoE równe 0</translation>
</message>
<message>
<source>A new variable, as 'NAME = FORMULA'. Repeat it for more.</source>
<translation>Nowa zmienna w postaci 'NAME = FORMULA'. Opcję można powtarzać.</translation>
</message>
<message>
<source>A number, or a percentile of the training sample such as 99%.</source>
<translation>Liczba lub percentyl próby uczącej, np. 99%.</translation>
</message>
<message>
<source>A point or a comma.</source>
<translation>Kropka lub przecinek.</translation>
</message>
<message>
<source>A positive slope moves a loan towards the worse classes.</source>
<translation>Dodatnie nachylenie przesuwa kredyt ku gorszym kategoriom.</translation>
</message>
<message>
<source>A project file or a model pack.</source>
<translation>Plik projektu lub pakiet modelu.</translation>
</message>
<message>
<source>A project file or a model pack. With --score or --pd, a table will do.</source>
<translation>Plik projektu lub pakiet modelu. Z --score lub --pd wystarczy tabela.</translation>
</message>
<message>
<source>A project file.</source>
<translation>Plik projektu.</translation>
</message>
<message>
<source>A red light also needs a p-value under this.</source>
<translation>Czerwone światło wymaga też wartości p niższej od tej.</translation>
</message>
<message>
<source>A row for which the condition is missing is left out too. Select a filter below to change it.</source>
<translation>Wiersz, dla którego warunek daje brak, też jest pomijany. Zaznacz filtr poniżej, aby go zmienić.</translation>
</message>
<message>
<source>A score at or above it is accepted. In a project, it adds the decision to scores and exports.</source>
<translation>Punktacja równa progowi lub wyższa jest akceptowana. W projekcie dodaje decyzję do wyników scoringu i eksportów.</translation>
</message>
<message>
<source>A score at or above the cut-off is accepted. Until you set one, it stands where KS peaks.</source>
<translation>Punktacja równa progowi odcięcia lub wyższa jest akceptowana. Dopóki go nie ustawisz, leży w maksimum KS.</translation>
</message>
<message>
<source>A score made elsewhere, to test in place of the champion. Higher is safer.</source>
<translation>Zewnętrzna punktacja, testowana zamiast championa. Wyższa oznacza mniejsze ryzyko.</translation>
</message>
<message>
<source>A score or any variable.</source>
<translation>Punktacja lub dowolna zmienna.</translation>
</message>
<message>
<source>A segment with fewer cases takes the figure of all segments.</source>
<translation>Segment o mniejszej liczbie przypadków przyjmuje wartość dla wszystkich segmentów.</translation>
</message>
<message>
<source>A setting names a table that the project does not have.</source>
<translation>Ustawienie wskazuje tabelę, której nie ma w projekcie.</translation>
</message>
<message>
<source>A share of variation explained, which cannot reach 1.</source>
<translation>Udział wyjaśnionej zmienności, który nie może osiągnąć 1.</translation>
</message>
<message>
<source>A simulated retail book</source>
<translation>Symulowany portfel detaliczny</translation>
</message>
<message>
<source>A small p says that a move is more common than the next shorter one.</source>
<translation>Małe p oznacza, że przejście jest częstsze niż krótsze o jedną klasę.</translation>
</message>
<message>
<source>A small p says that the PD is too low. The correlated test assumes an asset correlation of %1.</source>
<translation>Małe p oznacza, że PD jest za niskie. Test z korelacją zakłada korelację aktywów %1.</translation>
</message>
<message>
<source>A small value says that the PDs miss the observed rates in some group.</source>
<translation>Mała wartość oznacza, że w którejś grupie PD odbiegają od obserwowanych stóp.</translation>
</message>
<message>
<source>A table for "run %1", in place of --%2. Its columns are by default those of the same names.</source>
<translation>Tabela dla "run %1", zamiast --%2. Domyślnie używane są jej kolumny o tych samych nazwach.</translation>
</message>
<message>
<source>A table of grade, pd_from, pd_to and pd to map the scores onto, or example:master-scale.</source>
<translation>Tabela z kolumnami grade, pd_from, pd_to i pd, na którą mapuje się punktację, lub example:master-scale.</translation>
</message>
<message>
<source>A table of loans, which needs --target; or example:taiwan, example:german, example:polish or example:retail.</source>
<translation>Tabela kredytów, która wymaga --target; albo example:taiwan, example:german, example:polish lub example:retail.</translation>
</message>
<message>
<source>A table's name, or SELECT … ORDER BY id</source>
<translation>Nazwa tabeli lub SELECT … ORDER BY id</translation>
</message>
<message>
<source>A table, or a project with its scores, PDs and grades.</source>
<translation>Tabela albo projekt z punktacją, PD i klasami.</translation>
</message>
<message>
<source>A value is expected here.</source>
<translation>Oczekiwano tu wartości.</translation>
</message>
<message>
<source>A variable can have at most %1 special values.</source>
<translation>Liczba wartości specjalnych zmiennej nie może przekraczać %1.</translation>
</message>
<message>
<source>A variable enters if its p-value is below this.</source>
<translation>Zmienna wchodzi, jeśli jej wartość p jest niższa.</translation>
</message>
<message>
<source>A variable is marked if more borrowers change its bin in a year.</source>
<translation>Zmienna jest oznaczana, jeśli więcej kredytobiorców zmienia jej kubełek w ciągu roku.</translation>
</message>
<message>
<source>A variable leaves if its p-value is above this.</source>
<translation>Zmienna wychodzi, jeśli jej wartość p jest wyższa.</translation>
</message>
<message>
<source>A variable that correlates more with one in the model is refused.</source>
<translation>Zmienna silniej skorelowana z którąś w modelu jest odrzucana.</translation>
</message>
<message>
<source>AIC</source>
<translation>AIC</translation>
</message>
<message>
<source>AIC and BIC</source>
<translation>AIC i BIC</translation>
</message>
<message>
<source>ANOVA F</source>
<translation>F ANOVA</translation>
</message>
<message>
<source>AUC</source>
<translation>AUC</translation>
</message>
<message>
<source>AUC of the grades</source>
<translation>AUC klas</translation>
</message>
<message>
<source>About Scorewright</source>
<translation>O programie Scorewright</translation>
</message>
<message>
<source>Acceleration</source>
<translation>Przyspieszenie</translation>
</message>
<message>
<source>Accept up to</source>
<translation>Akceptuj do</translation>
</message>
<message>
<source>Accept where the own PD is %1 and the bureau score is %2</source>
<translation>Akceptuj, gdy własne PD: %1, a punktacja biura: %2</translation>
</message>
<message>
<source>Acceptance</source>
<translation>Akceptacja</translation>
</message>
<message>
<source>Acceptance, risk and profit at each cut-off, against today's policy.</source>
<translation>Akceptacja, ryzyko i zysk przy każdym progu odcięcia, wobec obecnej polityki.</translation>
</message>
<message>
<source>Accepted</source>
<translation>Zaakceptowane</translation>
</message>
<message>
<source>Accepted bads, as a share of all applicants.</source>
<translation>Zaakceptowane złe jako udział wszystkich wnioskodawców.</translation>
</message>
<message>
<source>Accepted by both</source>
<translation>Akceptowani w obu</translation>
</message>
<message>
<source>Accepted by hand</source>
<translation>Akceptowane ręcznie</translation>
</message>
<message>
<source>Accepted goods and refused bads, as a share of all loans.</source>
<translation>Zaakceptowane dobre i odrzucone złe jako udział wszystkich kredytów.</translation>
</message>
<message>
<source>Action</source>
<translation>Działanie</translation>
</message>
<message>
<source>Add A_x_B, from A:B, with a level for each pair of their bins.</source>
<translation>Dodaj A_x_B na podstawie A:B, z poziomem dla każdej pary ich kubełków.</translation>
</message>
<message>
<source>Add COLUMN_capped, from COLUMN:LOW:HIGH. A limit is a number, a percentile such as 99%, or empty.</source>
<translation>Dodaj COLUMN_capped na podstawie COLUMN:LOW:HIGH. Limit to liczba, percentyl (np. 99%) lub pusta wartość.</translation>
</message>
<message>
<source>Add COLUMN_rank, the percentile rank in the training sample.</source>
<translation>Dodaj COLUMN_rank, rangę percentylową w próbie uczącej.</translation>
</message>
<message>
<source>Add COLUMN_sigmoid, the logistic function of the standardised value.</source>
<translation>Dodaj COLUMN_sigmoid, funkcję logistyczną wartości standaryzowanej.</translation>
</message>
<message>
<source>Add a boundary in the selected grade, or in the largest (S)</source>
<translation>Dodaj granicę w zaznaczonej lub największej klasie (S)</translation>
</message>
<message>
<source>Add a grade</source>
<translation>Dodaj klasę</translation>
</message>
<message>
<source>Add all squares and products.</source>
<translation>Dodaj wszystkie kwadraty i iloczyny.</translation>
</message>
<message>
<source>Add points_NAME for each variable in the model.</source>
<translation>Dodaj points_NAME dla każdej zmiennej modelu.</translation>
</message>
<message>
<source>Add the filter</source>
<translation>Dodaj filtr</translation>
</message>
<message>
<source>Add the variable</source>
<translation>Dodaj zmienną</translation>
</message>
<message>
<source>Add woe_NAME for each variable in the model.</source>
<translation>Dodaj woe_NAME dla każdej zmiennej modelu.</translation>
</message>
<message>
<source>Address</source>
<translation>Adres</translation>
</message>
<message>
<source>Adds combined_pd and combined_decision to scores and exports, which then need the bureau score.</source>
<translation>Dodaje combined_pd i combined_decision do wyników scoringu i eksportów, które wymagają wtedy punktacji biura.</translation>
</message>
<message>
<source>Adds the capital from each segment's long-run default rate, with no ratings.</source>
<translation>Dodaje kapitał liczony z długoterminowej stopy defaultu każdego segmentu, bez ratingów.</translation>
</message>
<message>
<source>Age in months</source>
<translation>Wiek w miesiącach</translation>
</message>
<message>
<source>All</source>
<translation>Wszystkie</translation>
</message>
<message>
<source>All figures are for each applicant, whether accepted or not.</source>
<translation>Wszystkie wartości są podane na wnioskodawcę, niezależnie od akceptacji.</translation>
</message>
<message>
<source>All figures are for each applicant, whether accepted or not. C loses %1 more than D for the same profit, which cross-selling must earn.</source>
<translation>Wszystkie wartości są podane na wnioskodawcę, niezależnie od akceptacji. C traci o %1 więcej niż D przy tym samym zysku, co musi odrobić cross-selling.</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Wszystkie pliki (*)</translation>
</message>
<message>
<source>All rows</source>
<translation>Wszystkie wiersze</translation>
</message>
<message>
<source>All samples</source>
<translation>Wszystkie próby</translation>
</message>
<message>
<source>Allow wrong signs</source>
<translation>Dopuść błędne znaki</translation>
</message>
<message>
<source>Also fit each link in each order, by maximum likelihood.</source>
<translation>Dopasuj też każdą funkcję wiążącą w każdym rzędzie, metodą największej wiarygodności.</translation>
</message>
<message>
<source>Also missing</source>
<translation>Inne braki</translation>
</message>
<message>
<source>Also write the result to a .html, .pdf, .xlsx, .json or .txt file.</source>
<translation>Zapisz wynik także do pliku .html, .pdf, .xlsx, .json lub .txt.</translation>
</message>
<message>
<source>Amount</source>
<translation>Kwota</translation>
</message>
<message>
<source>Amount cuts</source>
<translation>Podziały kwoty</translation>
</message>
<message>
<source>Amounts by class</source>
<translation>Kwoty wg kategorii</translation>
</message>
<message>
<source>An amber light also needs a p-value under this.</source>
<translation>Żółte światło wymaga też wartości p niższej od tej.</translation>
</message>
<message>
<source>An empty field is a missing value.</source>
<translation>Puste pole oznacza brak wartości.</translation>
</message>
<message>
<source>An end of the Gini's 95% interval by the bias-corrected and accelerated bootstrap.</source>
<translation>Kraniec przedziału 95% Giniego z bootstrapu z korektą obciążenia i przyspieszeniem (BCa).</translation>
</message>
<message>
<source>An identifier: nearly every row has a value of its own</source>
<translation>Identyfikator: prawie każdy wiersz ma własną wartość</translation>
</message>
<message>
<source>An internal fault stopped the work: %1</source>
<translation>Błąd wewnętrzny przerwał pracę: %1</translation>
</message>
<message>
<source>An object has more than the limit of %1 keys.</source>
<translation>Liczba kluczy obiektu przekracza limit %1.</translation>
</message>
<message>
<source>An operator is expected here.</source>
<translation>Oczekiwano tu operatora.</translation>
</message>
<message>
<source>An ordered outcome needs from 2 to %1 classes, not %2.</source>
<translation>Liczba kategorii wyniku porządkowego musi wynosić od 2 do %1, a nie %2.</translation>
</message>
<message>
<source>An out-of-time sample needs a date column (--date).</source>
<translation>Próba out-of-time wymaga kolumny daty (--date).</translation>
</message>
<message>
<source>Analyses</source>
<translation>Analizy</translation>
</message>
<message>
<source>Analysis: %1</source>
<translation>Analiza: %1</translation>
</message>
<message>
<source>Another file…</source>
<translation>Inny plik…</translation>
</message>
<message>
<source>Another model of the project, to test against the champion. Of two, the other is taken.</source>
<translation>Inny model projektu, do porównania z championem. Gdy są dwa, brany jest drugi.</translation>
</message>
<message>
<source>Another outcome or weight is only for other loans, and without --folds.</source>
<translation>Inny wynik lub wagę można podać tylko dla innych kredytów i bez --folds.</translation>
</message>
<message>
<source>Another score or PD of the same kind, for the paired test.</source>
<translation>Inna punktacja lub PD tego samego rodzaju, do testu dla par.</translation>
</message>
<message>
<source>Another table, in place of the project's own.</source>
<translation>Inna tabela zamiast tabeli projektu.</translation>
</message>
<message>
<source>Another.</source>
<translation>Drugi taki plik.</translation>
</message>
<message>
<source>Any PDs against outcomes, for each grade and overall, with the ECB's tests.</source>
<translation>Dowolne PD wobec realizacji, dla każdej klasy i łącznie, z testami EBC.</translation>
</message>
<message>
<source>Applicant</source>
<translation>Wnioskodawca</translation>
</message>
<message>
<source>Applicant's points</source>
<translation>Punkty wnioskodawcy</translation>
</message>
<message>
<source>Applicant's score</source>
<translation>Punktacja wnioskodawcy</translation>
</message>
<message>
<source>Applicants</source>
<translation>Wnioskodawcy</translation>
</message>
<message>
<source>Applicants who break even at each margin</source>
<translation>Wnioskodawcy osiągający próg rentowności przy danej marży</translation>
</message>
<message>
<source>Apply</source>
<translation>Zastosuj</translation>
</message>
<message>
<source>Apply the change</source>
<translation>Zastosuj zmianę</translation>
</message>
<message>
<source>Ascending</source>
<translation>Rosnący</translation>
</message>
<message>
<source>Asking the database</source>
<translation>Odpytywanie bazy danych</translation>
</message>
<message>
<source>Asset class</source>
<translation>Klasa aktywów</translation>
</message>
<message>
<source>Asset correlation</source>
<translation>Korelacja aktywów</translation>
</message>
<message>
<source>Assets</source>
<translation>Aktywa</translation>
</message>
<message>
<source>Association</source>
<translation>Zależności</translation>
</message>
<message>
<source>At a confidence of %1</source>
<translation>Przy ufności %1</translation>
</message>
<message>
<source>At character %1 (%2): %3</source>
<translation>Przy znaku %1 (%2): %3</translation>
</message>
<message>
<source>At its end: %1</source>
<translation>Na końcu: %1</translation>
</message>
<message>
<source>At least two columns of numbers.</source>
<translation>Co najmniej dwie kolumny liczbowe.</translation>
</message>
<message>
<source>At least two columns, of any types.</source>
<translation>Co najmniej dwie kolumny dowolnego typu.</translation>
</message>
<message>
<source>At the end</source>
<translation>Na końcu</translation>
</message>
<message>
<source>At the mean PD</source>
<translation>Przy średnim PD</translation>
</message>
<message>
<source>At the mean PD, the portfolio is too small for this confidence.</source>
<translation>Przy średnim PD portfel jest za mały na ten poziom ufności.</translation>
</message>
<message>
<source>At the mean margin of %1. Refusing gives up the margin on what would have come back.</source>
<translation>Przy średniej marży %1. Odmowa oznacza utratę marży od kwoty, która zostałaby spłacona.</translation>
</message>
<message>
<source>At the start</source>
<translation>Na początku</translation>
</message>
<message>
<source>Author</source>
<translation>Autor</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatyczny</translation>
</message>
<message>
<source>Automatic bins</source>
<translation>Kubełki automatyczne</translation>
</message>
<message>
<source>Autosave failed, so save your work yourself. %1</source>
<translation>Autozapis się nie powiódł, więc zapisz pracę samodzielnie. %1</translation>
</message>
<message>
<source>BIC</source>
<translation>BIC</translation>
</message>
<message>
<source>Back to the recoveries</source>
<translation>Wróć do odzysków</translation>
</message>
<message>
<source>Backtest of PDs</source>
<translation>Backtest PD</translation>
</message>
<message>
<source>Backward</source>
<translation>Wsteczna</translation>
</message>
<message>
<source>Bad over (days)</source>
<translation>Zły powyżej (dni)</translation>
</message>
<message>
<source>Bad rate</source>
<translation>Odsetek złych</translation>
</message>
<message>
<source>Bad rate against PD</source>
<translation>Odsetek złych wobec PD</translation>
</message>
<message>
<source>Bad rate and PD</source>
<translation>Odsetek złych i PD</translation>
</message>
<message>
<source>Bad rate by own PD and bureau score</source>
<translation>Odsetek złych wg własnego PD i punktacji biura</translation>
</message>
<message>
<source>Bad rate by own PD and bureau score, with the accepted cells framed</source>
<translation>Odsetek złych wg własnego PD i punktacji biura; akceptowane komórki są w ramce</translation>
</message>
<message>
<source>Bad rate by sample</source>
<translation>Odsetek złych wg próby</translation>
</message>
<message>
<source>Bad rate of each bin</source>
<translation>Odsetek złych każdego kubełka</translation>
</message>
<message>
<source>Bad rate of the accepted</source>
<translation>Odsetek złych wśród zaakceptowanych</translation>
</message>
<message>
<source>Bad rate over the mean</source>
<translation>Odsetek złych do średniej</translation>
</message>
<message>
<source>Bad rate so far</source>
<translation>Odsetek złych skum.</translation>
</message>
<message>
<source>Bad rate with a record</source>
<translation>Odsetek złych z danymi</translation>
</message>
<message>
<source>Bad rate without</source>
<translation>Odsetek złych bez danych</translation>
</message>
<message>
<source>Bad rate, with its 95% interval</source>
<translation>Odsetek złych z przedziałem 95%</translation>
</message>
<message>
<source>Bad values</source>
<translation>Wartości złych</translation>
</message>
<message>
<source>Bads</source>
<translation>Złe</translation>
</message>
<message>
<source>Bads as a share of goods and bads.</source>
<translation>Udział złych w sumie dobrych i złych.</translation>
</message>
<message>
<source>Bads caught</source>
<translation>Wychwycone złe</translation>
</message>
<message>
<source>Bads so far</source>
<translation>Złe skum.</translation>
</message>
<message>
<source>Balance</source>
<translation>Saldo</translation>
</message>
<message>
<source>Bandwidth of downgrades</source>
<translation>Szerokość pasma pogorszeń</translation>
</message>
<message>
<source>Bandwidth of upgrades</source>
<translation>Szerokość pasma polepszeń</translation>
</message>
<message>
<source>Base odds</source>
<translation>Szanse bazowe</translation>
</message>
<message>
<source>Base rate</source>
<translation>Stopa bazowa</translation>
</message>
<message>
<source>Base score</source>
<translation>Punktacja bazowa</translation>
</message>
<message>
<source>Basel II multiplies by 1.06. Basel III has higher floors of the PD.</source>
<translation>Bazylea II mnoży przez 1,06. Bazylea III ma wyższe dolne limity PD.</translation>
</message>
<message>
<source>Bayes</source>
<translation>Bayesowskie</translation>
</message>
<message>
<source>Bayesian sampling</source>
<translation>Próbkowanie bayesowskie</translation>
</message>
<message>
<source>Bayesian sampling needs weights that are whole numbers, and at most %1 loans. Use maximum likelihood instead.</source>
<translation>Próbkowanie bayesowskie wymaga wag całkowitych i najwyżej %1 kredytów. Użyj metody największej wiarygodności.</translation>
</message>
<message>
<source>Before</source>
<translation>Przed</translation>
</message>
<message>
<source>Below</source>
<translation>Poniżej</translation>
</message>
<message>
<source>Best cut-off</source>
<translation>Najlepszy próg</translation>
</message>
<message>
<source>Bias</source>
<translation>Obciążenie</translation>
</message>
<message>
<source>Bin</source>
<translation>Kubełek</translation>
</message>
<message>
<source>Bin %1</source>
<translation>Kubełek %1</translation>
</message>
<message>
<source>Bin %1 has its WoE set by hand to %2: %3</source>
<translation>Kubełek %1 ma WoE ustawione ręcznie na %2: %3</translation>
</message>
<message>
<source>Bin %1 has no bads. The zero is taken as 1 in its WoE and IV.</source>
<translation>Kubełek %1 nie ma złych. W jego WoE i IV zero zastąpiono jedynką.</translation>
</message>
<message>
<source>Bin %1 has no goods. The zero is taken as 1 in its WoE and IV.</source>
<translation>Kubełek %1 nie ma dobrych. W jego WoE i IV zero zastąpiono jedynką.</translation>
</message>
<message>
<source>Bin %1 has no training rows, and gets a WoE of 0.</source>
<translation>Kubełek %1 nie ma wierszy uczących i dostaje WoE równe 0.</translation>
</message>
<message>
<source>Bin %1 has too few rows (%2) for a WoE of its own, and gets 0.</source>
<translation>Kubełek %1 ma za mało wierszy (%2) na własne WoE i dostaje 0.</translation>
</message>
<message>
<source>Bin %1 is empty in the sample "%2". The PSI takes it to hold one loan.</source>
<translation>Kubełek %1 jest pusty w próbie „%2”. PSI przyjmuje, że zawiera jeden kredyt.</translation>
</message>
<message>
<source>Bin %1 is thin: it holds %2 of the rows.</source>
<translation>Kubełek %1 jest mało liczny: zawiera %2 wierszy.</translation>
</message>
<message>
<source>Bin each predictor automatically, and use its WoE.</source>
<translation>Kubełkuj każdy predyktor automatycznie i użyj jego WoE.</translation>
</message>
<message>
<source>Bin plot</source>
<translation>Wykres kubełków</translation>
</message>
<message>
<source>Bin table</source>
<translation>Tabela kubełków</translation>
</message>
<message>
<source>Bin them, and take their WoE</source>
<translation>Kubełkuj je i użyj WoE</translation>
</message>
<message>
<source>Binning</source>
<translation>Kubełkowanie</translation>
</message>
<message>
<source>Binning of %1</source>
<translation>Kubełkowanie: %1</translation>
</message>
<message>
<source>Binomial p</source>
<translation>p dwumianowe</translation>
</message>
<message>
<source>Bins</source>
<translation>Kubełki</translation>
</message>
<message>
<source>Bins %1 and %2 swap their order in the sample "%3".</source>
<translation>Kubełki %1 i %2 zamieniają się kolejnością w próbie „%3”.</translation>
</message>
<message>
<source>Bins and points</source>
<translation>Kubełki i punkty</translation>
</message>
<message>
<source>Bins by period</source>
<translation>Kubełki wg okresu</translation>
</message>
<message>
<source>Bins by sample</source>
<translation>Kubełki wg próby</translation>
</message>
<message>
<source>Bins locked</source>
<translation>Kubełki zablokowane</translation>
</message>
<message>
<source>Bins made or fixed by hand</source>
<translation>Kubełki utworzone lub utrwalone ręcznie</translation>
</message>
<message>
<source>Bins of %1</source>
<translation>Kubełki: %1</translation>
</message>
<message>
<source>Bins of %1 by sample</source>
<translation>Kubełki %1 wg próby</translation>
</message>
<message>
<source>Bins of rejected variables</source>
<translation>Kubełki odrzuconych zmiennych</translation>
</message>
<message>
<source>Bins. WoE is ln(share of goods / share of bads), and IV is the sum of (share of goods − share of bads) × WoE. A range includes its lower end and excludes its upper one. Automatic bins have the greatest IV that the candidate cuts and the constraints allow. Bins and coefficients are learnt on the training sample alone.</source>
<translation>Kubełki. WoE to ln(udział dobrych / udział złych), a IV to suma (udział dobrych − udział złych) × WoE. Zakres obejmuje dolny kraniec i nie obejmuje górnego. Kubełki automatyczne mają największe IV, na jakie pozwalają kandydujące punkty podziału i ograniczenia. Kubełki i współczynniki wyznacza się wyłącznie na próbie uczącej.</translation>
</message>
<message>
<source>Bootstrap distribution of the hazard</source>
<translation>Bootstrapowy rozkład hazardu</translation>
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
<translation>ID kredytobiorcy</translation>
</message>
<message>
<source>Boundaries</source>
<translation>Granice</translation>
</message>
<message>
<source>Boundaries set by hand</source>
<translation>Granice ustawione ręcznie</translation>
</message>
<message>
<source>Brier score</source>
<translation>Wskaźnik Briera</translation>
</message>
<message>
<source>Bucket</source>
<translation>Koszyk</translation>
</message>
<message>
<source>Buffer</source>
<translation>Bufor</translation>
</message>
<message>
<source>Bureau cut-off</source>
<translation>Próg biura</translation>
</message>
<message>
<source>Bureau cuts</source>
<translation>Podziały biura</translation>
</message>
<message>
<source>Bureau score</source>
<translation>Punktacja biura</translation>
</message>
<message>
<source>Bureau scores</source>
<translation>Punktacje biur</translation>
</message>
<message>
<source>Bureau scores that mean no record, such as -999.</source>
<translation>Punktacje biura oznaczające brak wpisu, np. -999.</translation>
</message>
<message>
<source>Bureau scores to compare</source>
<translation>Punktacje biur do porównania</translation>
</message>
<message>
<source>Bureaus compared</source>
<translation>Porównanie biur</translation>
</message>
<message>
<source>By %1</source>
<translation>Wg: %1</translation>
</message>
<message>
<source>By %1 the VaR is more than the whole book can lose, so that method does not suit it.</source>
<translation>Według metody %1 VaR przekracza możliwą stratę całego portfela, więc ta metoda do niego nie pasuje.</translation>
</message>
<message>
<source>By a score at given odds, or over a range of scores.</source>
<translation>Według punktacji przy danych szansach lub według zakresu punktacji.</translation>
</message>
<message>
<source>By days past due</source>
<translation>Wg dni opóźnienia</translation>
</message>
<message>
<source>By decision and class</source>
<translation>Wg decyzji i kategorii</translation>
</message>
<message>
<source>By default the project's, or else the mean of the periods' default rates.</source>
<translation>Domyślnie z projektu, a w przeciwnym razie średnia stóp niewykonania z okresów.</translation>
</message>
<message>
<source>By default they follow from the days past due.</source>
<translation>Domyślnie wynikają z dni opóźnienia.</translation>
</message>
<message>
<source>By default, a column of numbers ascends from best to worst.</source>
<translation>Domyślnie kolumna liczbowa rośnie od najlepszej do najgorszej.</translation>
</message>
<message>
<source>By default, the square of the figure itself.</source>
<translation>Domyślnie kwadrat samej wartości.</translation>
</message>
<message>
<source>By logit</source>
<translation>Logitem</translation>
</message>
<message>
<source>By matrix</source>
<translation>Macierzą</translation>
</message>
<message>
<source>By period, as shares of the exposure</source>
<translation>Wg okresu, jako udziały ekspozycji</translation>
</message>
<message>
<source>By segment</source>
<translation>Wg segmentu</translation>
</message>
<message>
<source>By segment and days past due</source>
<translation>Wg segmentu i dni opóźnienia</translation>
</message>
<message>
<source>By value</source>
<translation>Wg wartości</translation>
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
<translation>CAP modeli</translation>
</message>
<message>
<source>CAP of the variable</source>
<translation>CAP zmiennej</translation>
</message>
<message>
<source>CAP, ROC, Lift and KS of any score or PD, with DeLong's interval.</source>
<translation>CAP, ROC, Lift i KS dowolnej punktacji lub PD, z przedziałem DeLonga.</translation>
</message>
<message>
<source>CSV (*.csv)</source>
<translation>CSV (*.csv)</translation>
</message>
<message>
<source>Calendar month</source>
<translation>Miesiąc kalendarzowy</translation>
</message>
<message>
<source>Calibrate on</source>
<translation>Próba kalibracji</translation>
</message>
<message>
<source>Calibrate on: %1</source>
<translation>Próba kalibracji: %1</translation>
</message>
<message>
<source>Calibrate to %1</source>
<translation>Kalibruj do %1</translation>
</message>
<message>
<source>Calibrated PD</source>
<translation>Skalibrowane PD</translation>
</message>
<message>
<source>Calibrated on: %1.</source>
<translation>Próba kalibracji: %1.</translation>
</message>
<message>
<source>Calibration</source>
<translation>Kalibracja</translation>
</message>
<message>
<source>Calibration data: %1</source>
<translation>Dane do kalibracji: %1</translation>
</message>
<message>
<source>Calibration needs loans with outcomes, and their PDs.</source>
<translation>Kalibracja wymaga kredytów z wynikami oraz ich PD.</translation>
</message>
<message>
<source>Calibration. The fitted log-odds are shifted to the central tendency. The margin of conservatism and the floor apply last. A grade's PD is the mean PD of its loans in the calibration sample, unless the bank's own scale fixes it. A score on a boundary has the better grade.</source>
<translation>Kalibracja. Dopasowany logarytm szans przesuwa się do tendencji centralnej. Margines ostrożności i dolny limit stosuje się na końcu. PD klasy to średnie PD jej kredytów w próbie kalibracji, chyba że wyznacza je własna skala banku. Punktacja na granicy należy do lepszej klasy.</translation>
</message>
<message>
<source>Cancel</source>
<translation>Anuluj</translation>
</message>
<message>
<source>Candidates</source>
<translation>Kandydaci</translation>
</message>
<message>
<source>Candidates: %1. Groups: %2.</source>
<translation>Kandydaci: %1. Grupy: %2.</translation>
</message>
<message>
<source>Cannot read "%1": %2.</source>
<translation>Nie można odczytać „%1”: %2.</translation>
</message>
<message>
<source>Cannot write "%1": %2.</source>
<translation>Nie można zapisać „%1”: %2.</translation>
</message>
<message>
<source>Cap</source>
<translation>Obcięcie</translation>
</message>
<message>
<source>Capital</source>
<translation>Kapitał</translation>
</message>
<message>
<source>Capital through the cycle</source>
<translation>Kapitał w cyklu</translation>
</message>
<message>
<source>Cases</source>
<translation>Przypadki</translation>
</message>
<message>
<source>Cases that still owe something and lack some months, which count as months with no payment: %1. Leave out those that are still being collected.</source>
<translation>Przypadki z pozostałym długiem i brakującymi miesiącami, które liczy się jako miesiące bez wpłaty: %1. Pomiń te, których windykacja nadal trwa.</translation>
</message>
<message>
<source>Categories</source>
<translation>Kategorie</translation>
</message>
<message>
<source>Cell</source>
<translation>Komórka</translation>
</message>
<message>
<source>Cell %1</source>
<translation>Komórka %1</translation>
</message>
<message>
<source>Cells of the matrix that are refused whatever their risk.</source>
<translation>Komórki macierzy odrzucane bez względu na ryzyko.</translation>
</message>
<message>
<source>Cells of the matrix, on the training sample</source>
<translation>Komórki macierzy na próbie uczącej</translation>
</message>
<message>
<source>Cells of the matrix, such as 2:3 for the second PD band and the third bureau band. No record is band 0.</source>
<translation>Komórki macierzy, np. 2:3 dla drugiego przedziału PD i trzeciego przedziału biura. Brak danych to przedział 0.</translation>
</message>
<message>
<source>Cells with no bads: %1. The matrix takes them to have no risk, so choose wider bands or the logit.</source>
<translation>Komórki bez złych: %1. Macierz uznaje je za wolne od ryzyka, więc użyj szerszych przedziałów lub logitu.</translation>
</message>
<message>
<source>Censored and cohort rates from dates, their series, and vintage curves.</source>
<translation>Stopy cenzurowane i kohortowe z dat, ich szeregi oraz krzywe vintage.</translation>
</message>
<message>
<source>Censored rate</source>
<translation>Stopa cenzurowana</translation>
</message>
<message>
<source>Central tendency</source>
<translation>Tendencja centralna</translation>
</message>
<message>
<source>Central tendency: %1, from the default rates of %2 to %3</source>
<translation>Tendencja centralna: %1, ze stóp defaultu od %2 do %3</translation>
</message>
<message>
<source>Chain %1</source>
<translation>Łańcuch %1</translation>
</message>
<message>
<source>Chains</source>
<translation>Łańcuchy</translation>
</message>
<message>
<source>Challenger</source>
<translation>Challenger</translation>
</message>
<message>
<source>Challenger's Gini</source>
<translation>Gini challengera</translation>
</message>
<message>
<source>Challenger's profit AUC</source>
<translation>AUC zysku challengera</translation>
</message>
<message>
<source>Chance</source>
<translation>Prawdopodobieństwo</translation>
</message>
<message>
<source>Chance of a greater loss</source>
<translation>Prawdopodobieństwo większej straty</translation>
</message>
<message>
<source>Change</source>
<translation>Zmiana</translation>
</message>
<message>
<source>Change %1</source>
<translation>Zmieniają %1</translation>
</message>
<message>
<source>Change bin in a year</source>
<translation>Zmiana kubełka w roku</translation>
</message>
<message>
<source>Change grade</source>
<translation>Zmieniają klasę</translation>
</message>
<message>
<source>Change the filter</source>
<translation>Zmień filtr</translation>
</message>
<message>
<source>Check</source>
<translation>Kontrola</translation>
</message>
<message>
<source>Check a pack's hashes and test records, and what production made of them.</source>
<translation>Sprawdź skróty i rekordy testowe pakietu oraz ich wyniki z produkcji.</translation>
</message>
<message>
<source>Choose a bureau score (--external), or several to compare (--bureaus).</source>
<translation>Wybierz punktację biura (--external) lub kilka do porównania (--bureaus).</translation>
</message>
<message>
<source>Choose among</source>
<translation>Wybierz spośród</translation>
</message>
<message>
<source>Choose an SQLite database</source>
<translation>Wybierz bazę SQLite</translation>
</message>
<message>
<source>Choose the column that tells goods from bads, and the scorecard is built.</source>
<translation>Wybierz kolumnę odróżniającą dobre od złych, a powstanie karta scoringowa.</translation>
</message>
<message>
<source>Choose the earlier project</source>
<translation>Wybierz wcześniejszy projekt</translation>
</message>
<message>
<source>Choose the loans to score</source>
<translation>Wybierz kredyty do oceny</translation>
</message>
<message>
<source>Choose the pack</source>
<translation>Wybierz pakiet</translation>
</message>
<message>
<source>Choose the project's data</source>
<translation>Wybierz dane projektu</translation>
</message>
<message>
<source>Choose the records to score</source>
<translation>Wybierz rekordy do oceny</translation>
</message>
<message>
<source>Choose the report's sections</source>
<translation>Wybierz sekcje raportu</translation>
</message>
<message>
<source>Choose the target on the right, and a first scorecard is built.</source>
<translation>Wybierz zmienną celu po prawej, a powstanie pierwsza karta scoringowa.</translation>
</message>
<message>
<source>Choose the target…</source>
<translation>Wybierz zmienną celu…</translation>
</message>
<message>
<source>Choose what production computed for the test records</source>
<translation>Wybierz wyniki produkcji dla rekordów testowych</translation>
</message>
<message>
<source>Class</source>
<translation>Kategoria</translation>
</message>
<message>
<source>Class %1</source>
<translation>Kategoria %1</translation>
</message>
<message>
<source>Classed right</source>
<translation>Trafnie sklasyfikowane</translation>
</message>
<message>
<source>Classes, best first</source>
<translation>Kategorie, od najlepszej</translation>
</message>
<message>
<source>Classification</source>
<translation>Klasyfikacja</translation>
</message>
<message>
<source>Classification at a PD of 50%</source>
<translation>Klasyfikacja przy PD 50%</translation>
</message>
<message>
<source>Clear the cut-off</source>
<translation>Wyczyść próg</translation>
</message>
<message>
<source>Click a cell to accept (✓) or refuse (✗) it. Those decided by hand are bold.</source>
<translation>Kliknij komórkę, aby ją zaakceptować (✓) lub odrzucić (✗). Decyzje ręczne są pogrubione.</translation>
</message>
<message>
<source>Close</source>
<translation>Zamknij</translation>
</message>
<message>
<source>Closed</source>
<translation>Zamknięcie</translation>
</message>
<message>
<source>Codes such as -999, which get bins of their own.</source>
<translation>Kody, np. -999, które dostają własne kubełki.</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Współczynniki</translation>
</message>
<message>
<source>Coefficients with 95% intervals</source>
<translation>Współczynniki z przedziałami 95%</translation>
</message>
<message>
<source>Cohort rate</source>
<translation>Stopa kohortowa</translation>
</message>
<message>
<source>Collateral</source>
<translation>Zabezpieczenie</translation>
</message>
<message>
<source>Collateral needs a realisation factor (--realisation), or sales to estimate it from.</source>
<translation>Zabezpieczenie wymaga współczynnika realizacji (--realisation) lub sprzedaży do jego oszacowania.</translation>
</message>
<message>
<source>Collinearity: "%1" is constant, or follows exactly from the terms before it.</source>
<translation>Współliniowość: zmienna „%1” jest stała lub wynika dokładnie z poprzednich składników.</translation>
</message>
<message>
<source>Column</source>
<translation>Kolumna</translation>
</message>
<message>
<source>Column "%1" cannot have two roles.</source>
<translation>Kolumna „%1” nie może mieć dwóch ról.</translation>
</message>
<message>
<source>Column "%1" has %2 rows, and the table has %3.</source>
<translation>Liczba wierszy kolumny „%1” to %2, a tabeli %3.</translation>
</message>
<message>
<source>Column "%1" has values with outer spaces, which are read without them: %2.</source>
<translation>Kolumna „%1” ma wartości ze spacjami na brzegach, wczytane bez nich: %2.</translation>
</message>
<message>
<source>Column "%1" holds dates. Cells that are no date are read as missing: %2.</source>
<translation>Kolumna „%1” zawiera daty. Komórki niebędące datą wczytano jako braki: %2.</translation>
</message>
<message>
<source>Column "%1" holds numbers. Cells that are no number are read as missing: %2.</source>
<translation>Kolumna „%1” zawiera liczby. Komórki niebędące liczbą wczytano jako braki: %2.</translation>
</message>
<message>
<source>Column "%1" is ambiguous: "%2" is read as %3. If that is wrong, give the date format (--date-format).</source>
<translation>Kolumna „%1” jest niejednoznaczna: „%2” wczytano jako %3. Jeśli to błąd, podaj format daty (--date-format).</translation>
</message>
<message>
<source>Column "%1" is ambiguous: "%2" is read as %3. If that is wrong, give the decimal mark (--decimal).</source>
<translation>Kolumna „%1” jest niejednoznaczna: „%2” wczytano jako %3. Jeśli to błąd, podaj znak dziesiętny (--decimal).</translation>
</message>
<message>
<source>Column "%1" is read as categories: it mixes numbers with text such as "%2" (%3 cells). If that text means missing, say so (--missing).</source>
<translation>Kolumnę „%1” wczytano jako kategorie: miesza liczby z tekstem, np. „%2” (komórki: %3). Jeśli ten tekst oznacza brak, wskaż to (--missing).</translation>
</message>
<message>
<source>Column "%1" mixes decimal points and commas. Give the decimal mark (--decimal).</source>
<translation>Kolumna „%1” miesza kropki i przecinki dziesiętne. Podaj znak dziesiętny (--decimal).</translation>
</message>
<message>
<source>Column "%1" mixes units, as in "%2" and "%3". Currencies are not converted, and a percentage is divided by 100.</source>
<translation>Kolumna „%1” miesza jednostki, np. „%2” i „%3”. Waluty nie są przeliczane, a procenty dzieli się przez 100.</translation>
</message>
<message>
<source>Column "%1" must hold categories, but row %2 has %3.</source>
<translation>Kolumna „%1” musi zawierać kategorie, a wiersz %2 ma %3.</translation>
</message>
<message>
<source>Column "%1" must hold dates, but row %2 has "%3".</source>
<translation>Kolumna „%1” musi zawierać daty, a wiersz %2 ma „%3”.</translation>
</message>
<message>
<source>Column "%1" must hold numbers, but row %2 has "%3".</source>
<translation>Kolumna „%1” musi zawierać liczby, a wiersz %2 ma „%3”.</translation>
</message>
<message>
<source>Columns</source>
<translation>Kolumny</translation>
</message>
<message>
<source>Columns and samples</source>
<translation>Kolumny i próby</translation>
</message>
<message>
<source>Columns set aside</source>
<translation>Odłożone kolumny</translation>
</message>
<message>
<source>Columns that are no predictors.</source>
<translation>Kolumny, które nie są predyktorami.</translation>
</message>
<message>
<source>Columns that repeat an earlier name were renamed: %1.</source>
<translation>Zmieniono nazwy kolumn powtarzających wcześniejszą nazwę: %1.</translation>
</message>
<message>
<source>Columns to keep</source>
<translation>Zachowane kolumny</translation>
</message>
<message>
<source>Columns to read as categories.</source>
<translation>Kolumny czytane jako kategorie.</translation>
</message>
<message>
<source>Columns to read as dates.</source>
<translation>Kolumny czytane jako daty.</translation>
</message>
<message>
<source>Columns to read as numbers.</source>
<translation>Kolumny czytane jako liczby.</translation>
</message>
<message>
<source>Columns to use although they look like identifiers or dates.</source>
<translation>Kolumny do użycia, mimo że wyglądają na identyfikatory lub daty.</translation>
</message>
<message>
<source>Combined PD</source>
<translation>Łączne PD</translation>
</message>
<message>
<source>Combined decision</source>
<translation>Łączna decyzja</translation>
</message>
<message>
<source>Communality</source>
<translation>Zmienność wspólna</translation>
</message>
<message>
<source>Compare</source>
<translation>Porównaj</translation>
</message>
<message>
<source>Compare all six models</source>
<translation>Porównaj sześć modeli</translation>
</message>
<message>
<source>Compare with an earlier project…</source>
<translation>Porównaj z wcześniejszym projektem…</translation>
</message>
<message>
<source>Compares bureau scores, and joins one with the own PD in sequence, by matrix and by logit.</source>
<translation>Porównuje punktacje biur i łączy jedną z własnym PD: sekwencyjnie, macierzą i logitem.</translation>
</message>
<message>
<source>Comparing models</source>
<translation>Porównywanie modeli</translation>
</message>
<message>
<source>Comparisons cannot be chained. Join them with "and".</source>
<translation>Porównań nie można łączyć w łańcuch. Połącz je słowem „and”.</translation>
</message>
<message>
<source>Component</source>
<translation>Składowa</translation>
</message>
<message>
<source>Compute a project again from its data, and confirm every saved figure.</source>
<translation>Przelicz projekt z jego danych i potwierdź każdy zapisany wynik.</translation>
</message>
<message>
<source>Concentration</source>
<translation>Koncentracja</translation>
</message>
<message>
<source>Confidence</source>
<translation>Ufność</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Macierz pomyłek</translation>
</message>
<message>
<source>Connect…</source>
<translation>Połącz…</translation>
</message>
<message>
<source>Conservatism</source>
<translation>Ostrożność</translation>
</message>
<message>
<source>Constant: every row has the same value</source>
<translation>Stała: każdy wiersz ma tę samą wartość</translation>
</message>
<message>
<source>Constraints of its own</source>
<translation>Własne ograniczenia</translation>
</message>
<message>
<source>Contents</source>
<translation>Spis treści</translation>
</message>
<message>
<source>Continuous, for a year.</source>
<translation>Ciągła, roczna.</translation>
</message>
<message>
<source>Contract rate</source>
<translation>Stopa umowna</translation>
</message>
<message>
<source>Contributions by segment</source>
<translation>Wkłady segmentów</translation>
</message>
<message>
<source>Copy</source>
<translation>Kopiuj</translation>
</message>
<message>
<source>Copy %1</source>
<translation>Kopiuj %1</translation>
</message>
<message>
<source>Copy chart</source>
<translation>Kopiuj wykres</translation>
</message>
<message>
<source>Copy the model</source>
<translation>Kopiuj model</translation>
</message>
<message>
<source>Copy the model and change its settings to have a challenger.</source>
<translation>Skopiuj model i zmień jego ustawienia, aby uzyskać challengera.</translation>
</message>
<message>
<source>Corporate</source>
<translation>Korporacyjne</translation>
</message>
<message>
<source>Correlated p</source>
<translation>p z korelacją</translation>
</message>
<message>
<source>Correlation</source>
<translation>Korelacja</translation>
</message>
<message>
<source>Correlation of the candidates</source>
<translation>Korelacja kandydatów</translation>
</message>
<message>
<source>Correlation of the candidates' WoE</source>
<translation>Korelacja WoE kandydatów</translation>
</message>
<message>
<source>Correlation of the terms</source>
<translation>Korelacja składników</translation>
</message>
<message>
<source>Correlation over</source>
<translation>Korelacja powyżej</translation>
</message>
<message>
<source>Correlations, VIFs and tests for every pair of columns.</source>
<translation>Korelacje, VIF i testy dla każdej pary kolumn.</translation>
</message>
<message>
<source>Counts have no rows of loans, so other periods, segments, rates, earlier grades and challengers were left out.</source>
<translation>Liczności nie zawierają wierszy kredytów, więc pominięto inne okresy, segmenty, oprocentowanie, wcześniejsze klasy i challengery.</translation>
</message>
<message>
<source>Counts loans and defaults by period, bin and score in the warehouse. The Validation page reads its result.</source>
<translation>Zlicza w hurtowni kredyty i defaulty według okresu, kubełka i punktacji. Jego wynik wczytuje strona Walidacja.</translation>
</message>
<message>
<source>Coverage</source>
<translation>Pokrycie</translation>
</message>
<message>
<source>Cox–Snell R²</source>
<translation>R² Coxa–Snella</translation>
</message>
<message>
<source>Cox–Snell's R² over the most that it could be.</source>
<translation>R² Coxa–Snella podzielone przez jego największą możliwą wartość.</translation>
</message>
<message>
<source>Cramér's V</source>
<translation>V Craméra</translation>
</message>
<message>
<source>CreditRisk+ rounds each loss up to whole units. By default it is chosen to suit the book.</source>
<translation>CreditRisk+ zaokrągla każdą stratę w górę do pełnych jednostek. Domyślnie jednostka jest dobierana do portfela.</translation>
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
<translation>Skrzyżowanie dwóch kubełkowanych zmiennych</translation>
</message>
<message>
<source>Cross-selling must earn</source>
<translation>Wymagany zysk z cross-sellingu</translation>
</message>
<message>
<source>Cross-validate the whole recipe on the training sample, in this many folds; 0 does not.</source>
<translation>Walidacja krzyżowa całej procedury na próbie uczącej, z tyloma podzbiorami; 0 ją wyłącza.</translation>
</message>
<message>
<source>Cross-validating</source>
<translation>Walidacja krzyżowa</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Walidacja krzyżowa</translation>
</message>
<message>
<source>Cross-validation gives a Gini of %1 on held-out loans and %2 in training, so the recipe overfits.</source>
<translation>Walidacja krzyżowa daje Gini %1 na odłożonych kredytach i %2 na uczących, więc procedura prowadzi do przeuczenia.</translation>
</message>
<message>
<source>Cross-validation gives a Gini of %1 on held-out loans, near the %2 in training.</source>
<translation>Walidacja krzyżowa daje Gini %1 na odłożonych kredytach, blisko %2 na uczących.</translation>
</message>
<message>
<source>Crossed with</source>
<translation>Skrzyżowana z</translation>
</message>
<message>
<source>Cumulative share</source>
<translation>Udział skumulowany</translation>
</message>
<message>
<source>Curves</source>
<translation>Krzywe</translation>
</message>
<message>
<source>Cut-off</source>
<translation>Próg odcięcia</translation>
</message>
<message>
<source>Cut-off %1</source>
<translation>Próg %1</translation>
</message>
<message>
<source>Cut-off and gains</source>
<translation>Próg i korzyści</translation>
</message>
<message>
<source>Cut-off: %1</source>
<translation>Próg odcięcia: %1</translation>
</message>
<message>
<source>Cuts</source>
<translation>Podziały</translation>
</message>
<message>
<source>Cuts by hand, in any order. A value equal to a cut goes in the bin above it.</source>
<translation>Ręczne punkty podziału w dowolnej kolejności. Wartość równa punktowi podziału trafia do wyższego kubełka.</translation>
</message>
<message>
<source>Damaged files</source>
<translation>Uszkodzone pliki</translation>
</message>
<message>
<source>Data</source>
<translation>Dane</translation>
</message>
<message>
<source>Data (%1)</source>
<translation>Dane (%1)</translation>
</message>
<message>
<source>Data and samples</source>
<translation>Dane i próby</translation>
</message>
<message>
<source>Data file</source>
<translation>Plik danych</translation>
</message>
<message>
<source>Date</source>
<translation>Data</translation>
</message>
<message>
<source>Date order</source>
<translation>Układ daty</translation>
</message>
<message>
<source>Dates</source>
<translation>Daty</translation>
</message>
<message>
<source>Days past due</source>
<translation>Dni opóźnienia</translation>
</message>
<message>
<source>DeLong's test of two AUCs on the same loans. It is negative if the challenger ranks better.</source>
<translation>Test DeLonga dla dwóch AUC na tych samych kredytach. Jest ujemny, gdy challenger szereguje lepiej.</translation>
</message>
<message>
<source>Debt</source>
<translation>Dług</translation>
</message>
<message>
<source>Decided by hand.</source>
<translation>Decyzja ręczna.</translation>
</message>
<message>
<source>Decimal comma</source>
<translation>Przecinek dziesiętny</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Znak dziesiętny</translation>
</message>
<message>
<source>Decimal point</source>
<translation>Kropka dziesiętna</translation>
</message>
<message>
<source>Decimals</source>
<translation>Miejsca dziesiętne</translation>
</message>
<message>
<source>Decision</source>
<translation>Decyzja</translation>
</message>
<message>
<source>Decisions</source>
<translation>Decyzje</translation>
</message>
<message>
<source>Decisions and prices</source>
<translation>Decyzje i ceny</translation>
</message>
<message>
<source>Default</source>
<translation>Default</translation>
</message>
<message>
<source>Default is over 90.</source>
<translation>Default to ponad 90.</translation>
</message>
<message>
<source>Default point</source>
<translation>Punkt defaultu</translation>
</message>
<message>
<source>Default rate</source>
<translation>Stopa defaultu</translation>
</message>
<message>
<source>Default rate over the next twelve months</source>
<translation>Stopa defaultu w kolejnych dwunastu miesiącach</translation>
</message>
<message>
<source>Default rates</source>
<translation>Stopy defaultu</translation>
</message>
<message>
<source>Defaulted</source>
<translation>Data defaultu</translation>
</message>
<message>
<source>Defaults</source>
<translation>Defaulty</translation>
</message>
<message>
<source>Defaults among the loans that were open at the start.</source>
<translation>Defaulty wśród kredytów otwartych na początku.</translation>
</message>
<message>
<source>Definition</source>
<translation>Definicja</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Stopnie swobody</translation>
</message>
<message>
<source>Degrees of freedom.</source>
<translation>Stopnie swobody.</translation>
</message>
<message>
<source>Delete the cut</source>
<translation>Usuń podział</translation>
</message>
<message>
<source>Density</source>
<translation>Gęstość</translation>
</message>
<message>
<source>Density, against each curve's peak</source>
<translation>Gęstość względem szczytu każdej krzywej</translation>
</message>
<message>
<source>Derived variables</source>
<translation>Zmienne pochodne</translation>
</message>
<message>
<source>Derived variables are computed from them as they are.</source>
<translation>Zmienne pochodne liczy się z nich bez zmian.</translation>
</message>
<message>
<source>Descending</source>
<translation>Malejący</translation>
</message>
<message>
<source>Describe today's policy in one way only: --present, --present-score or --present-acceptance.</source>
<translation>Opisz obecną politykę tylko na jeden sposób: --present, --present-score lub --present-acceptance.</translation>
</message>
<message>
<source>Detail</source>
<translation>Szczegóły</translation>
</message>
<message>
<source>Detect</source>
<translation>Wykryj</translation>
</message>
<message>
<source>Detect all types again</source>
<translation>Wykryj ponownie wszystkie typy</translation>
</message>
<message>
<source>Detected: %1</source>
<translation>%1 (auto)</translation>
</message>
<message>
<source>Development and validation report</source>
<translation>Raport z budowy i walidacji</translation>
</message>
<message>
<source>Dialect</source>
<translation>Dialekt</translation>
</message>
<message>
<source>Discard</source>
<translation>Odrzuć</translation>
</message>
<message>
<source>Discard them</source>
<translation>Odrzuć je</translation>
</message>
<message>
<source>Discrimination</source>
<translation>Dyskryminacja</translation>
</message>
<message>
<source>Discrimination by period</source>
<translation>Dyskryminacja wg okresu</translation>
</message>
<message>
<source>Discrimination by segment</source>
<translation>Dyskryminacja wg segmentu</translation>
</message>
<message>
<source>Discrimination needs loans with outcomes, both good and bad.</source>
<translation>Dyskryminacja wymaga kredytów z wynikami, zarówno dobrych, jak i złych.</translation>
</message>
<message>
<source>Discrimination of %1</source>
<translation>Dyskryminacja: %1</translation>
</message>
<message>
<source>Discrimination. Gini is 2 × AUC − 1, with ties counting half. Intervals are at 95%, by DeLong's method or by the bias-corrected and accelerated bootstrap. KS is the widest gap between the score distributions of goods and bads.</source>
<translation>Dyskryminacja. Gini to 2 × AUC − 1, przy czym remisy liczą się w połowie. Przedziały ufności 95% wyznacza się metodą DeLonga lub bootstrapem z korektą obciążenia i przyspieszeniem. KS to największa różnica między dystrybuantami punktacji dobrych i złych.</translation>
</message>
<message>
<source>Dismiss</source>
<translation>Zamknij</translation>
</message>
<message>
<source>Distance to default</source>
<translation>Odległość od defaultu</translation>
</message>
<message>
<source>Distinct</source>
<translation>Unikalne</translation>
</message>
<message>
<source>Distribution</source>
<translation>Rozkład</translation>
</message>
<message>
<source>Distribution of %1</source>
<translation>Rozkład: %1</translation>
</message>
<message>
<source>Distributions of goods and bads: %1</source>
<translation>Rozkłady dobrych i złych: %1</translation>
</message>
<message>
<source>Documentation</source>
<translation>Dokumentacja</translation>
</message>
<message>
<source>Does not meet: %1</source>
<translation>Nie spełnia: %1</translation>
</message>
<message>
<source>Double-click a variable to edit its bins.</source>
<translation>Kliknij zmienną dwukrotnie, aby edytować jej kubełki.</translation>
</message>
<message>
<source>Drag a boundary to move it, and double-click to add one. The arrow keys nudge the selected one.</source>
<translation>Przeciągnij granicę, aby ją przesunąć; kliknij dwukrotnie, aby dodać nową. Strzałki przesuwają zaznaczoną.</translation>
</message>
<message>
<source>Drag a boundary. It snaps to the curve's steps, unless you hold Shift.</source>
<translation>Przeciągnij granicę. Jest przyciągana do schodków krzywej, chyba że przytrzymasz Shift.</translation>
</message>
<message>
<source>Drag a cut to move it, and double-click to split. The arrow keys nudge the selected cut.</source>
<translation>Przeciągnij podział, aby go przesunąć; kliknij dwukrotnie, aby podzielić. Strzałki przesuwają zaznaczony podział.</translation>
</message>
<message>
<source>Drag levels onto a bin, or press its number. N makes a new group.</source>
<translation>Przeciągnij poziomy na kubełek lub naciśnij jego numer. N tworzy nową grupę.</translation>
</message>
<message>
<source>Drag the cut-off, or move it with the arrow keys.</source>
<translation>Przeciągnij próg odcięcia lub przesuń go strzałkami.</translation>
</message>
<message>
<source>Draw</source>
<translation>Losowanie</translation>
</message>
<message>
<source>Draw from the posterior, by Albert and Chib's sampler.</source>
<translation>Losuj z rozkładu a posteriori algorytmem Alberta i Chiba.</translation>
</message>
<message>
<source>Draws</source>
<translation>Losowania</translation>
</message>
<message>
<source>Drift</source>
<translation>Dryf</translation>
</message>
<message>
<source>Drop a data file or a project here</source>
<translation>Upuść tutaj plik danych lub projekt</translation>
</message>
<message>
<source>Drop to give them bins of their own</source>
<translation>Upuść, aby nadać im własne kubełki</translation>
</message>
<message>
<source>Drop to join bin %1</source>
<translation>Upuść, aby dołączyć do kubełka %1</translation>
</message>
<message>
<source>Due within a year.</source>
<translation>Wymagalny w ciągu roku.</translation>
</message>
<message>
<source>Dummies</source>
<translation>Zmienne 0-1</translation>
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
<translation>Każdy sposób akceptuje ryzyko do %1. Macierz i logit oceniają je dla komórki, a nie dla kredytu.</translation>
</message>
<message>
<source>Each borrower's first grade.</source>
<translation>Pierwsza klasa każdego kredytobiorcy.</translation>
</message>
<message>
<source>Each column's type, missing values, spread and outliers.</source>
<translation>Typ, braki, rozrzut i wartości odstające każdej kolumny.</translation>
</message>
<message>
<source>Each cut-off</source>
<translation>Każdy próg</translation>
</message>
<message>
<source>Each fold is scored by a model that was binned, selected and fitted without it.</source>
<translation>Każdy podzbiór ocenia model, którego kubełkowanie, selekcję i estymację wykonano bez niego.</translation>
</message>
<message>
<source>Each gets its hit rate, Gini and KS.</source>
<translation>Dla każdej liczy się odsetek trafień, Gini i KS.</translation>
</message>
<message>
<source>Each good counts as %1 loans, to bring the bad rate from %2 to %3.</source>
<translation>Każdy dobry liczy się z wagą %1, aby zmienić odsetek złych z %2 na %3.</translation>
</message>
<message>
<source>Each loan</source>
<translation>Każdy kredyt</translation>
</message>
<message>
<source>Each loan's PD</source>
<translation>PD każdego kredytu</translation>
</message>
<message>
<source>Each loan's PD, or one for all.</source>
<translation>PD każdego kredytu lub jedno dla wszystkich.</translation>
</message>
<message>
<source>Each loan's chance of each class, by an ordered logit, probit or Student-t model.</source>
<translation>Prawdopodobieństwo każdej kategorii dla każdego kredytu, z uporządkowanego modelu logitowego, probitowego lub t-Studenta.</translation>
</message>
<message>
<source>Each loan's class</source>
<translation>Klasa aktywów kredytu</translation>
</message>
<message>
<source>Each loan's grade a year before, for the migration matrix.</source>
<translation>Klasa każdego kredytu rok wcześniej, do macierzy migracji.</translation>
</message>
<message>
<source>Each loan's grade. Without it, ten groups of equal size are tested.</source>
<translation>Klasa każdego kredytu. Bez niej testuje się dziesięć równolicznych grup.</translation>
</message>
<message>
<source>Each loan's mean loss less its collateral, and not below 0.</source>
<translation>Średnia strata każdego kredytu minus jego zabezpieczenie, nie mniej niż 0.</translation>
</message>
<message>
<source>Each loan's performing days, for censored rates in the frequency method.</source>
<translation>Dni prawidłowej obsługi każdego kredytu, do stóp cenzurowanych w metodzie częstościowej.</translation>
</message>
<message>
<source>Each loan's rate, for the profit-aware AUC.</source>
<translation>Oprocentowanie każdego kredytu, do AUC uwzględniającego zysk.</translation>
</message>
<message>
<source>Each method's rows sum to its total.</source>
<translation>Wiersze każdej metody sumują się do jej wartości łącznej.</translation>
</message>
<message>
<source>Each model needs a name of its own.</source>
<translation>Każdy model musi mieć własną nazwę.</translation>
</message>
<message>
<source>Each pair uses the rows where both have a value. Partial correlations and VIFs leave out the rows that lack any number: %1.</source>
<translation>Każda para korzysta z wierszy, w których obie kolumny mają wartość. Korelacje cząstkowe i VIF pomijają wiersze bez którejkolwiek liczby: %1.</translation>
</message>
<message>
<source>Each row's capital is for that row alone, so the rows sum to more than the whole.</source>
<translation>Kapitał każdego wiersza dotyczy tylko tego wiersza, więc suma wierszy przekracza całość.</translation>
</message>
<message>
<source>Each row's year, or a date.</source>
<translation>Rok lub data każdego wiersza.</translation>
</message>
<message>
<source>Each value is a bin, unless a number has over twenty. It is then cut into fifths.</source>
<translation>Każda wartość to kubełek, chyba że zmienna liczbowa ma ich ponad dwadzieścia. Wtedy dzieli się ją na kwintyle.</translation>
</message>
<message>
<source>Earlier grade</source>
<translation>Wcześniejsza klasa</translation>
</message>
<message>
<source>Economic capital</source>
<translation>Kapitał ekonomiczny</translation>
</message>
<message>
<source>Edit</source>
<translation>Edycja</translation>
</message>
<message>
<source>Edit a copy</source>
<translation>Edytuj kopię</translation>
</message>
<message>
<source>Edit the notes</source>
<translation>Edytuj notatki</translation>
</message>
<message>
<source>Edited</source>
<translation>Edytowane</translation>
</message>
<message>
<source>Effective draws</source>
<translation>Efektywne losowania</translation>
</message>
<message>
<source>Efficiency</source>
<translation>Efektywność</translation>
</message>
<message>
<source>Eigenvalue</source>
<translation>Wartość własna</translation>
</message>
<message>
<source>Empty: it has no values</source>
<translation>Pusta: nie ma wartości</translation>
</message>
<message>
<source>Encoding</source>
<translation>Kodowanie</translation>
</message>
<message>
<source>End</source>
<translation>Na końcu</translation>
</message>
<message>
<source>Enter as:</source>
<translation>Wprowadź jako:</translation>
</message>
<message>
<source>Enter at p under</source>
<translation>Wejście przy p poniżej</translation>
</message>
<message>
<source>Enters as</source>
<translation>Wchodzi jako</translation>
</message>
<message>
<source>Entry test</source>
<translation>Test włączania</translation>
</message>
<message>
<source>Equal scores stay together, which leaves too few places for %1 grades. Grades made: %2.</source>
<translation>Równe punktacje pozostają razem, więc miejsc podziału jest za mało na żądaną liczbę klas (%1). Utworzone klasy: %2.</translation>
</message>
<message>
<source>Equal shares</source>
<translation>Równe udziały</translation>
</message>
<message>
<source>Estimate</source>
<translation>Oszacowanie</translation>
</message>
<message>
<source>Estimate again</source>
<translation>Oszacuj ponownie</translation>
</message>
<message>
<source>Estimate again on %1</source>
<translation>Oszacuj ponownie na %1</translation>
</message>
<message>
<source>Estimating from the same data now gives another scorecard than the saved one, which is shown.</source>
<translation>Estymacja na tych samych danych daje teraz inną kartę scoringową niż zapisana, która jest wyświetlana.</translation>
</message>
<message>
<source>Estimating from the same data now gives another scorecard than the saved one. Refit the project first.</source>
<translation>Estymacja na tych samych danych daje teraz inną kartę scoringową niż zapisana. Najpierw oszacuj projekt ponownie.</translation>
</message>
<message>
<source>Every loan has an exposure of 1 (--exposure), so the sums are in loans, not in money.</source>
<translation>Ekspozycja każdego kredytu wynosi 1 (--exposure), więc sumy są wyrażone w kredytach, a nie w pieniądzu.</translation>
</message>
<message>
<source>Every name in the C header begins with this.</source>
<translation>Od niego zaczyna się każda nazwa w nagłówku C.</translation>
</message>
<message>
<source>Every row is a default. The history needs the months in which loans perform, too.</source>
<translation>Każdy wiersz to default. Historia musi zawierać też miesiące, w których kredyty są obsługiwane.</translation>
</message>
<message>
<source>Every saved figure was computed again, and is the same.</source>
<translation>Każdy zapisany wynik przeliczono i jest taki sam.</translation>
</message>
<message>
<source>Exact</source>
<translation>Dokładne</translation>
</message>
<message>
<source>Exactly one bin must take missing values.</source>
<translation>Dokładnie jeden kubełek musi przyjmować braki.</translation>
</message>
<message>
<source>Examples</source>
<translation>Przykłady</translation>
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
<translation>Wykluczone</translation>
</message>
<message>
<source>Exit with status 3 if any finding has this light, or a worse one.</source>
<translation>Zakończ z kodem 3, jeśli któreś ustalenie ma to światło lub gorsze.</translation>
</message>
<message>
<source>Expected</source>
<translation>Oczekiwane</translation>
</message>
<message>
<source>Expected if normal</source>
<translation>Oczekiwane przy normalności</translation>
</message>
<message>
<source>Expected loss</source>
<translation>Oczekiwana strata</translation>
</message>
<message>
<source>Expected loss and capital</source>
<translation>Oczekiwana strata i kapitał</translation>
</message>
<message>
<source>Expected loss, K, risk weight and RWA under the Basel II or Basel III formulas.</source>
<translation>Oczekiwana strata, K, waga ryzyka i RWA według wzorów Bazylei II lub Bazylei III.</translation>
</message>
<message>
<source>Expected shares of the classes (lines), and observed ones (points)</source>
<translation>Oczekiwane (linie) i obserwowane (punkty) udziały kategorii</translation>
</message>
<message>
<source>Expected shortfall</source>
<translation>Oczekiwany niedobór</translation>
</message>
<message>
<source>Export</source>
<translation>Eksport</translation>
</message>
<message>
<source>Export the master scale</source>
<translation>Eksportuj masterskalę</translation>
</message>
<message>
<source>Export the master scale…</source>
<translation>Eksportuj masterskalę…</translation>
</message>
<message>
<source>Exposure</source>
<translation>Ekspozycja</translation>
</message>
<message>
<source>Exposure factor</source>
<translation>Współczynnik ekspozycji</translation>
</message>
<message>
<source>Factor</source>
<translation>Czynnik</translation>
</message>
<message>
<source>Factor %1</source>
<translation>Czynnik %1</translation>
</message>
<message>
<source>Factor loading</source>
<translation>Ładunek czynnikowy</translation>
</message>
<message>
<source>Factors</source>
<translation>Czynniki</translation>
</message>
<message>
<source>Factors: %1</source>
<translation>Czynniki: %1</translation>
</message>
<message>
<source>Fair value</source>
<translation>Wartość godziwa</translation>
</message>
<message>
<source>Figure by period</source>
<translation>Miara wg okresu</translation>
</message>
<message>
<source>Figures</source>
<translation>Miary</translation>
</message>
<message>
<source>File</source>
<translation>Plik</translation>
</message>
<message>
<source>Files</source>
<translation>Pliki</translation>
</message>
<message>
<source>Filter</source>
<translation>Filtr</translation>
</message>
<message>
<source>Filters and samples</source>
<translation>Filtry i próby</translation>
</message>
<message>
<source>Final PD</source>
<translation>Końcowe PD</translation>
</message>
<message>
<source>Finding</source>
<translation>Ustalenie</translation>
</message>
<message>
<source>Findings</source>
<translation>Ustalenia</translation>
</message>
<message>
<source>Firms</source>
<translation>Firmy</translation>
</message>
<message>
<source>Fit on the training sample</source>
<translation>Dopasowanie na próbie uczącej</translation>
</message>
<message>
<source>Fitted</source>
<translation>Dopasowane</translation>
</message>
<message>
<source>Fitted PD</source>
<translation>Dopasowane PD</translation>
</message>
<message>
<source>Fix the grades as a master scale</source>
<translation>Utrwal klasy jako masterskalę</translation>
</message>
<message>
<source>Fix the present grades</source>
<translation>Utrwal obecne klasy</translation>
</message>
<message>
<source>Fixed bins, treatments and crosses were made with the held-out loans in view, so cross-validation may flatter the model.</source>
<translation>Utrwalone kubełki, przekształcenia i skrzyżowania powstały z wglądem w odłożone kredyty, więc walidacja krzyżowa może zawyżać ocenę modelu.</translation>
</message>
<message>
<source>Fixed segment</source>
<translation>Stały segment</translation>
</message>
<message>
<source>Fixed segments</source>
<translation>Stałe segmenty</translation>
</message>
<message>
<source>Fold</source>
<translation>Podzbiór</translation>
</message>
<message>
<source>Folds</source>
<translation>Podzbiory</translation>
</message>
<message>
<source>Following the loans</source>
<translation>Śledzenie kredytów</translation>
</message>
<message>
<source>Follows borrowers from one period to the next.</source>
<translation>Pozwala śledzić kredytobiorców z okresu na okres.</translation>
</message>
<message>
<source>For ASRF and Monte Carlo, through one normal factor.</source>
<translation>Dla ASRF i Monte Carlo, przez jeden czynnik normalny.</translation>
</message>
<message>
<source>For CreditRisk+: the deviation of a gamma factor of mean 1.</source>
<translation>Dla CreditRisk+: odchylenie czynnika gamma o średniej 1.</translation>
</message>
<message>
<source>For Monte Carlo.</source>
<translation>Dla Monte Carlo.</translation>
</message>
<message>
<source>For a database: the name of a table, or a SELECT.</source>
<translation>Dla bazy danych: nazwa tabeli lub SELECT.</translation>
</message>
<message>
<source>For a year, as a share of the balance.</source>
<translation>W skali roku, jako udział salda.</translation>
</message>
<message>
<source>For a year, such as 0.25.</source>
<translation>Roczna, np. 0.25.</translation>
</message>
<message>
<source>For corporates, in millions of euros a year. Below 50 they lower the correlation.</source>
<translation>Dla przedsiębiorstw, w milionach euro rocznie. Poniżej 50 obniżają korelację.</translation>
</message>
<message>
<source>For corporates. It is held within 1 and 5.</source>
<translation>Dla przedsiębiorstw. Jest ograniczana do zakresu od 1 do 5.</translation>
</message>
<message>
<source>For loans of one year, on which a default loses everything. Margins are means by amount.</source>
<translation>Dla kredytów rocznych, w których default oznacza utratę całości. Marże są średnimi ważonymi kwotą.</translation>
</message>
<message>
<source>For the bootstrap interval of the Gini; 0 leaves it out.</source>
<translation>Do bootstrapowego przedziału Giniego; 0 go pomija.</translation>
</message>
<message>
<source>For the correlated binomial test.</source>
<translation>Do testu dwumianowego z korelacją.</translation>
</message>
<message>
<source>For the options of one: scorewright run NAME --help</source>
<translation>Opcje danej analizy: scorewright run NAME --help</translation>
</message>
<message>
<source>Force in</source>
<translation>Wymuś</translation>
</message>
<message>
<source>Force out</source>
<translation>Wyklucz</translation>
</message>
<message>
<source>Forced in</source>
<translation>Wymuszone</translation>
</message>
<message>
<source>Formats</source>
<translation>Formaty</translation>
</message>
<message>
<source>Formula</source>
<translation>Formuła</translation>
</message>
<message>
<source>Forward</source>
<translation>Postępująca</translation>
</message>
<message>
<source>Found</source>
<translation>Uzyskane</translation>
</message>
<message>
<source>Free</source>
<translation>Dowolny</translation>
</message>
<message>
<source>Frequency</source>
<translation>Częstościowa</translation>
</message>
<message>
<source>From</source>
<translation>Od</translation>
</message>
<message>
<source>From %1, version %2, to %3, version %4</source>
<translation>Z %1, wersja %2, na %3, wersja %4</translation>
</message>
<message>
<source>From a file of loans to a scorecard and its master scale.</source>
<translation>Od pliku kredytów do karty scoringowej i jej masterskali.</translation>
</message>
<message>
<source>From monthly windows</source>
<translation>Z okien miesięcznych</translation>
</message>
<message>
<source>From row %1 to row %2 a loan gets one month older, but the calendar does not move by one month.</source>
<translation>Od wiersza %1 do wiersza %2 kredyt starzeje się o miesiąc, ale kalendarz nie przesuwa się o miesiąc.</translation>
</message>
<message>
<source>From the table to the samples</source>
<translation>Od tabeli do prób</translation>
</message>
<message>
<source>Funding</source>
<translation>Finansowanie</translation>
</message>
<message>
<source>Funding, operating cost, risk margin and profit margin, for a year.</source>
<translation>Finansowanie, koszty operacyjne, marża ryzyka i marża zysku, w skali roku.</translation>
</message>
<message>
<source>Gain on a good</source>
<translation>Zysk na dobrym</translation>
</message>
<message>
<source>Gains</source>
<translation>Korzyści</translation>
</message>
<message>
<source>Gains, worst first</source>
<translation>Tabela korzyści, od najgorszych</translation>
</message>
<message>
<source>Gap to the tendency</source>
<translation>Różnica do tendencji</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gaussowska</translation>
</message>
<message>
<source>Geometric</source>
<translation>Geometrycznie</translation>
</message>
<message>
<source>German consumer loans</source>
<translation>Niemieckie kredyty konsumenckie</translation>
</message>
<message>
<source>Gini</source>
<translation>Gini</translation>
</message>
<message>
<source>Gini by segment</source>
<translation>Gini wg segmentu</translation>
</message>
<message>
<source>Gini fall, amber</source>
<translation>Spadek Gini, żółte</translation>
</message>
<message>
<source>Gini fall, red</source>
<translation>Spadek Gini, czerwone</translation>
</message>
<message>
<source>Gini gain</source>
<translation>Przyrost Gini</translation>
</message>
<message>
<source>Gini lost by grading</source>
<translation>Utrata Gini na klasach</translation>
</message>
<message>
<source>Gini of the grades</source>
<translation>Gini klas</translation>
</message>
<message>
<source>Gini, AIC and BIC by step</source>
<translation>Gini, AIC i BIC wg kroku</translation>
</message>
<message>
<source>Gini, held out</source>
<translation>Gini, odłożone</translation>
</message>
<message>
<source>Gini, logit</source>
<translation>Gini, logit</translation>
</message>
<message>
<source>Gini, matrix</source>
<translation>Gini, macierz</translation>
</message>
<message>
<source>Gini, own</source>
<translation>Gini, własny</translation>
</message>
<message>
<source>Give a PD (--pd), or a loan history to estimate it from.</source>
<translation>Podaj PD (--pd) lub historię kredytów do jego oszacowania.</translation>
</message>
<message>
<source>Give a column the role "date" on the Data page to see the bins period by period.</source>
<translation>Nadaj kolumnie rolę „data” na stronie Dane, aby zobaczyć kubełki w kolejnych okresach.</translation>
</message>
<message>
<source>Give a reason for the override. A validator will ask for it.</source>
<translation>Podaj powód nadpisania. Walidator o niego zapyta.</translation>
</message>
<message>
<source>Give an LGD (--lgd), or recoveries to estimate it from.</source>
<translation>Podaj LGD (--lgd) lub odzyski do jego oszacowania.</translation>
</message>
<message>
<source>Give both --present-acceptance and --present-risk.</source>
<translation>Podaj zarówno --present-acceptance, jak i --present-risk.</translation>
</message>
<message>
<source>Give each bin its own term, held near its WoE and in WoE order.</source>
<translation>Nadaj każdemu kubełkowi własny składnik, utrzymywany blisko jego WoE i w kolejności WoE.</translation>
</message>
<message>
<source>Give either --%1 or the options that begin with --%2, not both.</source>
<translation>Podaj albo --%1, albo opcje zaczynające się od --%2, nie jedno i drugie.</translation>
</message>
<message>
<source>Give either --assets and --volatility, or --equity and --equity-volatility.</source>
<translation>Podaj albo --assets i --volatility, albo --equity i --equity-volatility.</translation>
</message>
<message>
<source>Give either --score, where higher is safer, or --pd, where higher is riskier.</source>
<translation>Podaj albo --score, gdzie wyższa wartość to mniejsze ryzyko, albo --pd, gdzie wyższa to większe ryzyko.</translation>
</message>
<message>
<source>Give either other loans or one of the project's samples (--on).</source>
<translation>Podaj albo inne kredyty, albo jedną z prób projektu (--on).</translation>
</message>
<message>
<source>Give only one of --grades or --grading, --boundaries, and --master-scale.</source>
<translation>Podaj tylko jedno z: --grades lub --grading, --boundaries, --master-scale.</translation>
</message>
<message>
<source>Give up all bins that were made by hand or kept, unless they are locked.</source>
<translation>Porzuć wszystkie kubełki ręczne lub zachowane, o ile nie są zablokowane.</translation>
</message>
<message>
<source>Gives a price for each value of this column.</source>
<translation>Podaje cenę dla każdej wartości tej kolumny.</translation>
</message>
<message>
<source>Gives the figures for each value of this column.</source>
<translation>Podaje wyniki dla każdej wartości tej kolumny.</translation>
</message>
<message>
<source>Go from a data file to a finished project.</source>
<translation>Przejdź od pliku danych do gotowego projektu.</translation>
</message>
<message>
<source>Go to the Data page</source>
<translation>Przejdź do strony Dane</translation>
</message>
<message>
<source>Go to the Model page</source>
<translation>Przejdź do strony Model</translation>
</message>
<message>
<source>Good loans (up to %1 days past due) cannot overlap bad ones (over %2).</source>
<translation>Dobre kredyty (do %1 dni opóźnienia) nie mogą nakładać się na złe (powyżej %2).</translation>
</message>
<message>
<source>Good up to (days)</source>
<translation>Dobry do (dni)</translation>
</message>
<message>
<source>Goods</source>
<translation>Dobre</translation>
</message>
<message>
<source>Goods and bads by score. Drag the cut-off.</source>
<translation>Dobre i złe według punktacji. Przeciągnij próg odcięcia.</translation>
</message>
<message>
<source>Goods for each bad.</source>
<translation>Liczba dobrych na jednego złego.</translation>
</message>
<message>
<source>Goods kept</source>
<translation>Zachowane dobre</translation>
</message>
<message>
<source>Goods refused</source>
<translation>Odrzucone dobre</translation>
</message>
<message>
<source>Goods so far</source>
<translation>Dobre skum.</translation>
</message>
<message>
<source>Goods to one bad at the base score.</source>
<translation>Liczba dobrych na jednego złego przy punktacji bazowej.</translation>
</message>
<message>
<source>Grade</source>
<translation>Klasa</translation>
</message>
<message>
<source>Grade "%1" needs a PD, and a lower bound below its upper one, all from 0% to 100%.</source>
<translation>Klasa „%1” wymaga PD oraz dolnej granicy niższej od górnej, wszystkich od 0% do 100%.</translation>
</message>
<message>
<source>Grade %1 alone holds %2 of the loans.</source>
<translation>Sama klasa %1 obejmuje %2 kredytów.</translation>
</message>
<message>
<source>Grade %1 has too few scores to be split.</source>
<translation>Klasa %1 ma za mało wartości punktacji, by ją podzielić.</translation>
</message>
<message>
<source>Grade %1 of the master scale has no name.</source>
<translation>Klasa %1 masterskali nie ma nazwy.</translation>
</message>
<message>
<source>Grade %1: begin at %2</source>
<translation>Klasa %1: zacznij od %2</translation>
</message>
<message>
<source>Grade %1: split at %2</source>
<translation>Klasa %1: podziel w punkcie %2</translation>
</message>
<message>
<source>Grade PD</source>
<translation>PD klasy</translation>
</message>
<message>
<source>Grade plot</source>
<translation>Wykres klas</translation>
</message>
<message>
<source>Grades</source>
<translation>Klasy</translation>
</message>
<message>
<source>Grades "%1" and "%2" overlap: one ends at %3, and the next begins at %4.</source>
<translation>Klasy „%1” i „%2” nakładają się: jedna kończy się na %3, a następna zaczyna od %4.</translation>
</message>
<message>
<source>Grades changed</source>
<translation>Zmienione klasy</translation>
</message>
<message>
<source>Grades on each sample</source>
<translation>Klasy w każdej próbie</translation>
</message>
<message>
<source>Grades on the isotonic curve</source>
<translation>Klasy na krzywej izotonicznej</translation>
</message>
<message>
<source>Grades with no defaults, and so no hazard of their own: %1.</source>
<translation>Klasy bez defaultów, a więc bez własnego hazardu: %1.</translation>
</message>
<message>
<source>Grades, best first</source>
<translation>Klasy, od najlepszej</translation>
</message>
<message>
<source>Granting to all</source>
<translation>Udzielanie wszystkim</translation>
</message>
<message>
<source>Granting to all is best even with hindsight, so there is no efficiency.</source>
<translation>Udzielanie wszystkim jest najlepsze nawet przy pełnej wiedzy, więc efektywności nie da się określić.</translation>
</message>
<message>
<source>Grants where that is expected to pay more than refusing, with each applicant's break-even margin.</source>
<translation>Udziela kredytu, gdy oczekiwana wypłata jest większa niż przy odmowie, i podaje marżę progową każdego wnioskodawcy.</translation>
</message>
<message>
<source>Greatest R-hat</source>
<translation>Maks. R-hat</translation>
</message>
<message>
<source>Greatest correlation</source>
<translation>Maks. korelacja</translation>
</message>
<message>
<source>Greatest p</source>
<translation>Maks. p</translation>
</message>
<message>
<source>Greatest profit</source>
<translation>Największy zysk</translation>
</message>
<message>
<source>Greatest share</source>
<translation>Maks. udział</translation>
</message>
<message>
<source>Grey cells are thin, and take the PD of a coarser one. The age of 36 includes all above it.</source>
<translation>Szare komórki są mało liczne i przyjmują PD ogólniejszej komórki. Wiek 36 obejmuje też wszystkie wyższe.</translation>
</message>
<message>
<source>Group by</source>
<translation>Grupuj wg</translation>
</message>
<message>
<source>Groups</source>
<translation>Grupy</translation>
</message>
<message>
<source>Groups at their medians</source>
<translation>Grupy w medianach</translation>
</message>
<message>
<source>Groups of variables</source>
<translation>Grupy zmiennych</translation>
</message>
<message>
<source>HTML (*.html)</source>
<translation>HTML (*.html)</translation>
</message>
<message>
<source>Half of it counts towards the default point.</source>
<translation>Jego połowę wlicza się do punktu defaultu.</translation>
</message>
<message>
<source>Hazard by grade</source>
<translation>Hazard wg klasy</translation>
</message>
<message>
<source>Hazard by grade, term and amount</source>
<translation>Hazard wg klasy, okresu kredytowania i kwoty</translation>
</message>
<message>
<source>Hazard by grade, with its interval</source>
<translation>Hazard wg klasy, z przedziałem ufności</translation>
</message>
<message>
<source>Header row</source>
<translation>Wiersz nagłówka</translation>
</message>
<message>
<source>Highest</source>
<translation>Najwyższy</translation>
</message>
<message>
<source>Highest score</source>
<translation>Maks. punktacja</translation>
</message>
<message>
<source>History</source>
<translation>Historia</translation>
</message>
<message>
<source>Hit rate</source>
<translation>Odsetek trafień</translation>
</message>
<message>
<source>Horizon in years</source>
<translation>Horyzont w latach</translation>
</message>
<message>
<source>Hosmer–Lemeshow df</source>
<translation>df Hosmera–Lemeshowa</translation>
</message>
<message>
<source>Hosmer–Lemeshow p</source>
<translation>p Hosmera–Lemeshowa</translation>
</message>
<message>
<source>Hosmer–Lemeshow χ²</source>
<translation>χ² Hosmera–Lemeshowa</translation>
</message>
<message>
<source>How capital swings with the default rate, the rating and the central tendency, and which variables move the rating.</source>
<translation>Jak kapitał waha się wraz ze stopą defaultu, ratingiem i tendencją centralną oraz które zmienne zmieniają rating.</translation>
</message>
<message>
<source>How far risk margins must be raised to cover the portfolio's loss with a given confidence.</source>
<translation>O ile trzeba podnieść marże ryzyka, aby pokryć stratę portfela przy danym poziomie ufności.</translation>
</message>
<message>
<source>How far the Brier score is from what right PDs would give, in standard errors.</source>
<translation>Odległość wskaźnika Briera od wartości przy poprawnych PD, w błędach standardowych.</translation>
</message>
<message>
<source>How far these moves go, from 0 for none to 1 for the furthest possible.</source>
<translation>Zasięg tych przejść, od 0 przy ich braku do 1 przy najdalszych możliwych.</translation>
</message>
<message>
<source>How firmly refined points are held near their WoE.</source>
<translation>Jak mocno dostrojone punkty są trzymane blisko WoE.</translation>
</message>
<message>
<source>How many deviations the assets are expected to stand above the default point.</source>
<translation>O ile odchyleń oczekiwana wartość aktywów przewyższa punkt defaultu.</translation>
</message>
<message>
<source>How many factors to take. By default, those whose eigenvalue is over 1.</source>
<translation>Ile czynników przyjąć. Domyślnie te o wartości własnej powyżej 1.</translation>
</message>
<message>
<source>How much the change in this variable has moved the mean score.</source>
<translation>O ile zmiana tej zmiennej przesunęła średnią punktację.</translation>
</message>
<message>
<source>How often chance alone would give a statistic at least this large.</source>
<translation>Jak często sam przypadek dałby co najmniej tak dużą statystykę.</translation>
</message>
<message>
<source>How often the loans are drawn again.</source>
<translation>Ile razy kredyty są losowane ponownie.</translation>
</message>
<message>
<source>How the variables are chosen.</source>
<translation>Sposób wyboru zmiennych.</translation>
</message>
<message>
<source>IRB capital</source>
<translation>Kapitał IRB</translation>
</message>
<message>
<source>IV</source>
<translation>IV</translation>
</message>
<message>
<source>IV of the leading variables by period</source>
<translation>IV głównych zmiennych wg okresu</translation>
</message>
<message>
<source>IV over</source>
<translation>IV powyżej</translation>
</message>
<message>
<source>If granted</source>
<translation>Przy udzieleniu</translation>
</message>
<message>
<source>If refused</source>
<translation>Przy odmowie</translation>
</message>
<message>
<source>If removed</source>
<translation>Po usunięciu</translation>
</message>
<message>
<source>Import</source>
<translation>Import</translation>
</message>
<message>
<source>Import a master scale</source>
<translation>Importuj masterskalę</translation>
</message>
<message>
<source>Import settings</source>
<translation>Ustawienia importu</translation>
</message>
<message>
<source>Import…</source>
<translation>Importuj…</translation>
</message>
<message>
<source>In a history of loan-months, 1 in the month that the loan passes 90 days, and otherwise 0.</source>
<translation>W historii kredytomiesięcy 1 w miesiącu, w którym kredyt przekracza 90 dni, a poza tym 0.</translation>
</message>
<message>
<source>In a project</source>
<translation>W projekcie</translation>
</message>
<message>
<source>In place of the estimates from a loan history.</source>
<translation>Zamiast oszacowań z historii kredytów.</translation>
</message>
<message>
<source>In place of the estimates from recoveries.</source>
<translation>Zamiast oszacowań z odzysków.</translation>
</message>
<message>
<source>In place of the estimates from sales of collateral.</source>
<translation>Zamiast oszacowań ze sprzedaży zabezpieczeń.</translation>
</message>
<message>
<source>In row %1, --%2 cannot be the mean square of --%3.</source>
<translation>W wierszu %1 --%2 nie może być średnim kwadratem dla --%3.</translation>
</message>
<message>
<source>In sequence</source>
<translation>Sekwencyjnie</translation>
</message>
<message>
<source>In sequence, a lower bureau score is refused. By default, the lowest bureau cut.</source>
<translation>W trybie sekwencyjnym niższa punktacja biura oznacza odmowę. Domyślnie najniższy podział biura.</translation>
</message>
<message>
<source>In the latest period, %1, the scores have a PSI of %2, but so few loans cannot tell that from chance.</source>
<translation>W ostatnim okresie (%1) PSI punktacji wynosi %2, ale przy tak małej liczbie kredytów nie da się wykluczyć przypadku.</translation>
</message>
<message>
<source>In the latest period, %1, the scores have a PSI of %2.</source>
<translation>W ostatnim okresie (%1) PSI punktacji wynosi %2.</translation>
</message>
<message>
<source>In the model</source>
<translation>W modelu</translation>
</message>
<message>
<source>In the pack</source>
<translation>W pakiecie</translation>
</message>
<message>
<source>In thin cells</source>
<translation>W mało licznych komórkach</translation>
</message>
<message>
<source>Include or exclude the variable	Space</source>
<translation>Uwzględnij lub wyklucz zmienną	Space</translation>
</message>
<message>
<source>Income</source>
<translation>Przychód</translation>
</message>
<message>
<source>Income less loss, for each applicant.</source>
<translation>Przychód minus strata, na wnioskodawcę.</translation>
</message>
<message>
<source>Indeterminate</source>
<translation>Nieokreślone</translation>
</message>
<message>
<source>Indeterminate values</source>
<translation>Wartości nieokreślone</translation>
</message>
<message>
<source>Information value: how far apart goods and bads lie. Under 0.02 is useless, and over 0.3 strong.</source>
<translation>Wartość informacyjna: jak bardzo dobre różnią się od złych. Poniżej 0,02 zmienna jest bezużyteczna, a powyżej 0,3 silna.</translation>
</message>
<message>
<source>Initial AUC</source>
<translation>Początkowe AUC</translation>
</message>
<message>
<source>Initial variation</source>
<translation>Początkowa zmienność</translation>
</message>
<message>
<source>Input columns to copy, such as an id.</source>
<translation>Kolumny wejściowe do skopiowania, np. identyfikator.</translation>
</message>
<message>
<source>Instalment</source>
<translation>Rata</translation>
</message>
<message>
<source>Intercept</source>
<translation>Wyraz wolny</translation>
</message>
<message>
<source>Interest rate</source>
<translation>Oprocentowanie</translation>
</message>
<message>
<source>Interval</source>
<translation>Przedział</translation>
</message>
<message>
<source>Isotonic</source>
<translation>Izotoniczna</translation>
</message>
<message>
<source>Isotonic bad rate</source>
<translation>Izotoniczny odsetek złych</translation>
</message>
<message>
<source>Isotonic curve</source>
<translation>Krzywa izotoniczna</translation>
</message>
<message>
<source>It adds too little: p is %1, and entry needs under %2.</source>
<translation>Wnosi za mało: p wynosi %1, a wejście wymaga mniej niż %2.</translation>
</message>
<message>
<source>It correlates at %1 with "%2", over the limit of %3.</source>
<translation>Jej korelacja z „%2” wynosi %1, powyżej limitu %3.</translation>
</message>
<message>
<source>It did not pass the test of the search.</source>
<translation>Nie przeszła testu selekcji.</translation>
</message>
<message>
<source>It ends too early: the file was cut short.</source>
<translation>Kończy się za wcześnie: plik został ucięty.</translation>
</message>
<message>
<source>It holds a number that is too large.</source>
<translation>Zawiera zbyt dużą liczbę.</translation>
</message>
<message>
<source>It holds for %1 of the %2 rows.</source>
<translation>Spełniony dla %1 z %2 wierszy.</translation>
</message>
<message>
<source>It holds for %1 of the first %2 rows.</source>
<translation>Spełniony dla %1 z pierwszych %2 wierszy.</translation>
</message>
<message>
<source>It holds over %1 of the loans.</source>
<translation>Zawiera ponad %1 kredytów.</translation>
</message>
<message>
<source>It holds under %1 of the loans.</source>
<translation>Zawiera mniej niż %1 kredytów.</translation>
</message>
<message>
<source>It is constant, or follows exactly from the variables in the model.</source>
<translation>Jest stała lub wynika dokładnie ze zmiennych w modelu.</translation>
</message>
<message>
<source>It is in the pack twice.</source>
<translation>Występuje w pakiecie dwukrotnie.</translation>
</message>
<message>
<source>It is missing.</source>
<translation>Brakuje go.</translation>
</message>
<message>
<source>It is nested deeper than the limit of %1 levels.</source>
<translation>Głębokość zagnieżdżenia przekracza limit %1.</translation>
</message>
<message>
<source>It is never saved. The database is only read.</source>
<translation>Nigdy nie jest zapisywane. Baza danych jest tylko odczytywana.</translation>
</message>
<message>
<source>It is not a Scorewright project.</source>
<translation>To nie jest projekt Scorewright.</translation>
</message>
<message>
<source>It is not clear where each number ends. Leave out marks between thousands, as in %1.</source>
<translation>Nie wiadomo, gdzie kończy się każda liczba. Pomiń separatory tysięcy, np. %1.</translation>
</message>
<message>
<source>It is not in the manifest.</source>
<translation>Nie ma go w manifeście.</translation>
</message>
<message>
<source>It is not valid JSON at line %1.</source>
<translation>Niepoprawny JSON w linii %1.</translation>
</message>
<message>
<source>It is of another kind.</source>
<translation>Jest innego rodzaju.</translation>
</message>
<message>
<source>It lacks a good or a bad. Ask for fewer (--folds).</source>
<translation>Brakuje w nim dobrego lub złego. Zmniejsz liczbę podzbiorów (--folds).</translation>
</message>
<message>
<source>It sets the correlation, and the floor of the PD.</source>
<translation>Określa korelację i dolny limit PD.</translation>
</message>
<message>
<source>It was changed: its SHA-256 is not the manifest's.</source>
<translation>Został zmieniony: jego SHA-256 różni się od podanego w manifeście.</translation>
</message>
<message>
<source>It was excluded by hand.</source>
<translation>Wykluczono ją ręcznie.</translation>
</message>
<message>
<source>It was removed before, and would only enter and leave in turn.</source>
<translation>Została już usunięta i tylko na przemian wchodziłaby i wychodziła.</translation>
</message>
<message>
<source>Item</source>
<translation>Pozycja</translation>
</message>
<message>
<source>Its IV of %1 is not over %2.</source>
<translation>Jej IV (%1) nie przekracza %2.</translation>
</message>
<message>
<source>Its SHA-256 is now %1.</source>
<translation>Jego SHA-256 to teraz %1.</translation>
</message>
<message>
<source>Its bad rate does not differ from that of grade %1 at the 5% level.</source>
<translation>Jej odsetek złych nie różni się od odsetka w klasie %1 na poziomie 5%.</translation>
</message>
<message>
<source>Its bad rate is below that of the better grade %1.</source>
<translation>Jej odsetek złych jest niższy niż w lepszej klasie %1.</translation>
</message>
<message>
<source>Its coefficient has the wrong sign: safer bins would lose points.</source>
<translation>Jej współczynnik ma błędny znak: bezpieczniejsze kubełki traciłyby punkty.</translation>
</message>
<message>
<source>Its correlation with the group's factor.</source>
<translation>Jej korelacja z czynnikiem grupy.</translation>
</message>
<message>
<source>Its distribution has shifted: the PSI is %1.</source>
<translation>Jej rozkład się przesunął: PSI wynosi %1.</translation>
</message>
<message>
<source>Its fair value. An empty cell means none.</source>
<translation>Jego wartość godziwa. Pusta komórka oznacza brak zabezpieczenia.</translation>
</message>
<message>
<source>Its grade</source>
<translation>Jego klasa</translation>
</message>
<message>
<source>Its market value, from which the assets are solved.</source>
<translation>Jego wartość rynkowa, z której wyznacza się aktywa.</translation>
</message>
<message>
<source>Its mean square</source>
<translation>Jego średni kwadrat</translation>
</message>
<message>
<source>Its periods</source>
<translation>Jego okresy</translation>
</message>
<message>
<source>Jeffreys p</source>
<translation>p Jeffreysa</translation>
</message>
<message>
<source>Join</source>
<translation>Połącz</translation>
</message>
<message>
<source>Judged on</source>
<translation>Próba do oceny</translation>
</message>
<message>
<source>K, as a share of the exposure.</source>
<translation>K jako udział ekspozycji.</translation>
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
<translation>KS przy</translation>
</message>
<message>
<source>KS needed at 5%</source>
<translation>KS krytyczne przy 5%</translation>
</message>
<message>
<source>KS peaks at %1</source>
<translation>Maksimum KS: %1</translation>
</message>
<message>
<source>Keep</source>
<translation>Zachowaj</translation>
</message>
<message>
<source>Keep a project's decisions, and estimate again. Options change only what they name.</source>
<translation>Zachowaj decyzje projektu i oszacuj ponownie. Opcje zmieniają tylko to, czego dotyczą.</translation>
</message>
<message>
<source>Keep in the report</source>
<translation>Zachowaj w raporcie</translation>
</message>
<message>
<source>Keep only rows where</source>
<translation>Zachowaj tylko wiersze, gdzie</translation>
</message>
<message>
<source>Keep only rows where %1</source>
<translation>Zachowaj tylko wiersze, gdzie %1</translation>
</message>
<message>
<source>Keep only the strongest variable of each correlated group, or of each factor.</source>
<translation>Zachowaj tylko najsilniejszą zmienną z każdej skorelowanej grupy lub każdego czynnika.</translation>
</message>
<message>
<source>Keep the analysis and its options in the project, and so in its report.</source>
<translation>Zachowaj analizę i jej opcje w projekcie, a więc i w jego raporcie.</translation>
</message>
<message>
<source>Keep the automatic bins too. Bins made by hand, or locked, are kept anyway.</source>
<translation>Zachowaj także kubełki automatyczne. Ręczne i zablokowane są zachowywane zawsze.</translation>
</message>
<message>
<source>Keep the first year out of the central tendency, since it hides earlier defaults.</source>
<translation>Wyłącz pierwszy rok z tendencji centralnej, bo ukrywa wcześniejsze defaulty.</translation>
</message>
<message>
<source>Keep the model's variables, in place of selecting again.</source>
<translation>Zachowaj zmienne modelu zamiast ponownej selekcji.</translation>
</message>
<message>
<source>Keep the strongest of each group</source>
<translation>Zachowaj najsilniejszą z grupy</translation>
</message>
<message>
<source>Keep the strongest variable of each correlated group</source>
<translation>Zachowaj najsilniejszą zmienną każdej skorelowanej grupy</translation>
</message>
<message>
<source>Keep the strongest variable of each factor</source>
<translation>Zachowaj najsilniejszą zmienną każdego czynnika</translation>
</message>
<message>
<source>Keep them</source>
<translation>Zachowaj je</translation>
</message>
<message>
<source>Keep this step's model, whatever the criterion says.</source>
<translation>Zachowaj model z tego kroku, bez względu na kryterium.</translation>
</message>
<message>
<source>Keep variables whose WoE coefficient is not negative.</source>
<translation>Zachowaj zmienne, których współczynnik przy WoE nie jest ujemny.</translation>
</message>
<message>
<source>Keep weighted rows whole</source>
<translation>Nie dziel wierszy ważonych</translation>
</message>
<message>
<source>Kept their grade</source>
<translation>Bez zmiany klasy</translation>
</message>
<message>
<source>Kind</source>
<translation>Rodzaj</translation>
</message>
<message>
<source>Kolmogorov–Smirnov: the widest gap between the cumulative shares of bads and of goods.</source>
<translation>Kołmogorow–Smirnow: największa różnica między skumulowanymi udziałami złych i dobrych.</translation>
</message>
<message>
<source>Kruskal–Wallis H</source>
<translation>H Kruskala–Wallisa</translation>
</message>
<message>
<source>LGD</source>
<translation>LGD</translation>
</message>
<message>
<source>LGD at default</source>
<translation>LGD w chwili defaultu</translation>
</message>
<message>
<source>LGD by months in default</source>
<translation>LGD wg miesięcy w defaulcie</translation>
</message>
<message>
<source>LGD by months in default, from the monthly payments on defaulted loans.</source>
<translation>LGD według miesięcy w defaulcie, z miesięcznych wpłat na kredyty w defaulcie.</translation>
</message>
<message>
<source>Label</source>
<translation>Etykieta</translation>
</message>
<message>
<source>Last step</source>
<translation>Ostatni krok</translation>
</message>
<message>
<source>Latest edits:</source>
<translation>Ostatnie zmiany:</translation>
</message>
<message>
<source>Latest sample</source>
<translation>Najnowsza próba</translation>
</message>
<message>
<source>Lay the axis out by value</source>
<translation>Rozłóż oś według wartości</translation>
</message>
<message>
<source>Learnt from training</source>
<translation>Z próby uczącej</translation>
</message>
<message>
<source>Least AIC</source>
<translation>Min. AIC</translation>
</message>
<message>
<source>Least BIC</source>
<translation>Min. BIC</translation>
</message>
<message>
<source>Least distance</source>
<translation>Min. odległość</translation>
</message>
<message>
<source>Least rows</source>
<translation>Min. wierszy</translation>
</message>
<message>
<source>Least share</source>
<translation>Min. udział</translation>
</message>
<message>
<source>Leave at p over</source>
<translation>Wyjście przy p powyżej</translation>
</message>
<message>
<source>Leave out the first year</source>
<translation>Pomiń pierwszy rok</translation>
</message>
<message>
<source>Leave the password out of the address, since the address is saved with the project. On the command line, put it in SCOREWRIGHT_DB_PASSWORD.</source>
<translation>Nie podawaj hasła w adresie, bo adres jest zapisywany z projektem. W wierszu poleceń umieść je w SCOREWRIGHT_DB_PASSWORD.</translation>
</message>
<message>
<source>Left out for length, but in the project: %1.</source>
<translation>Pominięte ze względu na objętość, ale dostępne w projekcie: %1.</translation>
</message>
<message>
<source>Let the search decide</source>
<translation>Zostaw selekcji</translation>
</message>
<message>
<source>Level</source>
<translation>Poziom</translation>
</message>
<message>
<source>Levels</source>
<translation>Poziomy</translation>
</message>
<message>
<source>Levels with fewer rows than this are pooled.</source>
<translation>Poziomy o mniejszej liczbie wierszy są łączone.</translation>
</message>
<message>
<source>Levels: %1</source>
<translation>Poziomy: %1</translation>
</message>
<message>
<source>Lift</source>
<translation>Lift</translation>
</message>
<message>
<source>Lift of the models</source>
<translation>Lift modeli</translation>
</message>
<message>
<source>Light</source>
<translation>Światło</translation>
</message>
<message>
<source>Likelihood ratio</source>
<translation>Iloraz wiarygodności</translation>
</message>
<message>
<source>Limit</source>
<translation>Limit</translation>
</message>
<message>
<source>Line 1 has an unclosed quote.</source>
<translation>Linia 1 ma niezamknięty cudzysłów.</translation>
</message>
<message>
<source>Link</source>
<translation>Funkcja wiążąca</translation>
</message>
<message>
<source>List what changed between two models, and who changes grade.</source>
<translation>Wypisz różnice między dwoma modelami i pokaż, kto zmienia klasę.</translation>
</message>
<message>
<source>Loading</source>
<translation>Ładunek</translation>
</message>
<message>
<source>Loading by confidence</source>
<translation>Ładunek wg ufności</translation>
</message>
<message>
<source>Loadings after varimax</source>
<translation>Ładunki po rotacji varimax</translation>
</message>
<message>
<source>Loan class</source>
<translation>Kategoria kredytu</translation>
</message>
<message>
<source>Loan history</source>
<translation>Historia kredytów</translation>
</message>
<message>
<source>Loan id</source>
<translation>ID kredytu</translation>
</message>
<message>
<source>Loan-months</source>
<translation>Kredytomiesiące</translation>
</message>
<message>
<source>Loan-months left out because their year passes the end of the data.</source>
<translation>Kredytomiesiące pominięte, bo ich rok wykracza poza koniec danych.</translation>
</message>
<message>
<source>Loans</source>
<translation>Kredyty</translation>
</message>
<message>
<source>Loans and bad rate</source>
<translation>Kredyty i odsetek złych</translation>
</message>
<message>
<source>Loans and bads are those of the calibration: %1.</source>
<translation>Kredyty i złe pochodzą z kalibracji: %1.</translation>
</message>
<message>
<source>Loans by band of the score</source>
<translation>Kredyty wg przedziału punktacji</translation>
</message>
<message>
<source>Loans by grade at the start and at the end</source>
<translation>Kredyty wg klasy na początku i na końcu</translation>
</message>
<message>
<source>Loans dated on or after this day form the out-of-time sample.</source>
<translation>Kredyty z tą datą lub późniejszą tworzą próbę out-of-time.</translation>
</message>
<message>
<source>Loans for both to score, to see which change grade.</source>
<translation>Kredyty do oceny oboma modelami, aby sprawdzić, które zmieniają klasę.</translation>
</message>
<message>
<source>Loans in a group</source>
<translation>Kredyty w grupie</translation>
</message>
<message>
<source>Loans in the sample "%1" with a value unseen in training: %2. They get a WoE of %3.</source>
<translation>Kredyty w próbie „%1” z wartością nieznaną z próby uczącej: %2. Dostają WoE równe %3.</translation>
</message>
<message>
<source>Loans shown</source>
<translation>Pokazane kredyty</translation>
</message>
<message>
<source>Loans so far</source>
<translation>Kredyty skum.</translation>
</message>
<message>
<source>Loans that change grade</source>
<translation>Kredyty zmieniające klasę</translation>
</message>
<message>
<source>Loans that count as neither good nor bad: %1. Their outcome is missing, indeterminate, or a label that the development data did not have.</source>
<translation>Kredyty nieliczone ani jako dobre, ani jako złe: %1. Ich wyniku brakuje, jest nieokreślony lub ma etykietę nieobecną w danych z budowy modelu.</translation>
</message>
<message>
<source>Loans that default after they were closed, and count as defaults: %1.</source>
<translation>Kredyty z defaultem po zamknięciu, liczone jako defaulty: %1.</translation>
</message>
<message>
<source>Loans that defaulted.</source>
<translation>Kredyty z defaultem.</translation>
</message>
<message>
<source>Loans that did not default.</source>
<translation>Kredyty bez defaultu.</translation>
</message>
<message>
<source>Loans, worst first</source>
<translation>Kredyty, od najgorszych</translation>
</message>
<message>
<source>Locate the data…</source>
<translation>Wskaż dane…</translation>
</message>
<message>
<source>Lock or unlock the bins</source>
<translation>Zablokuj lub odblokuj kubełki</translation>
</message>
<message>
<source>Lock the bins</source>
<translation>Zablokuj kubełki</translation>
</message>
<message>
<source>Locked bins are kept by Rebin all, and when the project is estimated on new data.</source>
<translation>Zablokowane kubełki są zachowywane przy „Kubełkuj wszystkie” i przy estymacji projektu na nowych danych.</translation>
</message>
<message>
<source>Log axis</source>
<translation>Oś log.</translation>
</message>
<message>
<source>Log-likelihood</source>
<translation>Log-wiarygodność</translation>
</message>
<message>
<source>Log-likelihood where judged</source>
<translation>Log-wiarygodność na próbie do oceny</translation>
</message>
<message>
<source>Log-odds by score</source>
<translation>Logarytm szans wg punktacji</translation>
</message>
<message>
<source>Log-odds of bad</source>
<translation>Logarytm szans złego</translation>
</message>
<message>
<source>Logistic</source>
<translation>Logistyczna</translation>
</message>
<message>
<source>Logit</source>
<translation>Logit</translation>
</message>
<message>
<source>Logit or probit regression with full inference, and stepwise, forward or backward selection.</source>
<translation>Regresja logitowa lub probitowa z pełnym wnioskowaniem oraz selekcją krokową, postępującą lub wsteczną.</translation>
</message>
<message>
<source>Long debt</source>
<translation>Dług długoterminowy</translation>
</message>
<message>
<source>Long run</source>
<translation>Długi okres</translation>
</message>
<message>
<source>Long-run rates of the fixed segments</source>
<translation>Długoterminowe stopy stałych segmentów</translation>
</message>
<message>
<source>Loss</source>
<translation>Strata</translation>
</message>
<message>
<source>Loss distribution</source>
<translation>Rozkład strat</translation>
</message>
<message>
<source>Loss distribution, with the marks of %1</source>
<translation>Rozkład strat, ze znacznikami metody %1</translation>
</message>
<message>
<source>Loss on a bad</source>
<translation>Strata na złym</translation>
</message>
<message>
<source>Loss unit</source>
<translation>Jednostka straty</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Dolny limit</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Dolny kwartyl</translation>
</message>
<message>
<source>Lowest</source>
<translation>Najniższy</translation>
</message>
<message>
<source>Lowest score</source>
<translation>Min. punktacja</translation>
</message>
<message>
<source>Main factor</source>
<translation>Główny czynnik</translation>
</message>
<message>
<source>Make %1 the champion</source>
<translation>Ustaw %1 jako championa</translation>
</message>
<message>
<source>Make it the champion</source>
<translation>Ustaw jako championa</translation>
</message>
<message>
<source>Make the constraints of %1 the default</source>
<translation>Ustaw ograniczenia zmiennej %1 jako domyślne</translation>
</message>
<message>
<source>Make these constraints the default</source>
<translation>Ustaw te ograniczenia jako domyślne</translation>
</message>
<message>
<source>Making the test records</source>
<translation>Tworzenie rekordów testowych</translation>
</message>
<message>
<source>Mantel–Haenszel</source>
<translation>Mantel–Haenszel</translation>
</message>
<message>
<source>Manual</source>
<translation>Podręcznik</translation>
</message>
<message>
<source>Manual changes</source>
<translation>Zmiany ręczne</translation>
</message>
<message>
<source>Manual decisions in force</source>
<translation>Obowiązujące decyzje ręczne</translation>
</message>
<message>
<source>Map onto the master scale %1</source>
<translation>Mapuj na masterskalę %1</translation>
</message>
<message>
<source>Margin</source>
<translation>Marża</translation>
</message>
<message>
<source>Mark</source>
<translation>Symbol</translation>
</message>
<message>
<source>Master scale</source>
<translation>Masterskala</translation>
</message>
<message>
<source>Master scale: change grade %1</source>
<translation>Masterskala: zmień klasę %1</translation>
</message>
<message>
<source>Master scale: remove grade %1</source>
<translation>Masterskala: usuń klasę %1</translation>
</message>
<message>
<source>Matrix accepts</source>
<translation>Macierz akceptuje</translation>
</message>
<message>
<source>Maturity in years</source>
<translation>Zapadalność w latach</translation>
</message>
<message>
<source>Maximum</source>
<translation>Maksimum</translation>
</message>
<message>
<source>Mean</source>
<translation>Średnia</translation>
</message>
<message>
<source>Mean PD</source>
<translation>Średnie PD</translation>
</message>
<message>
<source>Mean distance</source>
<translation>Średnia odległość</translation>
</message>
<message>
<source>Mean fitted PD</source>
<translation>Średnie dopasowane PD</translation>
</message>
<message>
<source>Mean grade PD</source>
<translation>Średnie PD klas</translation>
</message>
<message>
<source>Mean score</source>
<translation>Średnia punktacja</translation>
</message>
<message>
<source>Mean square of the LGD</source>
<translation>Średni kwadrat LGD</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Merge</source>
<translation>Scal</translation>
</message>
<message>
<source>Merge the selected bins</source>
<translation>Scal zaznaczone kubełki</translation>
</message>
<message>
<source>Merton model</source>
<translation>Model Mertona</translation>
</message>
<message>
<source>Method</source>
<translation>Metoda</translation>
</message>
<message>
<source>Methods</source>
<translation>Metody</translation>
</message>
<message>
<source>Migration</source>
<translation>Migracja</translation>
</message>
<message>
<source>Migration limit</source>
<translation>Limit migracji</translation>
</message>
<message>
<source>Migration matrix</source>
<translation>Macierz migracji</translation>
</message>
<message>
<source>Migration needs each loan's grade of a year before. Choose that column under "Earlier grade".</source>
<translation>Migracja wymaga klasy każdego kredytu sprzed roku. Wybierz tę kolumnę w polu „Wcześniejsza klasa”.</translation>
</message>
<message>
<source>Migration needs today's grades (--grade), and PDs and outcomes to put them in order (--pd).</source>
<translation>Migracja wymaga obecnych klas (--grade) oraz PD i wyników do ich uporządkowania (--pd).</translation>
</message>
<message>
<source>Minimum</source>
<translation>Minimum</translation>
</message>
<message>
<source>Missing</source>
<translation>Braki</translation>
</message>
<message>
<source>Missing and special bins come on top.</source>
<translation>Kubełki braków i wartości specjalnych liczą się osobno.</translation>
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
<translation>Nazwa modelu</translation>
</message>
<message>
<source>Model p</source>
<translation>p modelu</translation>
</message>
<message>
<source>Model pack</source>
<translation>Pakiet modelu</translation>
</message>
<message>
<source>Model packs (*.zip)</source>
<translation>Pakiety modeli (*.zip)</translation>
</message>
<message>
<source>Model χ²</source>
<translation>χ² modelu</translation>
</message>
<message>
<source>Model. The regression is fitted by maximum likelihood. Points are linear in its predictor, a higher score is safer, and every measure of the score is taken after rounding.</source>
<translation>Model. Regresję szacuje się metodą największej wiarygodności. Punkty są liniową funkcją jej predyktora, wyższa punktacja oznacza mniejsze ryzyko, a każdą miarę punktacji liczy się po zaokrągleniu.</translation>
</message>
<message>
<source>Models</source>
<translation>Modele</translation>
</message>
<message>
<source>Models compared</source>
<translation>Porównanie modeli</translation>
</message>
<message>
<source>Models compared, by maximum likelihood</source>
<translation>Porównanie modeli, metodą największej wiarygodności</translation>
</message>
<message>
<source>Monitoring query</source>
<translation>Zapytanie monitorujące</translation>
</message>
<message>
<source>Monte Carlo</source>
<translation>Monte Carlo</translation>
</message>
<message>
<source>Monthly hazard</source>
<translation>Hazard miesięczny</translation>
</message>
<message>
<source>Monthly margin</source>
<translation>Marża miesięczna</translation>
</message>
<message>
<source>Monthly windows</source>
<translation>Okna miesięczne</translation>
</message>
<message>
<source>Months followed</source>
<translation>Miesiące obserwacji</translation>
</message>
<message>
<source>Months in default</source>
<translation>Miesiące w defaulcie</translation>
</message>
<message>
<source>Months on the books</source>
<translation>Miesiące w portfelu</translation>
</message>
<message>
<source>More</source>
<translation>Więcej</translation>
</message>
<message>
<source>More markers of a missing value, besides NA, NULL and the like.</source>
<translation>Dodatkowe oznaczenia braku wartości, oprócz NA, NULL i podobnych.</translation>
</message>
<message>
<source>More, if prudent</source>
<translation>Nadwyżka ostrożnej</translation>
</message>
<message>
<source>Mortgage</source>
<translation>Hipoteczne</translation>
</message>
<message>
<source>Most bins</source>
<translation>Maks. kubełków</translation>
</message>
<message>
<source>Most variables</source>
<translation>Maks. zmiennych</translation>
</message>
<message>
<source>Move the levels to a new group</source>
<translation>Przenieś poziomy do nowej grupy</translation>
</message>
<message>
<source>Move the levels to the selected bin</source>
<translation>Przenieś poziomy do zaznaczonego kubełka</translation>
</message>
<message>
<source>Move to bin %1</source>
<translation>Przenieś do kubełka %1</translation>
</message>
<message>
<source>Moves between grades thin out with distance, as they should.</source>
<translation>Przejścia między klasami są tym rzadsze, im dalsze, tak jak powinny.</translation>
</message>
<message>
<source>Multiplier</source>
<translation>Mnożnik</translation>
</message>
<message>
<source>Multiplies the gain and the loss.</source>
<translation>Mnoży zysk i stratę.</translation>
</message>
<message>
<source>NA and NULL are text</source>
<translation>NA i NULL to tekst</translation>
</message>
<message>
<source>Nagelkerke R²</source>
<translation>R² Nagelkerkego</translation>
</message>
<message>
<source>Name</source>
<translation>Nazwa</translation>
</message>
<message>
<source>Name a column of probabilities for each class (--probabilities), or the variables of a model (--model-columns).</source>
<translation>Wskaż kolumnę prawdopodobieństw dla każdej kategorii (--probabilities) lub zmienne modelu (--model-columns).</translation>
</message>
<message>
<source>Name a command: %1.</source>
<translation>Podaj polecenie: %1.</translation>
</message>
<message>
<source>Name of bin %1</source>
<translation>Nazwa kubełka %1</translation>
</message>
<message>
<source>Name of grade %1</source>
<translation>Nazwa klasy %1</translation>
</message>
<message>
<source>Name of the model</source>
<translation>Nazwa modelu</translation>
</message>
<message>
<source>Name the bin…</source>
<translation>Nazwij kubełek…</translation>
</message>
<message>
<source>Names</source>
<translation>Nazwy</translation>
</message>
<message>
<source>Near 1 once the chains agree.</source>
<translation>Bliskie 1, gdy łańcuchy są zgodne.</translation>
</message>
<message>
<source>Negative payments, which count as costs that add to the debt: %1.</source>
<translation>Ujemne wpłaty, liczone jako koszty zwiększające dług: %1.</translation>
</message>
<message>
<source>Neighbouring bins must differ at this p-value; 1 allows any.</source>
<translation>Sąsiednie kubełki muszą różnić się przy tej wartości p; 1 dopuszcza dowolne.</translation>
</message>
<message>
<source>Neither used nor saved yet. %1</source>
<translation>Jeszcze nie jest używana ani zapisywana. %1</translation>
</message>
<message>
<source>Neutralise the bin…</source>
<translation>Zneutralizuj kubełek…</translation>
</message>
<message>
<source>New</source>
<translation>Nowa</translation>
</message>
<message>
<source>New data, in place of the project's own.</source>
<translation>Nowe dane zamiast danych projektu.</translation>
</message>
<message>
<source>New group</source>
<translation>Nowa grupa</translation>
</message>
<message>
<source>Next</source>
<translation>Dalej</translation>
</message>
<message>
<source>Next variable</source>
<translation>Następna zmienna</translation>
</message>
<message>
<source>No borrower is seen in two periods in a row, so there is no migration.</source>
<translation>Żaden kredytobiorca nie występuje w dwóch kolejnych okresach, więc nie ma migracji.</translation>
</message>
<message>
<source>No cut-off makes a profit at this gain and loss.</source>
<translation>Przy takim zysku na dobrym i stracie na złym żaden próg odcięcia się nie opłaca.</translation>
</message>
<message>
<source>No date</source>
<translation>Brak daty</translation>
</message>
<message>
<source>No defaults, so the hazard is taken from the PD.</source>
<translation>Brak defaultów, więc hazard wyznaczono z PD.</translation>
</message>
<message>
<source>No defaults, so there is no hazard and no price.</source>
<translation>Brak defaultów, więc nie ma hazardu ani ceny.</translation>
</message>
<message>
<source>No grade has clearly more bads than its PD allows.</source>
<translation>Żadna klasa nie ma wyraźnie więcej złych, niż dopuszcza jej PD.</translation>
</message>
<message>
<source>No level has fewer than %1 rows.</source>
<translation>Żaden poziom nie ma mniej wierszy niż %1.</translation>
</message>
<message>
<source>No loan has a date in "%1".</source>
<translation>Żaden kredyt nie ma daty w „%1”.</translation>
</message>
<message>
<source>No loan has an exposure.</source>
<translation>Żaden kredyt nie ma ekspozycji.</translation>
</message>
<message>
<source>No loan has an uncertain loss, so there is no distribution.</source>
<translation>Żaden kredyt nie ma niepewnej straty, więc nie ma rozkładu.</translation>
</message>
<message>
<source>No loan has an uncertain loss, so there is nothing to cover.</source>
<translation>Żaden kredyt nie ma niepewnej straty, więc nie ma czego pokrywać.</translation>
</message>
<message>
<source>No loan in the history defaults, so there is no hazard. Take a longer history, or PDs alone.</source>
<translation>Żaden kredyt w historii nie wpada w default, więc nie ma hazardu. Użyj dłuższej historii lub samych PD.</translation>
</message>
<message>
<source>No loan in the history passes 90 days, so there is nothing to estimate.</source>
<translation>Żaden kredyt w historii nie przekracza 90 dni, więc nie ma czego szacować.</translation>
</message>
<message>
<source>No loan opens or is repaid after %1. Open loans are taken to perform from then on, which lowers the rates.</source>
<translation>Po %1 żaden kredyt nie jest otwierany ani spłacany. Otwarte kredyty uznaje się odtąd za obsługiwane, co obniża stopy.</translation>
</message>
<message>
<source>No loan performs between %1 and %2.</source>
<translation>Żaden kredyt nie jest obsługiwany między %1 a %2.</translation>
</message>
<message>
<source>No month of a performing loan has a whole year of data after it. Take a longer history.</source>
<translation>Po żadnym miesiącu obsługiwanego kredytu nie ma pełnego roku danych. Użyj dłuższej historii.</translation>
</message>
<message>
<source>No policy has that acceptance and risk where %1 of the applicants are bad.</source>
<translation>Żadna polityka nie da takiej akceptacji i ryzyka, gdy odsetek złych wśród wnioskodawców wynosi %1.</translation>
</message>
<message>
<source>No row is dated %1 or later, so the out-of-time sample is empty.</source>
<translation>Żaden wiersz nie ma daty %1 ani późniejszej, więc próba out-of-time jest pusta.</translation>
</message>
<message>
<source>No row of the data is left to use.</source>
<translation>Nie został żaden wiersz danych do użycia.</translation>
</message>
<message>
<source>No segment's Gini lies clearly below the overall one.</source>
<translation>W żadnym segmencie Gini nie jest wyraźnie niższy od ogólnego.</translation>
</message>
<message>
<source>No shift gives a mean PD of %1, since steps with a rate of 0% or 100% do not move. Use the logistic method.</source>
<translation>Żadne przesunięcie nie daje średniego PD %1, bo schodki ze stopą 0% lub 100% się nie przesuwają. Użyj metody logistycznej.</translation>
</message>
<message>
<source>No target</source>
<translation>Brak zmiennej celu</translation>
</message>
<message>
<source>No value of the assets gives the equity of row %1. Check its units.</source>
<translation>Żadna wartość aktywów nie daje kapitału własnego z wiersza %1. Sprawdź jednostki.</translation>
</message>
<message>
<source>No variable enters the model. The nearest is "%1": %2</source>
<translation>Żadna zmienna nie wchodzi do modelu. Najbliżej jest „%1”: %2</translation>
</message>
<message>
<source>No variable has clearly shifted.</source>
<translation>Żadna zmienna nie przesunęła się wyraźnie.</translation>
</message>
<message>
<source>Nobody starts in these, so they count as exits: %1. If one is a grade, list the grades (--grades).</source>
<translation>Nikt nie zaczyna w tych stanach, więc liczą się jako wyjścia: %1. Jeśli któryś jest klasą, wymień klasy (--grades).</translation>
</message>
<message>
<source>Normality of losses</source>
<translation>Normalność strat</translation>
</message>
<message>
<source>Normality of the losses in groups of %1 loans</source>
<translation>Normalność strat w grupach kredytów po %1</translation>
</message>
<message>
<source>Note</source>
<translation>Notatka</translation>
</message>
<message>
<source>Note on "%1"</source>
<translation>Notatka do „%1”</translation>
</message>
<message>
<source>Note on this variable</source>
<translation>Notatka o tej zmiennej</translation>
</message>
<message>
<source>Notes</source>
<translation>Notatki</translation>
</message>
<message>
<source>Nothing compares with missing. Write: x is missing.</source>
<translation>Niczego nie można porównać z missing. Napisz: x is missing.</translation>
</message>
<message>
<source>Nothing has been changed by hand yet. Each edit will be listed here, with the figures before and after.</source>
<translation>Niczego jeszcze nie zmieniono ręcznie. Każda zmiana pojawi się tutaj, z wynikami przed nią i po niej.</translation>
</message>
<message>
<source>Nothing was changed by hand.</source>
<translation>Niczego nie zmieniono ręcznie.</translation>
</message>
<message>
<source>Nudge the boundary down</source>
<translation>Przesuń granicę w dół</translation>
</message>
<message>
<source>Nudge the boundary up</source>
<translation>Przesuń granicę w górę</translation>
</message>
<message>
<source>Nudge the cut left	Left</source>
<translation>Przesuń podział w lewo	Left</translation>
</message>
<message>
<source>Nudge the cut right	Right</source>
<translation>Przesuń podział w prawo	Right</translation>
</message>
<message>
<source>Numbers</source>
<translation>Liczby</translation>
</message>
<message>
<source>Numbers enter as they are, and categories as dummies against their most frequent level.</source>
<translation>Liczby wchodzą bez zmian, a kategorie jako zmienne 0-1 względem najczęstszego poziomu.</translation>
</message>
<message>
<source>Observed</source>
<translation>Obserwowane</translation>
</message>
<message>
<source>Observed against expected bads in ten groups by PD.</source>
<translation>Obserwowane złe wobec oczekiwanych w dziesięciu grupach według PD.</translation>
</message>
<message>
<source>Observed against expected bads, summed over the grades.</source>
<translation>Obserwowane złe wobec oczekiwanych, zsumowane po klasach.</translation>
</message>
<message>
<source>Observed rate</source>
<translation>Stopa obserwowana</translation>
</message>
<message>
<source>Odds</source>
<translation>Szanse</translation>
</message>
<message>
<source>Of</source>
<translation>Zmienna</translation>
</message>
<message>
<source>Of Student's t. By default they are estimated.</source>
<translation>Rozkładu t-Studenta. Domyślnie są szacowane.</translation>
</message>
<message>
<source>Of Student's t. Fewer mean heavier tails.</source>
<translation>Rozkładu t-Studenta. Im mniej, tym cięższe ogony.</translation>
</message>
<message>
<source>Of each chain, after a quarter as many that are discarded.</source>
<translation>W każdym łańcuchu, po wstępnych odrzuconych w liczbie jednej czwartej.</translation>
</message>
<message>
<source>Of which differ</source>
<translation>W tym różne</translation>
</message>
<message>
<source>On WoE</source>
<translation>Na WoE</translation>
</message>
<message>
<source>On accepted bads, for each applicant.</source>
<translation>Na zaakceptowanych złych, na wnioskodawcę.</translation>
</message>
<message>
<source>On accepted goods, for each applicant.</source>
<translation>Na zaakceptowanych dobrych, na wnioskodawcę.</translation>
</message>
<message>
<source>On all samples. Gini and KS are among the applicants who have a record.</source>
<translation>Na wszystkich próbach. Gini i KS dotyczą wnioskodawców z danymi w biurze.</translation>
</message>
<message>
<source>On the command line</source>
<translation>W wierszu poleceń</translation>
</message>
<message>
<source>On the loans chosen for the calibration, the bad rate rises with the score.</source>
<translation>Dla kredytów wybranych do kalibracji odsetek złych rośnie wraz z punktacją.</translation>
</message>
<message>
<source>On the test sample.</source>
<translation>Na próbie testowej.</translation>
</message>
<message>
<source>On the training sample, before the points are rounded.</source>
<translation>Na próbie uczącej, przed zaokrągleniem punktów.</translation>
</message>
<message>
<source>On the training sample.</source>
<translation>Na próbie uczącej.</translation>
</message>
<message>
<source>On today's score. By default, the one that accepts as many as the new cut-off.</source>
<translation>Dla obecnej punktacji. Domyślnie taki, który akceptuje tylu, co nowy próg.</translation>
</message>
<message>
<source>One character, or tab, space, comma, semicolon or pipe.</source>
<translation>Jeden znak albo tab, space, comma, semicolon lub pipe.</translation>
</message>
<message>
<source>One for each class, in order. In a project, the ordered model gives them by default.</source>
<translation>Po jednej dla każdej kategorii, po kolei. W projekcie domyślnie daje je model porządkowy.</translation>
</message>
<message>
<source>One of the project's samples. The latest is the out-of-time one, or else the test sample.</source>
<translation>Jedna z prób projektu. Najnowsza to out-of-time, a gdy jej nie ma, testowa.</translation>
</message>
<message>
<source>One query that returns the table's columns with the score, the PD, the grade and the reasons.</source>
<translation>Jedno zapytanie zwracające kolumny tabeli wraz z punktacją, PD, klasą i powodami.</translation>
</message>
<message>
<source>One zip with every export, the report, and test records with their expected results. It holds no customer's row.</source>
<translation>Jeden plik zip ze wszystkimi eksportami, raportem i rekordami testowymi z oczekiwanymi wynikami. Nie zawiera wierszy klientów.</translation>
</message>
<message>
<source>Only Student's t has degrees of freedom (--df), so they are not used.</source>
<translation>Stopnie swobody (--df) ma tylko rozkład t-Studenta, więc nie są używane.</translation>
</message>
<message>
<source>Only a project's main data can come from a server. Save the other table as a file.</source>
<translation>Z serwera mogą pochodzić tylko główne dane projektu. Zapisz drugą tabelę jako plik.</translation>
</message>
<message>
<source>Only calibrate and grade again. This needs no development data.</source>
<translation>Ponów tylko kalibrację i podział na klasy. Nie wymaga to danych z budowy modelu.</translation>
</message>
<message>
<source>Only neighbouring ranges can be merged.</source>
<translation>Scalać można tylko sąsiednie zakresy.</translation>
</message>
<message>
<source>Only the frequency method can use performing days (--days).</source>
<translation>Tylko metoda częstościowa może korzystać z dni obsługi (--days).</translation>
</message>
<message>
<source>Only variables with more IV than this are candidates.</source>
<translation>Kandydatami są tylko zmienne o większym IV.</translation>
</message>
<message>
<source>Open</source>
<translation>Otwórz</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>Otwórz o&amp;statnie</translation>
</message>
<message>
<source>Open an &amp;example</source>
<translation>Otwórz &amp;przykład</translation>
</message>
<message>
<source>Open at the start</source>
<translation>Otwarte na początku</translation>
</message>
<message>
<source>Open for re&amp;view…</source>
<translation>Otwórz do prze&amp;glądu…</translation>
</message>
<message>
<source>Open for review</source>
<translation>Otwórz do przeglądu</translation>
</message>
<message>
<source>Open for review: these are the saved results, and the model cannot be changed.</source>
<translation>Otwarto do przeglądu: to są zapisane wyniki, a modelu nie można zmieniać.</translation>
</message>
<message>
<source>Open or refit the project with its data, or give other loans.</source>
<translation>Otwórz lub oszacuj ponownie projekt z jego danymi albo podaj inne kredyty.</translation>
</message>
<message>
<source>Opened</source>
<translation>Otwarcie</translation>
</message>
<message>
<source>Opened in</source>
<translation>Okres otwarcia</translation>
</message>
<message>
<source>Operating cost</source>
<translation>Koszty operacyjne</translation>
</message>
<message>
<source>Optimum</source>
<translation>Optimum</translation>
</message>
<message>
<source>Or PD</source>
<translation>Lub PD</translation>
</message>
<message>
<source>Or cuts</source>
<translation>Lub podziały</translation>
</message>
<message>
<source>Or equity</source>
<translation>Lub kapitał własny</translation>
</message>
<message>
<source>Or keep step</source>
<translation>Lub zachowaj krok</translation>
</message>
<message>
<source>Or today's acceptance</source>
<translation>Lub obecna akceptacja</translation>
</message>
<message>
<source>Or today's score</source>
<translation>Lub obecna punktacja</translation>
</message>
<message>
<source>Ordered outcomes</source>
<translation>Wyniki porządkowe</translation>
</message>
<message>
<source>Ordered outcomes: %1</source>
<translation>Wyniki porządkowe: %1</translation>
</message>
<message>
<source>Ordinary bins must come first, and no bin may be empty.</source>
<translation>Zwykłe kubełki muszą być pierwsze, a żaden kubełek nie może być pusty.</translation>
</message>
<message>
<source>Other PD</source>
<translation>Inne PD</translation>
</message>
<message>
<source>Other loans to validate the model on.</source>
<translation>Inne kredyty do walidacji modelu.</translation>
</message>
<message>
<source>Other loans with outcomes to calibrate on, in place of a sample.</source>
<translation>Inne kredyty ze znanym wynikiem, do kalibracji zamiast próby.</translation>
</message>
<message>
<source>Other loans, or the monitoring query's counts. By default, the project's latest sample.</source>
<translation>Inne kredyty lub liczności z zapytania monitorującego. Domyślnie najnowsza próba projektu.</translation>
</message>
<message>
<source>Other retail</source>
<translation>Inne detaliczne</translation>
</message>
<message>
<source>Other roles</source>
<translation>Inne role</translation>
</message>
<message>
<source>Other score</source>
<translation>Inna punktacja</translation>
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
<translation>Wynik</translation>
</message>
<message>
<source>Outcome (by default, as in the project)</source>
<translation>Wynik (domyślnie jak w projekcie)</translation>
</message>
<message>
<source>Outcome of %1</source>
<translation>Wynik dla %1</translation>
</message>
<message>
<source>Outliers</source>
<translation>Odstające</translation>
</message>
<message>
<source>Output</source>
<translation>Wyjście</translation>
</message>
<message>
<source>Over time</source>
<translation>W czasie</translation>
</message>
<message>
<source>Overall</source>
<translation>Ogółem</translation>
</message>
<message>
<source>Override</source>
<translation>Nadpisz</translation>
</message>
<message>
<source>Override the WoE…</source>
<translation>Nadpisz WoE…</translation>
</message>
<message>
<source>Own PD</source>
<translation>Własne PD</translation>
</message>
<message>
<source>Own PD alone</source>
<translation>Tylko własne PD</translation>
</message>
<message>
<source>PD</source>
<translation>PD</translation>
</message>
<message>
<source>PD by days past due</source>
<translation>PD wg dni opóźnienia</translation>
</message>
<message>
<source>PD by horizon</source>
<translation>PD wg horyzontu</translation>
</message>
<message>
<source>PD by logit</source>
<translation>PD z logitu</translation>
</message>
<message>
<source>PD cuts</source>
<translation>Podziały PD</translation>
</message>
<message>
<source>PD floor</source>
<translation>Dolny limit PD</translation>
</message>
<message>
<source>PD from</source>
<translation>PD od</translation>
</message>
<message>
<source>PD of each cell</source>
<translation>PD każdej komórki</translation>
</message>
<message>
<source>PD of loans that are not past due, by age</source>
<translation>PD kredytów bez opóźnień wg wieku</translation>
</message>
<message>
<source>PD taken by</source>
<translation>PD przyjęte wg</translation>
</message>
<message>
<source>PD through the cycle</source>
<translation>PD w cyklu</translation>
</message>
<message>
<source>PD tolerance</source>
<translation>Tolerancja PD</translation>
</message>
<message>
<source>PD under</source>
<translation>PD poniżej</translation>
</message>
<message>
<source>PDF (*.pdf)</source>
<translation>PDF (*.pdf)</translation>
</message>
<message>
<source>PDs by days past due, age and amount, and the exposure factor, from a row for each loan and month.</source>
<translation>PD według dni opóźnienia, wieku i kwoty oraz współczynnik ekspozycji, z wierszy dla każdego kredytu i miesiąca.</translation>
</message>
<message>
<source>PDs for any score, shifted to a central tendency.</source>
<translation>PD dla dowolnej punktacji, przesunięte do tendencji centralnej.</translation>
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
<translation>PSI ostatniego okresu</translation>
</message>
<message>
<source>PSI of the score</source>
<translation>PSI punktacji</translation>
</message>
<message>
<source>PSI, amber</source>
<translation>PSI, żółte</translation>
</message>
<message>
<source>PSI, red</source>
<translation>PSI, czerwone</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Strona %1 z %2</translation>
</message>
<message>
<source>Paired z</source>
<translation>z dla pary</translation>
</message>
<message>
<source>Pairs</source>
<translation>Pary</translation>
</message>
<message>
<source>Panjer's recursion</source>
<translation>Rekurencja Panjera</translation>
</message>
<message>
<source>Panjer's recursion would take too long at a loss unit of %1. Take a greater one (--unit), or the FFT.</source>
<translation>Rekurencja Panjera trwałaby zbyt długo przy jednostce straty %1. Przyjmij większą (--unit) lub użyj FFT.</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parametry</translation>
</message>
<message>
<source>Part</source>
<translation>Część</translation>
</message>
<message>
<source>Partial</source>
<translation>Cząstkowa</translation>
</message>
<message>
<source>Parts that differ</source>
<translation>Różniące się części</translation>
</message>
<message>
<source>Password</source>
<translation>Hasło</translation>
</message>
<message>
<source>Payment</source>
<translation>Wpłata</translation>
</message>
<message>
<source>Payoff</source>
<translation>Wypłata</translation>
</message>
<message>
<source>Payoff for each unit lent</source>
<translation>Wypłata na jednostkę kredytu</translation>
</message>
<message>
<source>Payoffs were set by hand, so there are no break-even margins.</source>
<translation>Wypłaty ustawiono ręcznie, więc nie ma marż progowych.</translation>
</message>
<message>
<source>Peak</source>
<translation>Szczyt</translation>
</message>
<message>
<source>Pearson</source>
<translation>Pearson</translation>
</message>
<message>
<source>Pearson χ²</source>
<translation>χ² Pearsona</translation>
</message>
<message>
<source>Pearson's r, Cramér's V or the correlation ratio</source>
<translation>r Pearsona, V Craméra lub stosunek korelacyjny</translation>
</message>
<message>
<source>Penalty λ</source>
<translation>Kara λ</translation>
</message>
<message>
<source>Percentile rank</source>
<translation>Ranga percentylowa</translation>
</message>
<message>
<source>Perfect</source>
<translation>Idealny</translation>
</message>
<message>
<source>Perfect separation: "%1" tells every good from every bad, so it has no finite coefficient, and no other variable enters the model.</source>
<translation>Separacja doskonała: „%1” odróżnia każdy dobry od każdego złego, więc nie ma skończonego współczynnika, a żadna inna zmienna nie wchodzi do modelu.</translation>
</message>
<message>
<source>Perfect separation: "%1" tells every good from every bad, so it has no finite coefficient.</source>
<translation>Separacja doskonała: „%1” odróżnia każdy dobry od każdego złego, więc nie ma skończonego współczynnika.</translation>
</message>
<message>
<source>Perfect separation: "%1" tells goods from bads without error, in all or some of the rows, so it has no finite coefficient.</source>
<translation>Separacja doskonała: „%1” bezbłędnie odróżnia dobre od złych we wszystkich lub niektórych wierszach, więc nie ma skończonego współczynnika.</translation>
</message>
<message>
<source>Perfect separation: it tells every good from every bad, so it was probably recorded after the outcome.</source>
<translation>Separacja doskonała: zmienna odróżnia każdy dobry od każdego złego, więc zapewne zapisano ją po poznaniu wyniku.</translation>
</message>
<message>
<source>Perfect separation: it tells every good from every bad.</source>
<translation>Separacja doskonała: odróżnia każdy dobry od każdego złego.</translation>
</message>
<message>
<source>Performance</source>
<translation>Skuteczność</translation>
</message>
<message>
<source>Performing days</source>
<translation>Dni obsługi</translation>
</message>
<message>
<source>Performing days need the rows of the data. Leave out --keep-points, or give --calibration-data.</source>
<translation>Dni obsługi wymagają wierszy danych. Pomiń --keep-points lub podaj --calibration-data.</translation>
</message>
<message>
<source>Period</source>
<translation>Okres</translation>
</message>
<message>
<source>Periods</source>
<translation>Okresy</translation>
</message>
<message>
<source>Periods take the loans of all samples.</source>
<translation>Okresy obejmują kredyty ze wszystkich prób.</translation>
</message>
<message>
<source>Place each group at its median score, in place of its mean.</source>
<translation>Umieść każdą grupę w medianie jej punktacji zamiast w średniej.</translation>
</message>
<message>
<source>Point</source>
<translation>Punkt</translation>
</message>
<message>
<source>Points</source>
<translation>Punkty</translation>
</message>
<message>
<source>Points below the best</source>
<translation>Punkty do maksimum</translation>
</message>
<message>
<source>Points per unit of the linear predictor</source>
<translation>Punkty na jednostkę predyktora liniowego</translation>
</message>
<message>
<source>Points to double</source>
<translation>Punkty podwojenia</translation>
</message>
<message>
<source>Polish companies</source>
<translation>Polskie firmy</translation>
</message>
<message>
<source>Pool levels with fewer loans than</source>
<translation>Połącz poziomy z liczbą kredytów poniżej</translation>
</message>
<message>
<source>Pool rare levels…</source>
<translation>Połącz rzadkie poziomy…</translation>
</message>
<message>
<source>Population stability index: how far the distribution has moved from the training sample. Under 0.1 is stable, and over 0.25 a clear shift.</source>
<translation>Indeks stabilności populacji: jak bardzo rozkład odsunął się od próby uczącej. Poniżej 0,1 jest stabilny, a powyżej 0,25 wyraźnie przesunięty.</translation>
</message>
<message>
<source>Portfolio</source>
<translation>Portfel</translation>
</message>
<message>
<source>Posterior means</source>
<translation>Średnie a posteriori</translation>
</message>
<message>
<source>Posterior of %1</source>
<translation>Rozkład a posteriori: %1</translation>
</message>
<message>
<source>Predicted</source>
<translation>Przewidywane</translation>
</message>
<message>
<source>Predictors</source>
<translation>Predyktory</translation>
</message>
<message>
<source>Predictors that stay in through any search.</source>
<translation>Predyktory, które pozostają w modelu przy każdej selekcji.</translation>
</message>
<message>
<source>Prefix</source>
<translation>Prefiks</translation>
</message>
<message>
<source>Preparation</source>
<translation>Przygotowanie</translation>
</message>
<message>
<source>Preview</source>
<translation>Podgląd</translation>
</message>
<message>
<source>Preview of the report</source>
<translation>Podgląd raportu</translation>
</message>
<message>
<source>Preview of the variable</source>
<translation>Podgląd zmiennej</translation>
</message>
<message>
<source>Previous variable</source>
<translation>Poprzednia zmienna</translation>
</message>
<message>
<source>Price</source>
<translation>Cena</translation>
</message>
<message>
<source>Price list</source>
<translation>Cennik</translation>
</message>
<message>
<source>Principal components</source>
<translation>Główne składowe</translation>
</message>
<message>
<source>Principal components of the correlation matrix, turned by varimax.</source>
<translation>Główne składowe macierzy korelacji, z rotacją varimax.</translation>
</message>
<message>
<source>Print a project's scorecard and its figures, from the project file alone.</source>
<translation>Wypisz kartę scoringową projektu i jej wyniki z samego pliku projektu.</translation>
</message>
<message>
<source>Print every table and column. JSON always has them.</source>
<translation>Wypisz wszystkie tabele i kolumny. JSON zawiera je zawsze.</translation>
</message>
<message>
<source>Print one JSON object, with unrounded numbers.</source>
<translation>Wypisz jeden obiekt JSON z niezaokrąglonymi liczbami.</translation>
</message>
<message>
<source>Probability columns</source>
<translation>Kolumny prawdopodobieństw</translation>
</message>
<message>
<source>Probability of default.</source>
<translation>Prawdopodobieństwo niewykonania zobowiązania.</translation>
</message>
<message>
<source>Probit</source>
<translation>Probit</translation>
</message>
<message>
<source>Problem</source>
<translation>Problem</translation>
</message>
<message>
<source>Problems</source>
<translation>Problemy</translation>
</message>
<message>
<source>Profile</source>
<translation>Profil</translation>
</message>
<message>
<source>Profiling the columns</source>
<translation>Profilowanie kolumn</translation>
</message>
<message>
<source>Profit</source>
<translation>Zysk</translation>
</message>
<message>
<source>Profit AUC</source>
<translation>AUC zysku</translation>
</message>
<message>
<source>Profit against acceptance</source>
<translation>Zysk a akceptacja</translation>
</message>
<message>
<source>Profit against loss</source>
<translation>Zysk a strata</translation>
</message>
<message>
<source>Profit if accepted</source>
<translation>Zysk przy akceptacji</translation>
</message>
<message>
<source>Profit margin</source>
<translation>Marża zysku</translation>
</message>
<message>
<source>Progress</source>
<translation>Postęp</translation>
</message>
<message>
<source>Projects (%1)</source>
<translation>Projekty (%1)</translation>
</message>
<message>
<source>Projects and data (*.scorewright *.zip %1</source>
<translation>Projekty i dane (*.scorewright *.zip %1</translation>
</message>
<message>
<source>Projects and packs (%1)</source>
<translation>Projekty i pakiety (%1)</translation>
</message>
<message>
<source>Propose again</source>
<translation>Zaproponuj ponownie</translation>
</message>
<message>
<source>Propose by</source>
<translation>Proponuj wg</translation>
</message>
<message>
<source>Propose the grades again</source>
<translation>Zaproponuj klasy ponownie</translation>
</message>
<message>
<source>Propose this many grades, with the least squared error.</source>
<translation>Zaproponuj tyle klas, z najmniejszym błędem kwadratowym.</translation>
</message>
<message>
<source>Propose this many grades.</source>
<translation>Zaproponuj tyle klas.</translation>
</message>
<message>
<source>Proposed, until a cut-off is chosen</source>
<translation>Propozycja do czasu wyboru progu</translation>
</message>
<message>
<source>Proposed: %1</source>
<translation>Propozycja: %1</translation>
</message>
<message>
<source>Prudent reserve</source>
<translation>Rezerwa ostrożna</translation>
</message>
<message>
<source>Purpose, scope, known weaknesses…</source>
<translation>Cel, zakres, znane słabości…</translation>
</message>
<message>
<source>Put --language after the command.</source>
<translation>Podaj --language po poleceniu.</translation>
</message>
<message>
<source>Put each weighted row in one sample, in place of dealing out the loans that it stands for.</source>
<translation>Umieść każdy ważony wiersz w jednej próbie, zamiast rozdzielać kredyty, które reprezentuje.</translation>
</message>
<message>
<source>Put the classes in order, best first (--levels). They are %1.</source>
<translation>Uporządkuj kategorie od najlepszej (--levels). Są to: %1.</translation>
</message>
<message>
<source>Puts a loan's rows in order. By default the file's order is taken.</source>
<translation>Porządkuje wiersze kredytu. Domyślnie obowiązuje kolejność w pliku.</translation>
</message>
<message>
<source>Python</source>
<translation>Python</translation>
</message>
<message>
<source>Qt's database driver %1 is not installed.</source>
<translation>Sterownik baz danych Qt %1 nie jest zainstalowany.</translation>
</message>
<message>
<source>Queries saved</source>
<translation>Zaoszczędzone zapytania</translation>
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
<translation>ROC modeli</translation>
</message>
<message>
<source>RWA</source>
<translation>RWA</translation>
</message>
<message>
<source>Random</source>
<translation>Losowy</translation>
</message>
<message>
<source>Range</source>
<translation>Zakres</translation>
</message>
<message>
<source>Range of points</source>
<translation>Rozpiętość punktów</translation>
</message>
<message>
<source>Rank by</source>
<translation>Sortuj wg</translation>
</message>
<message>
<source>Rare under</source>
<translation>Rzadkie poniżej</translation>
</message>
<message>
<source>Rates are by the number of loans. EL and K take them by exposure times LGD.</source>
<translation>Stopy są liczone według liczby kredytów. Dla EL i K są ważone ekspozycją razy LGD.</translation>
</message>
<message>
<source>Rating</source>
<translation>Rating</translation>
</message>
<message>
<source>Raw value</source>
<translation>Surowa wartość</translation>
</message>
<message>
<source>Read from a data&amp;base…</source>
<translation>Wczytaj z &amp;bazy danych…</translation>
</message>
<message>
<source>Read from a database</source>
<translation>Wczytaj z bazy danych</translation>
</message>
<message>
<source>Read the target as days past due, with bad over this many, usually 90.</source>
<translation>Czytaj zmienną celu jako dni opóźnienia; zły kredyt to więcej niż tyle, zwykle 90.</translation>
</message>
<message>
<source>Read the usual markers of a missing value as ordinary text.</source>
<translation>Czytaj typowe oznaczenia braku wartości jako zwykły tekst.</translation>
</message>
<message>
<source>Reading (these override detection)</source>
<translation>Odczyt (te opcje zastępują wykrywanie)</translation>
</message>
<message>
<source>Reading the data</source>
<translation>Wczytywanie danych</translation>
</message>
<message>
<source>Realisation factor</source>
<translation>Współczynnik realizacji</translation>
</message>
<message>
<source>Reason</source>
<translation>Powód</translation>
</message>
<message>
<source>Reasons</source>
<translation>Powody</translation>
</message>
<message>
<source>Rebin all</source>
<translation>Kubełkuj wszystkie</translation>
</message>
<message>
<source>Rebin all that are not locked</source>
<translation>Kubełkuj ponownie wszystkie niezablokowane</translation>
</message>
<message>
<source>Recent projects</source>
<translation>Ostatnie projekty</translation>
</message>
<message>
<source>Recompute and confirm</source>
<translation>Przelicz i potwierdź</translation>
</message>
<message>
<source>Recomputing reads the development data, builds everything again, and checks it against the figures on show. Comparing lists what changed in bins, points and grades.</source>
<translation>Przeliczenie wczytuje dane z budowy modelu, buduje wszystko od nowa i sprawdza zgodność z wyświetlanymi wynikami. Porównanie wymienia zmiany w kubełkach, punktach i klasach.</translation>
</message>
<message>
<source>Record my edits as</source>
<translation>Podpisuj moje zmiany jako</translation>
</message>
<message>
<source>Records</source>
<translation>Rekordy</translation>
</message>
<message>
<source>Records from production</source>
<translation>Rekordy z produkcji</translation>
</message>
<message>
<source>Recover</source>
<translation>Odzyskaj</translation>
</message>
<message>
<source>Recoveries</source>
<translation>Odzyski</translation>
</message>
<message>
<source>Recovery</source>
<translation>Odzysk</translation>
</message>
<message>
<source>Refine the points</source>
<translation>Dostrój punkty</translation>
</message>
<message>
<source>Refining the points</source>
<translation>Dostrajanie punktów</translation>
</message>
<message>
<source>Refusals</source>
<translation>Odrzucenia</translation>
</message>
<message>
<source>Refuse where the own PD is %1 and the bureau score is %2</source>
<translation>Odrzucaj, gdy własne PD: %1, a punktacja biura: %2</translation>
</message>
<message>
<source>Refused</source>
<translation>Odrzucone</translation>
</message>
<message>
<source>Refused by both</source>
<translation>Odrzucani w obu</translation>
</message>
<message>
<source>Refused by hand</source>
<translation>Odrzucane ręcznie</translation>
</message>
<message>
<source>Refused during the search</source>
<translation>Odrzucone podczas selekcji</translation>
</message>
<message>
<source>Regression</source>
<translation>Regresja</translation>
</message>
<message>
<source>Rejected variables</source>
<translation>Odrzucone zmienne</translation>
</message>
<message>
<source>Reliability</source>
<translation>Zgodność</translation>
</message>
<message>
<source>Remaining</source>
<translation>Pozostałe</translation>
</message>
<message>
<source>Remove</source>
<translation>Usuń</translation>
</message>
<message>
<source>Remove %1</source>
<translation>Usuń %1</translation>
</message>
<message>
<source>Remove the filter</source>
<translation>Usuń filtr</translation>
</message>
<message>
<source>Remove the filter %1</source>
<translation>Usuń filtr %1</translation>
</message>
<message>
<source>Remove the grade</source>
<translation>Usuń klasę</translation>
</message>
<message>
<source>Remove the grade boundary at %1</source>
<translation>Usuń granicę klas w punkcie %1</translation>
</message>
<message>
<source>Remove the model</source>
<translation>Usuń model</translation>
</message>
<message>
<source>Remove the override</source>
<translation>Usuń nadpisanie</translation>
</message>
<message>
<source>Remove the selected boundary, or join the selected grade with the next (Delete)</source>
<translation>Usuń zaznaczoną granicę lub połącz zaznaczoną klasę z następną (Delete)</translation>
</message>
<message>
<source>Removed</source>
<translation>Usunięte</translation>
</message>
<message>
<source>Rename</source>
<translation>Zmień nazwę</translation>
</message>
<message>
<source>Rename %1 to %2</source>
<translation>Zmień nazwę %1 na %2</translation>
</message>
<message>
<source>Rename grade %1 to %2</source>
<translation>Zmień nazwę klasy %1 na %2</translation>
</message>
<message>
<source>Rename the model…</source>
<translation>Zmień nazwę modelu…</translation>
</message>
<message>
<source>Report</source>
<translation>Raport</translation>
</message>
<message>
<source>Reproduction</source>
<translation>Odtwarzalność</translation>
</message>
<message>
<source>Resamples</source>
<translation>Replikacje</translation>
</message>
<message>
<source>Resampling</source>
<translation>Ponowne losowanie</translation>
</message>
<message>
<source>Reserve</source>
<translation>Rezerwa</translation>
</message>
<message>
<source>Reserves and capital</source>
<translation>Rezerwy i kapitał</translation>
</message>
<message>
<source>Reset</source>
<translation>Resetuj</translation>
</message>
<message>
<source>Reset to automatic bins</source>
<translation>Przywróć kubełki automatyczne</translation>
</message>
<message>
<source>Resume</source>
<translation>Wznów</translation>
</message>
<message>
<source>Review</source>
<translation>Przegląd</translation>
</message>
<message>
<source>Review the grade boundaries</source>
<translation>Przejrzyj granice klas</translation>
</message>
<message>
<source>Revolving</source>
<translation>Odnawialne</translation>
</message>
<message>
<source>Right decisions</source>
<translation>Trafne decyzje</translation>
</message>
<message>
<source>Risk</source>
<translation>Ryzyko</translation>
</message>
<message>
<source>Risk cost</source>
<translation>Koszt ryzyka</translation>
</message>
<message>
<source>Risk cost of each instalment</source>
<translation>Koszt ryzyka każdej raty</translation>
</message>
<message>
<source>Risk loading</source>
<translation>Ładunek bezpieczeństwa</translation>
</message>
<message>
<source>Risk margin</source>
<translation>Marża ryzyka</translation>
</message>
<message>
<source>Risk weight</source>
<translation>Waga ryzyka</translation>
</message>
<message>
<source>Risk-based prices</source>
<translation>Ceny oparte na ryzyku</translation>
</message>
<message>
<source>Risk-free rate</source>
<translation>Stopa wolna od ryzyka</translation>
</message>
<message>
<source>Risk-weighted assets.</source>
<translation>Aktywa ważone ryzykiem.</translation>
</message>
<message>
<source>Role</source>
<translation>Rola</translation>
</message>
<message>
<source>Roles</source>
<translation>Role</translation>
</message>
<message>
<source>Row %1 (line %2) cannot be read: %3</source>
<translation>Nie można odczytać wiersza %1 (linia %2): %3</translation>
</message>
<message>
<source>Row %1 ends on %2, before it was opened on %3.</source>
<translation>Wiersz %1 kończy się %2, przed otwarciem w dniu %3.</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3", which is none of the grades %4.</source>
<translation>Wiersz %1 ma w „%3” wartość „%2”, która nie jest żadną z klas %4.</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3", which is not among the classes (--levels).</source>
<translation>Wiersz %1 ma w „%3” wartość „%2”, której nie ma wśród kategorii (--levels).</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3". It must be corporate, mortgage, revolving or other-retail.</source>
<translation>Wiersz %1 ma „%2” w „%3”. Dozwolone są corporate, mortgage, revolving lub other-retail.</translation>
</message>
<message>
<source>Row %1 has "%2" in the sample column "%3". It must be train, test or out-of-time.</source>
<translation>Wiersz %1 ma „%2” w kolumnie próby „%3”. Dozwolone są train, test lub out-of-time.</translation>
</message>
<message>
<source>Row %1 has %2 in "%3", but a PD lies between 0 and 1.</source>
<translation>Wiersz %1 ma %2 w „%3”, a PD leży między 0 a 1.</translation>
</message>
<message>
<source>Row %1 has %2 in "%3", which must be %4.</source>
<translation>Wiersz %1 ma %2 w „%3”, a wartość musi być %4.</translation>
</message>
<message>
<source>Row %1 has a negative number of days in "%2".</source>
<translation>Wiersz %1 ma ujemną liczbę dni w „%2”.</translation>
</message>
<message>
<source>Row %1 has no month in "%2".</source>
<translation>Wiersz %1 nie ma miesiąca w „%2”.</translation>
</message>
<message>
<source>Row %1 has no rate in "%2".</source>
<translation>Wiersz %1 nie ma oprocentowania w „%2”.</translation>
</message>
<message>
<source>Row %1 has no value in "%2".</source>
<translation>Wiersz %1 nie ma wartości w „%2”.</translation>
</message>
<message>
<source>Row %1 has no weight in column "%2". Give every row a weight of 0 or more.</source>
<translation>Wiersz %1 nie ma wagi w kolumnie „%2”. Nadaj każdemu wierszowi wagę 0 lub większą.</translation>
</message>
<message>
<source>Row %1 has the negative weight %2 in column "%3". A weight counts loans, so it must be 0 or more.</source>
<translation>Wiersz %1 ma ujemną wagę %2 w kolumnie „%3”. Waga to liczba kredytów, więc musi wynosić 0 lub więcej.</translation>
</message>
<message>
<source>Row %1 is %2 days past due, and the history has no such loan.</source>
<translation>W wierszu %1 liczba dni opóźnienia wynosi %2, a w historii nie ma takiego kredytu.</translation>
</message>
<message>
<source>Row %1 is a default with no balance. Give the debt at default, before any write-off.</source>
<translation>Wiersz %1 to default bez salda. Podaj dług w chwili defaultu, przed odpisem.</translation>
</message>
<message>
<source>Row %1 of column "%2" is not valid text. The file is damaged, or in another encoding (--encoding).</source>
<translation>Wiersz %1 kolumny „%2” nie jest poprawnym tekstem. Plik jest uszkodzony lub ma inne kodowanie (--encoding).</translation>
</message>
<message>
<source>Row %1 of the counts has no score or bin of this model, or impossible numbers of loans.</source>
<translation>Wiersz %1 liczności nie ma punktacji ani kubełka tego modelu lub ma nieprawidłowe liczby kredytów.</translation>
</message>
<message>
<source>Row %1 of the file has no names in it, so it cannot be the header.</source>
<translation>Wiersz %1 pliku nie zawiera nazw, więc nie może być nagłówkiem.</translation>
</message>
<message>
<source>Row %1 of the outputs names no test record in "%2", or one that came before.</source>
<translation>Wiersz %1 wyników nie wskazuje w „%2” żadnego rekordu testowego lub wskazuje taki, który już wystąpił.</translation>
</message>
<message>
<source>Row %1 of the sheet has a value to the right of the table's last column.</source>
<translation>Wiersz %1 arkusza ma wartość na prawo od ostatniej kolumny tabeli.</translation>
</message>
<message>
<source>Rows</source>
<translation>Wiersze</translation>
</message>
<message>
<source>Rows %1 and %2 are of the same loan at the same time. Remove one of them.</source>
<translation>Wiersze %1 i %2 dotyczą tego samego kredytu w tym samym czasie. Usuń jeden z nich.</translation>
</message>
<message>
<source>Rows %1 and %2 give one case two debts. Give the debt at default on each of its rows.</source>
<translation>Wiersze %1 i %2 podają dwa długi dla jednego przypadku. W każdym jego wierszu podaj dług z chwili defaultu.</translation>
</message>
<message>
<source>Rows in no period, since they have no value in %1: %2.</source>
<translation>Wiersze poza okresami z powodu braku wartości w %1: %2.</translation>
</message>
<message>
<source>Rows left out</source>
<translation>Pominięte wiersze</translation>
</message>
<message>
<source>Rows left out as indeterminate: %1.</source>
<translation>Wiersze pominięte jako nieokreślone: %1.</translation>
</message>
<message>
<source>Rows left out because they are in no sample: %1.</source>
<translation>Wiersze pominięte, bo nie należą do żadnej próby: %1.</translation>
</message>
<message>
<source>Rows left out because they follow their loan's default: %1.</source>
<translation>Wiersze pominięte, bo następują po defaulcie kredytu: %1.</translation>
</message>
<message>
<source>Rows left out because they have no date: %1.</source>
<translation>Wiersze pominięte z powodu braku daty: %1.</translation>
</message>
<message>
<source>Rows left out because they have no target: %1.</source>
<translation>Wiersze pominięte z powodu braku zmiennej celu: %1.</translation>
</message>
<message>
<source>Rows left out because they have no value in %1: %2.</source>
<translation>Wiersze pominięte z powodu braku wartości w %1: %2.</translation>
</message>
<message>
<source>Rows left out because they lack a value: %1.</source>
<translation>Wiersze pominięte z powodu braku wartości: %1.</translation>
</message>
<message>
<source>Rows left out because they lack the class or a variable: %1.</source>
<translation>Wiersze pominięte z powodu braku kategorii lub zmiennej: %1.</translation>
</message>
<message>
<source>Rows left out by the project's filters: %1.</source>
<translation>Wiersze pominięte przez filtry projektu: %1.</translation>
</message>
<message>
<source>Rows of the sample "%1" whose borrower is also in the training sample: %2.</source>
<translation>Wiersze próby „%1”, których kredytobiorca jest też w próbie uczącej: %2.</translation>
</message>
<message>
<source>Rows priced at over 100% a year: %1. Such loans raise the loading for all, so leave out those that would be refused.</source>
<translation>Wiersze z ceną ponad 100% rocznie: %1. Takie kredyty podnoszą ładunek dla wszystkich, więc pomiń te, które zostałyby odrzucone.</translation>
</message>
<message>
<source>Rows that count as neither good nor bad, since their outcome is missing or indeterminate: %1.</source>
<translation>Wiersze nieliczone ani jako dobre, ani jako złe, bo ich wyniku brakuje lub jest nieokreślony: %1.</translation>
</message>
<message>
<source>Rows with no probabilities, and so no decision: %1.</source>
<translation>Wiersze bez prawdopodobieństw, a więc bez decyzji: %1.</translation>
</message>
<message>
<source>Rules</source>
<translation>Regulacje</translation>
</message>
<message>
<source>Run on %1.</source>
<translation>Wykonano na danych: %1.</translation>
</message>
<message>
<source>Run one analysis on any table. Alone, it lists them.</source>
<translation>Wykonaj jedną analizę na dowolnej tabeli. Bez argumentów wypisuje listę analiz.</translation>
</message>
<message>
<source>SHA-256</source>
<translation>SHA-256</translation>
</message>
<message>
<source>SHA-256 of the calibration data</source>
<translation>SHA-256 danych do kalibracji</translation>
</message>
<message>
<source>SHA-256 of the data</source>
<translation>SHA-256 danych</translation>
</message>
<message>
<source>SHA-256 of the validation data</source>
<translation>SHA-256 danych do walidacji</translation>
</message>
<message>
<source>SQL</source>
<translation>SQL</translation>
</message>
<message>
<source>SQL and C</source>
<translation>SQL i C</translation>
</message>
<message>
<source>SQLite file…</source>
<translation>Plik SQLite…</translation>
</message>
<message>
<source>Sale price</source>
<translation>Cena sprzedaży</translation>
</message>
<message>
<source>Sale price over fair value</source>
<translation>Cena sprzedaży do wartości godziwej</translation>
</message>
<message>
<source>Sales</source>
<translation>Obroty</translation>
</message>
<message>
<source>Sample</source>
<translation>Próba</translation>
</message>
<message>
<source>Sample column</source>
<translation>Kolumna próby</translation>
</message>
<message>
<source>Samples</source>
<translation>Próby</translation>
</message>
<message>
<source>Sampling</source>
<translation>Próbkowanie</translation>
</message>
<message>
<source>Save &amp;as…</source>
<translation>Zapisz &amp;jako…</translation>
</message>
<message>
<source>Save as Excel…</source>
<translation>Zapisz jako Excel…</translation>
</message>
<message>
<source>Save as HTML…</source>
<translation>Zapisz jako HTML…</translation>
</message>
<message>
<source>Save as PDF…</source>
<translation>Zapisz jako PDF…</translation>
</message>
<message>
<source>Save chart</source>
<translation>Zapisz wykres</translation>
</message>
<message>
<source>Save chart as…</source>
<translation>Zapisz wykres jako…</translation>
</message>
<message>
<source>Save table</source>
<translation>Zapisz tabelę</translation>
</message>
<message>
<source>Save table as CSV…</source>
<translation>Zapisz tabelę jako CSV…</translation>
</message>
<message>
<source>Save the changes to "%1"?</source>
<translation>Zapisać zmiany w „%1”?</translation>
</message>
<message>
<source>Save the figures of each loan</source>
<translation>Zapisz wyniki każdego kredytu</translation>
</message>
<message>
<source>Save the loans</source>
<translation>Zapisz kredyty</translation>
</message>
<message>
<source>Save the loans…</source>
<translation>Zapisz kredyty…</translation>
</message>
<message>
<source>Save the project</source>
<translation>Zapisz projekt</translation>
</message>
<message>
<source>Save the report</source>
<translation>Zapisz raport</translation>
</message>
<message>
<source>Save the result</source>
<translation>Zapisz wynik</translation>
</message>
<message>
<source>Save the scores</source>
<translation>Zapisz punktację</translation>
</message>
<message>
<source>Saved</source>
<translation>Zapisano</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>Zapisano %1.</translation>
</message>
<message>
<source>Saved against recomputed</source>
<translation>Zapisane a przeliczone</translation>
</message>
<message>
<source>Saved analyses</source>
<translation>Zapisane analizy</translation>
</message>
<message>
<source>Save…</source>
<translation>Zapisz…</translation>
</message>
<message>
<source>Scale</source>
<translation>Skala</translation>
</message>
<message>
<source>Scale by</source>
<translation>Skaluj wg</translation>
</message>
<message>
<source>Scale either by odds or over a range, not both.</source>
<translation>Skaluj według szans albo zakresu, nie na oba sposoby.</translation>
</message>
<message>
<source>Scenarios</source>
<translation>Scenariusze</translation>
</message>
<message>
<source>Score</source>
<translation>Punktacja</translation>
</message>
<message>
<source>Score a file…</source>
<translation>Oceń plik…</translation>
</message>
<message>
<source>Score and verify</source>
<translation>Scoring i weryfikacja</translation>
</message>
<message>
<source>Score at even odds</source>
<translation>Punktacja przy szansach 1:1</translation>
</message>
<message>
<source>Score distributions</source>
<translation>Rozkłady punktacji</translation>
</message>
<message>
<source>Score new records with a project's frozen model.</source>
<translation>Oceń nowe rekordy zamrożonym modelem projektu.</translation>
</message>
<message>
<source>Score new records with the champion, or check a pack and what production made of its test records.</source>
<translation>Oceń nowe rekordy championem albo sprawdź pakiet i wyniki produkcji dla jego rekordów testowych.</translation>
</message>
<message>
<source>Score test</source>
<translation>Test punktowy</translation>
</message>
<message>
<source>Scorecard</source>
<translation>Karta scoringowa</translation>
</message>
<message>
<source>Scorecard for %1</source>
<translation>Karta scoringowa dla %1</translation>
</message>
<message>
<source>Scored</source>
<translation>Ocenione</translation>
</message>
<message>
<source>Scores</source>
<translation>Punktacja</translation>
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
Środowisko pracy z modelami ryzyka kredytowego. Wolne oprogramowanie na licencji GNU GPL w wersji 3 lub nowszej.

Dane przykładowe:</translation>
</message>
<message>
<source>Scree plot</source>
<translation>Wykres osypiska</translation>
</message>
<message>
<source>Screening</source>
<translation>Preselekcja</translation>
</message>
<message>
<source>Screening needs at least two candidate variables.</source>
<translation>Preselekcja wymaga co najmniej dwóch zmiennych kandydujących.</translation>
</message>
<message>
<source>Screening needs the project's data, which is not loaded.</source>
<translation>Preselekcja wymaga danych projektu, które nie są wczytane.</translation>
</message>
<message>
<source>Search levels</source>
<translation>Szukaj poziomów</translation>
</message>
<message>
<source>Search variables</source>
<translation>Szukaj zmiennych</translation>
</message>
<message>
<source>Second order</source>
<translation>Drugi rząd</translation>
</message>
<message>
<source>Sections</source>
<translation>Sekcje</translation>
</message>
<message>
<source>Sections to leave out, such as steps,other-variables.</source>
<translation>Sekcje do pominięcia, np. steps,other-variables.</translation>
</message>
<message>
<source>See who changes grade…</source>
<translation>Zobacz, kto zmienia klasę…</translation>
</message>
<message>
<source>Seed</source>
<translation>Ziarno</translation>
</message>
<message>
<source>Segment</source>
<translation>Segment</translation>
</message>
<message>
<source>Select a boundary or a grade first.</source>
<translation>Najpierw zaznacz granicę lub klasę.</translation>
</message>
<message>
<source>Select at least two bins to merge.</source>
<translation>Zaznacz co najmniej dwa kubełki do scalenia.</translation>
</message>
<message>
<source>Select the next boundary</source>
<translation>Zaznacz następną granicę</translation>
</message>
<message>
<source>Select the next cut</source>
<translation>Zaznacz następny podział</translation>
</message>
<message>
<source>Select the previous boundary</source>
<translation>Zaznacz poprzednią granicę</translation>
</message>
<message>
<source>Select the previous cut</source>
<translation>Zaznacz poprzedni podział</translation>
</message>
<message>
<source>Select this bin</source>
<translation>Zaznacz ten kubełek</translation>
</message>
<message>
<source>Selected variables:</source>
<translation>Zaznaczone zmienne:</translation>
</message>
<message>
<source>Selecting variables</source>
<translation>Selekcja zmiennych</translation>
</message>
<message>
<source>Selection</source>
<translation>Selekcja</translation>
</message>
<message>
<source>Sensitivity: the share of bads that are refused.</source>
<translation>Czułość: udział złych, które są odrzucane.</translation>
</message>
<message>
<source>Separator</source>
<translation>Separator</translation>
</message>
<message>
<source>Setting</source>
<translation>Ustawienie</translation>
</message>
<message>
<source>Setting the pages</source>
<translation>Składanie stron</translation>
</message>
<message>
<source>Settings</source>
<translation>Ustawienia</translation>
</message>
<message>
<source>Shape</source>
<translation>Kształt</translation>
</message>
<message>
<source>Share</source>
<translation>Udział</translation>
</message>
<message>
<source>Share of each bin</source>
<translation>Udział każdego kubełka</translation>
</message>
<message>
<source>Share of loans</source>
<translation>Udział kredytów</translation>
</message>
<message>
<source>Share of the class</source>
<translation>Udział w kategorii</translation>
</message>
<message>
<source>Share of variance</source>
<translation>Udział wariancji</translation>
</message>
<message>
<source>Shares of the bins</source>
<translation>Udziały kubełków</translation>
</message>
<message>
<source>Sheet</source>
<translation>Arkusz</translation>
</message>
<message>
<source>Shift</source>
<translation>Przesunięcie</translation>
</message>
<message>
<source>Shift in points</source>
<translation>Przesunięcie w punktach</translation>
</message>
<message>
<source>Shift in the mean score</source>
<translation>Przesunięcie średniej punktacji</translation>
</message>
<message>
<source>Shift in the mean score, by variable</source>
<translation>Przesunięcie średniej punktacji wg zmiennej</translation>
</message>
<message>
<source>Shifted</source>
<translation>Przesunięte</translation>
</message>
<message>
<source>Short debt</source>
<translation>Dług krótkoterminowy</translation>
</message>
<message>
<source>Show</source>
<translation>Pokaż</translation>
</message>
<message>
<source>Show WoE in place of the bad rate</source>
<translation>Pokaż WoE zamiast odsetka złych</translation>
</message>
<message>
<source>Show all columns</source>
<translation>Pokaż wszystkie kolumny</translation>
</message>
<message>
<source>Show only variables beyond a limit of that figure, such as &gt; 0.1 or &lt; 5%.</source>
<translation>Pokaż tylko zmienne poza limitem tej miary, np. &gt; 0.1 lub &lt; 5%.</translation>
</message>
<message>
<source>Show the figures of each row, in place of the summary.</source>
<translation>Pokaż wyniki każdego wiersza zamiast podsumowania.</translation>
</message>
<message>
<source>Show the variable</source>
<translation>Pokaż zmienną</translation>
</message>
<message>
<source>Sigmoid</source>
<translation>Sigmoida</translation>
</message>
<message>
<source>Simulated with known parameters. No loan in it is real.</source>
<translation>Symulacja o znanych parametrach. Żaden kredyt nie jest prawdziwy.</translation>
</message>
<message>
<source>Simulating</source>
<translation>Symulacja</translation>
</message>
<message>
<source>Single loans (--rows) need a table of them (--data).</source>
<translation>Pojedyncze kredyty (--rows) wymagają ich tabeli (--data).</translation>
</message>
<message>
<source>Slope</source>
<translation>Nachylenie</translation>
</message>
<message>
<source>So far</source>
<translation>Narastająco</translation>
</message>
<message>
<source>Some cells are decided by hand, but their bands move with the model. Fix them (--pd-cuts, --external-cuts).</source>
<translation>O niektórych komórkach zdecydowano ręcznie, ale ich przedziały zmieniają się wraz z modelem. Ustal je (--pd-cuts, --external-cuts).</translation>
</message>
<message>
<source>Source</source>
<translation>Źródło</translation>
</message>
<message>
<source>Source of the PD</source>
<translation>Źródło PD</translation>
</message>
<message>
<source>Spearman</source>
<translation>Spearman</translation>
</message>
<message>
<source>Special values</source>
<translation>Wartości specjalne</translation>
</message>
<message>
<source>Specificity: the share of goods that are accepted.</source>
<translation>Swoistość: udział dobrych, które są akceptowane.</translation>
</message>
<message>
<source>Spiegelhalter p</source>
<translation>p Spiegelhaltera</translation>
</message>
<message>
<source>Spiegelhalter z</source>
<translation>z Spiegelhaltera</translation>
</message>
<message>
<source>Split</source>
<translation>Podziel</translation>
</message>
<message>
<source>Split at the best place</source>
<translation>Podziel w najlepszym miejscu</translation>
</message>
<message>
<source>Squared error of the curve</source>
<translation>Błąd kwadratowy krzywej</translation>
</message>
<message>
<source>Squared error of the grades</source>
<translation>Błąd kwadratowy klas</translation>
</message>
<message>
<source>Stability</source>
<translation>Stabilność</translation>
</message>
<message>
<source>Stability needs something to compare with. Choose a period.</source>
<translation>Stabilność wymaga punktu odniesienia. Wybierz okres.</translation>
</message>
<message>
<source>Stability of %1</source>
<translation>Stabilność: %1</translation>
</message>
<message>
<source>Stability of the variables</source>
<translation>Stabilność zmiennych</translation>
</message>
<message>
<source>Stage</source>
<translation>Etap</translation>
</message>
<message>
<source>Start</source>
<translation>Na początku</translation>
</message>
<message>
<source>Start of the window</source>
<translation>Początek okna</translation>
</message>
<message>
<source>Status</source>
<translation>Status</translation>
</message>
<message>
<source>Std. dev.</source>
<translation>Odch. std.</translation>
</message>
<message>
<source>Std. error</source>
<translation>Błąd std.</translation>
</message>
<message>
<source>Std. error of VaR</source>
<translation>Błąd std. VaR</translation>
</message>
<message>
<source>Std. error of shortfall</source>
<translation>Błąd std. niedoboru</translation>
</message>
<message>
<source>Step</source>
<translation>Krok</translation>
</message>
<message>
<source>Steps</source>
<translation>Kroki</translation>
</message>
<message>
<source>Steps chart</source>
<translation>Wykres kroków</translation>
</message>
<message>
<source>Steps of the curve</source>
<translation>Schodki krzywej</translation>
</message>
<message>
<source>Steps of the selection</source>
<translation>Kroki selekcji</translation>
</message>
<message>
<source>Steps. Click one to take its model.</source>
<translation>Kroki. Kliknij krok, aby przyjąć jego model.</translation>
</message>
<message>
<source>Stepwise</source>
<translation>Krokowa</translation>
</message>
<message>
<source>Stop using it</source>
<translation>Przestań używać</translation>
</message>
<message>
<source>Stop using the bank's master scale</source>
<translation>Przestań używać masterskali banku</translation>
</message>
<message>
<source>Stopped before the results were up to date</source>
<translation>Zatrzymano przed zaktualizowaniem wyników</translation>
</message>
<message>
<source>Strategy curve</source>
<translation>Krzywa strategii</translation>
</message>
<message>
<source>Strongest</source>
<translation>Najsilniejsza</translation>
</message>
<message>
<source>Student's t</source>
<translation>t-Studenta</translation>
</message>
<message>
<source>Such as</source>
<translation>Np.</translation>
</message>
<message>
<source>Such as UTF-8, UTF-16 or windows-1250.</source>
<translation>Np. UTF-8, UTF-16 lub windows-1250.</translation>
</message>
<message>
<source>Summary and findings</source>
<translation>Podsumowanie i ustalenia</translation>
</message>
<message>
<source>Swap set against today's policy</source>
<translation>Swap set wobec obecnej polityki</translation>
</message>
<message>
<source>Swapped in</source>
<translation>Nowo akceptowani</translation>
</message>
<message>
<source>Swapped out</source>
<translation>Nowo odrzucani</translation>
</message>
<message>
<source>Swing</source>
<translation>Wahanie</translation>
</message>
<message>
<source>Swing, of RWA</source>
<translation>Wahanie do RWA</translation>
</message>
<message>
<source>T&amp;utorial</source>
<translation>&amp;Samouczek</translation>
</message>
<message>
<source>Table</source>
<translation>Tabela</translation>
</message>
<message>
<source>Table or query</source>
<translation>Tabela lub zapytanie</translation>
</message>
<message>
<source>Taiwanese credit cards</source>
<translation>Tajwańskie karty kredytowe</translation>
</message>
<message>
<source>Take all</source>
<translation>Wszystkie</translation>
</message>
<message>
<source>Take bins from</source>
<translation>Pobierz kubełki z</translation>
</message>
<message>
<source>Take bins from %1</source>
<translation>Pobierz kubełki z %1</translation>
</message>
<message>
<source>Take bins from another project…</source>
<translation>Pobierz kubełki z innego projektu…</translation>
</message>
<message>
<source>Take out missing and special values</source>
<translation>Wydziel braki i wartości specjalne</translation>
</message>
<message>
<source>Take the model of step %1</source>
<translation>Przyjmij model z kroku %1</translation>
</message>
<message>
<source>Takes the collateral from the loss in default. Taking it from the mean loss understates.</source>
<translation>Odejmuje zabezpieczenie od straty w defaulcie. Odjęcie go od średniej straty zaniża wynik.</translation>
</message>
<message>
<source>Target</source>
<translation>Zmienna celu</translation>
</message>
<message>
<source>Target: %1</source>
<translation>Zmienna celu: %1</translation>
</message>
<message>
<source>Target: %1 is bad</source>
<translation>Zmienna celu: %1 to zły</translation>
</message>
<message>
<source>Target: %1 is good</source>
<translation>Zmienna celu: %1 to dobry</translation>
</message>
<message>
<source>Target: %1 is indeterminate</source>
<translation>Zmienna celu: %1 to nieokreślony</translation>
</message>
<message>
<source>Tenths of the loans, from safest to riskiest</source>
<translation>Decyle kredytów, od najbezpieczniejszych do najbardziej ryzykownych</translation>
</message>
<message>
<source>Term</source>
<translation>Składnik</translation>
</message>
<message>
<source>Term cuts</source>
<translation>Podziały okresu</translation>
</message>
<message>
<source>Term in months</source>
<translation>Okres w miesiącach</translation>
</message>
<message>
<source>Term to plot</source>
<translation>Składnik na wykresie</translation>
</message>
<message>
<source>Terms</source>
<translation>Składniki</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test a frozen model, or a score or PD made elsewhere.</source>
<translation>Przetestuj zamrożony model albo zewnętrzną punktację lub PD.</translation>
</message>
<message>
<source>Test on</source>
<translation>Testuj na</translation>
</message>
<message>
<source>Test on: %1</source>
<translation>Testuj na: %1</translation>
</message>
<message>
<source>Test records scored again</source>
<translation>Ponownie ocenione rekordy testowe</translation>
</message>
<message>
<source>Test share</source>
<translation>Udział testowej</translation>
</message>
<message>
<source>Tested</source>
<translation>Testowany</translation>
</message>
<message>
<source>Testing each variable's removal</source>
<translation>Testowanie usunięcia każdej zmiennej</translation>
</message>
<message>
<source>Tests</source>
<translation>Testy</translation>
</message>
<message>
<source>Tests of each grade</source>
<translation>Testy każdej klasy</translation>
</message>
<message>
<source>Tests of the moves</source>
<translation>Testy przejść</translation>
</message>
<message>
<source>Tests whether the losses of random groups of loans are normal, as economic capital assumes.</source>
<translation>Testuje, czy straty losowych grup kredytów mają rozkład normalny, jak zakłada kapitał ekonomiczny.</translation>
</message>
<message>
<source>Tests whether the number's mean differs between the levels.</source>
<translation>Testuje, czy średnia zmiennej liczbowej różni się między poziomami.</translation>
</message>
<message>
<source>Tests whether the number's ranks differ between the levels.</source>
<translation>Testuje, czy rangi zmiennej liczbowej różnią się między poziomami.</translation>
</message>
<message>
<source>That grade is gone.</source>
<translation>Tej klasy już nie ma.</translation>
</message>
<message>
<source>That project has no bins for any unlocked variable of this one.</source>
<translation>Tamten projekt nie ma kubełków dla żadnej niezablokowanej zmiennej tego projektu.</translation>
</message>
<message>
<source>The AUC of the grades at the first validation, for the ECB's test.</source>
<translation>AUC klas przy pierwszej walidacji, do testu EBC.</translation>
</message>
<message>
<source>The AUC of the grades has fallen to %1 from %2 (the ECB's test: %3), but within the tolerance.</source>
<translation>AUC klas spadło do %1 z %2 (test EBC: %3), ale mieści się w tolerancji.</translation>
</message>
<message>
<source>The AUC of the grades is %1, against an initial %2 (the ECB's test: %3).</source>
<translation>AUC klas wynosi %1 wobec początkowego %2 (test EBC: %3).</translation>
</message>
<message>
<source>The CSV file to write: one row for each input row, in order.</source>
<translation>Plik CSV do zapisania: po jednym wierszu na wiersz wejściowy, w tej samej kolejności.</translation>
</message>
<message>
<source>The ECB's Herfindahl index: 0 if all grades hold the same share, and 1 if one holds everything.</source>
<translation>Indeks Herfindahla według EBC: 0, gdy wszystkie klasy mają ten sam udział, i 1, gdy jedna zawiera wszystko.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the AUC of the grades has fallen.</source>
<translation>Test EBC. Mała wartość oznacza, że AUC klas spadło.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the PD is too low.</source>
<translation>Test EBC. Mała wartość oznacza, że PD jest za niskie.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the loans have crowded into fewer grades.</source>
<translation>Test EBC. Mała wartość oznacza, że kredyty skupiły się w mniejszej liczbie klas.</translation>
</message>
<message>
<source>The Gini has fallen to %1 from %2 (%3), by more than chance explains.</source>
<translation>Gini spadł do %1 z %2 (%3), bardziej, niż tłumaczy to przypadek.</translation>
</message>
<message>
<source>The Gini is %1 against %2 (%3), but so few loans cannot tell that from chance.</source>
<translation>Gini wynosi %1 wobec %2 (%3), ale przy tak małej liczbie kredytów nie da się wykluczyć przypadku.</translation>
</message>
<message>
<source>The Gini is %1 against %2 (%3), which is within the tolerance.</source>
<translation>Gini wynosi %1 wobec %2 (%3), co mieści się w tolerancji.</translation>
</message>
<message>
<source>The Gini lies clearly below the overall one in these segments: %1.</source>
<translation>Gini jest wyraźnie niższy od ogólnego w tych segmentach: %1.</translation>
</message>
<message>
<source>The Gini of the scores less that of the grades.</source>
<translation>Gini punktacji minus Gini klas.</translation>
</message>
<message>
<source>The PD at which the next grade begins.</source>
<translation>PD, od którego zaczyna się następna klasa.</translation>
</message>
<message>
<source>The PD does not fall as the score rises. A higher score must be safer.</source>
<translation>PD nie maleje ze wzrostem punktacji. Wyższa punktacja musi oznaczać mniejsze ryzyko.</translation>
</message>
<message>
<source>The PD is the same on both sides of the lower boundary of these grades, as under a floor: %1. Only the score tells them from the next, so consider joining them.</source>
<translation>PD jest takie samo po obu stronach dolnej granicy tych klas, jak przy dolnym limicie: %1. Od następnych odróżnia je tylko punktacja, więc rozważ ich połączenie.</translation>
</message>
<message>
<source>The PD of grade "%1" is %2, outside its bounds of %3 and %4.</source>
<translation>PD klasy „%1” wynosi %2 i leży poza jej granicami %3 i %4.</translation>
</message>
<message>
<source>The PD that every loan of the grade is given.</source>
<translation>PD nadawane każdemu kredytowi w klasie.</translation>
</message>
<message>
<source>The PDF could not be made.</source>
<translation>Nie udało się utworzyć pliku PDF.</translation>
</message>
<message>
<source>The PDs are out of order: grade "%1" has %2, which is not above the %3 of "%4".</source>
<translation>PD są w złej kolejności: klasa „%1” ma %2, czyli nie więcej niż %3 klasy „%4”.</translation>
</message>
<message>
<source>The PDs are too high: the bad rate is %1, against a mean PD of %2.</source>
<translation>PD są za wysokie: odsetek złych wynosi %1 wobec średniego PD %2.</translation>
</message>
<message>
<source>The PDs are too low: the bad rate is %1, against a mean PD of %2 (Jeffreys: %3).</source>
<translation>PD są za niskie: odsetek złych wynosi %1 wobec średniego PD %2 (Jeffreys: %3).</translation>
</message>
<message>
<source>The PSI is against the first period, and the Gini ranks the bins as that period did.</source>
<translation>PSI liczy się względem pierwszego okresu, a Gini porządkuje kubełki tak jak w tym okresie.</translation>
</message>
<message>
<source>The PSI of any column by period and, with outcomes, its IV and Gini.</source>
<translation>PSI dowolnej kolumny według okresów, a przy znanych wynikach także jej IV i Gini.</translation>
</message>
<message>
<source>The amount lent, for bands.</source>
<translation>Kwota kredytu, do przedziałów.</translation>
</message>
<message>
<source>The amount lent.</source>
<translation>Kwota kredytu.</translation>
</message>
<message>
<source>The analyst's notes</source>
<translation>Notatki analityka</translation>
</message>
<message>
<source>The analyst's notes, for the report.</source>
<translation>Notatki analityka do raportu.</translation>
</message>
<message>
<source>The assets at the horizon</source>
<translation>Aktywa na koniec horyzontu</translation>
</message>
<message>
<source>The bad rate of %1 is in line with the mean PD of %2 (Jeffreys: %3).</source>
<translation>Odsetek złych %1 jest zgodny ze średnim PD %2 (Jeffreys: %3).</translation>
</message>
<message>
<source>The bad rate of %1 is not held against the PD of %2: %3.</source>
<translation>Odsetka złych %1 nie ocenia się względem PD %2: %3.</translation>
</message>
<message>
<source>The bad rate of the worst loans as a multiple of the mean bad rate.</source>
<translation>Odsetek złych wśród najgorszych kredytów jako wielokrotność średniego odsetka złych.</translation>
</message>
<message>
<source>The bad rates of grades %1 and %2 do not differ at the 5% level.</source>
<translation>Odsetki złych w klasach %1 i %2 nie różnią się na poziomie 5%.</translation>
</message>
<message>
<source>The bad rates stray from the PDs in these grades: %1 (Hosmer–Lemeshow: %2).</source>
<translation>Odsetki złych odbiegają od PD w tych klasach: %1 (Hosmer-Lemeshow: %2).</translation>
</message>
<message>
<source>The bands take at most %1 cuts, and each only once.</source>
<translation>Liczba punktów podziału na przedziały nie może przekraczać %1, a każdy może wystąpić tylko raz.</translation>
</message>
<message>
<source>The bank's master scale fixes the grades. Change that scale, or stop using it.</source>
<translation>Klasy wyznacza masterskala banku. Zmień ją lub przestań jej używać.</translation>
</message>
<message>
<source>The bank's scale</source>
<translation>Skala banku</translation>
</message>
<message>
<source>The bank's scale gives these grades a PD below the floor, which it keeps: %1.</source>
<translation>Skala banku nadaje tym klasom PD poniżej dolnego limitu i tak pozostaje: %1.</translation>
</message>
<message>
<source>The best possible score, when scaling by range.</source>
<translation>Najlepsza możliwa punktacja przy skalowaniu według zakresu.</translation>
</message>
<message>
<source>The best scores have no bads, and so a PD of 0. Set a floor (--floor).</source>
<translation>Przy najlepszej punktacji nie ma złych, więc PD wynosi 0. Ustaw dolny limit (--floor).</translation>
</message>
<message>
<source>The binning options do not reach variables with bins or constraints of their own: %1. --rebin frees bins that are not locked.</source>
<translation>Opcje kubełkowania nie obejmują zmiennych z własnymi kubełkami lub ograniczeniami: %1. --rebin zwalnia niezablokowane kubełki.</translation>
</message>
<message>
<source>The binomial test with an asset correlation of %1.</source>
<translation>Test dwumianowy z korelacją aktywów %1.</translation>
</message>
<message>
<source>The bins do not suit the variable's type.</source>
<translation>Kubełki nie pasują do typu zmiennej.</translation>
</message>
<message>
<source>The bins of greatest IV for one column, or your own, with WoE, Gini and KS.</source>
<translation>Kubełki o największym IV dla jednej kolumny lub własne, z WoE, Gini i KS.</translation>
</message>
<message>
<source>The bins set the best class against all others.</source>
<translation>Kubełki przeciwstawiają najlepszą kategorię wszystkim pozostałym.</translation>
</message>
<message>
<source>The bins' cuts. By default, tenths of the first period.</source>
<translation>Punkty podziału kubełków. Domyślnie decyle pierwszego okresu.</translation>
</message>
<message>
<source>The boundaries are as proposed.</source>
<translation>Granice są zgodne z propozycją.</translation>
</message>
<message>
<source>The boundaries must be fewer than %1 different scores.</source>
<translation>Granice muszą być różnymi wartościami punktacji, w liczbie mniejszej niż %1.</translation>
</message>
<message>
<source>The boundaries were set by hand.</source>
<translation>Granice ustawiono ręcznie.</translation>
</message>
<message>
<source>The bureau score cannot be used in scoring (--combine). %1</source>
<translation>Punktacji biura nie można użyć w scoringu (--combine). %1</translation>
</message>
<message>
<source>The bureau score is not among the scorecard's inputs.</source>
<translation>Punktacji biura nie ma wśród danych wejściowych karty scoringowej.</translation>
</message>
<message>
<source>The calibration data has no outcomes in "%1".</source>
<translation>Dane do kalibracji nie mają wyników w „%1”.</translation>
</message>
<message>
<source>The calibration or the grades are impossible.</source>
<translation>Kalibracja lub klasy są nieprawidłowe.</translation>
</message>
<message>
<source>The capital for each unit of exposure.</source>
<translation>Kapitał na jednostkę ekspozycji.</translation>
</message>
<message>
<source>The cell %1 cannot be both accepted and refused.</source>
<translation>Komórka %1 nie może być jednocześnie akceptowana i odrzucana.</translation>
</message>
<message>
<source>The cell's bad rate over the mean own PD of its row.</source>
<translation>Odsetek złych w komórce podzielony przez średnie własne PD jej wiersza.</translation>
</message>
<message>
<source>The cells of the bureau matrix do not match its bands.</source>
<translation>Komórki macierzy biura nie pasują do jej przedziałów.</translation>
</message>
<message>
<source>The chains have not mixed well for the marked terms. Take more draws (--draws).</source>
<translation>Łańcuchy słabo się wymieszały dla oznaczonych składników. Zwiększ liczbę losowań (--draws).</translation>
</message>
<message>
<source>The champion cannot be removed. Make another model the champion first.</source>
<translation>Nie można usunąć championa. Najpierw ustaw inny model jako championa.</translation>
</message>
<message>
<source>The champion is not among the models.</source>
<translation>Championa nie ma wśród modeli.</translation>
</message>
<message>
<source>The chance of so many bads or more, if the PD is right and loans are independent.</source>
<translation>Prawdopodobieństwo co najmniej tylu złych, jeśli PD jest poprawne, a kredyty niezależne.</translation>
</message>
<message>
<source>The chance that a good outscores a bad, with ties counting half.</source>
<translation>Prawdopodobieństwo, że dobry ma wyższą punktację niż zły; remisy liczą się w połowie.</translation>
</message>
<message>
<source>The change in the log-odds of bad for each point.</source>
<translation>Zmiana logarytmu szans złego na każdy punkt.</translation>
</message>
<message>
<source>The chosen cut-off</source>
<translation>Wybrany próg odcięcia</translation>
</message>
<message>
<source>The chosen sample (--on) needs a good and a bad.</source>
<translation>Wybrana próba (--on) musi zawierać dobry i zły kredyt.</translation>
</message>
<message>
<source>The class "%1" has no loans among those judged.</source>
<translation>Kategoria „%1” nie ma kredytów wśród ocenianych.</translation>
</message>
<message>
<source>The class "%1" has no loans to learn from. Leave it out (--levels), or join it with a neighbour.</source>
<translation>Kategoria „%1” nie ma kredytów do uczenia. Pomiń ją (--levels) lub połącz z sąsiednią.</translation>
</message>
<message>
<source>The clipboard holds no text. Copy a range of cells, with its header, and paste again.</source>
<translation>Schowek nie zawiera tekstu. Skopiuj zakres komórek wraz z nagłówkiem i wklej ponownie.</translation>
</message>
<message>
<source>The coefficient of variation of the grades' shares at the first validation.</source>
<translation>Współczynnik zmienności udziałów klas przy pierwszej walidacji.</translation>
</message>
<message>
<source>The coefficient of variation of the grades' shares.</source>
<translation>Współczynnik zmienności udziałów klas.</translation>
</message>
<message>
<source>The coefficient. On WoE it should be negative, and is -1 for a variable alone.</source>
<translation>Współczynnik. Przy WoE powinien być ujemny, a dla pojedynczej zmiennej wynosi -1.</translation>
</message>
<message>
<source>The column by which the monitoring query counts. By default, the project's date.</source>
<translation>Kolumna, według której zlicza zapytanie monitorujące. Domyślnie data projektu.</translation>
</message>
<message>
<source>The column of each loan's class, such as standard, watch, doubtful and loss.</source>
<translation>Kolumna z kategorią każdego kredytu, np. normalny, pod obserwacją, wątpliwy i stracony.</translation>
</message>
<message>
<source>The column that tells goods from bads.</source>
<translation>Kolumna odróżniająca dobre od złych.</translation>
</message>
<message>
<source>The column that tells which rows are of one loan.</source>
<translation>Kolumna wskazująca, które wiersze dotyczą jednego kredytu.</translation>
</message>
<message>
<source>The column to bin.</source>
<translation>Kolumna do kubełkowania.</translation>
</message>
<message>
<source>The combination with the bureau score must be learnt again from the data. Leave out --keep-points.</source>
<translation>Połączenie z punktacją biura trzeba ponownie oszacować na danych. Pomiń --keep-points.</translation>
</message>
<message>
<source>The concentration in grades is %1, against an initial %2 (the ECB's test: %3).</source>
<translation>Koncentracja w klasach wynosi %1 wobec początkowej %2 (test EBC: %3).</translation>
</message>
<message>
<source>The correlation of the ranks.</source>
<translation>Korelacja rang.</translation>
</message>
<message>
<source>The correlation that remains given the other listed numbers.</source>
<translation>Korelacja pozostała po uwzględnieniu innych wskazanych kolumn liczbowych.</translation>
</message>
<message>
<source>The countercyclical buffer, as a share of the risk-weighted assets.</source>
<translation>Bufor antycykliczny jako udział aktywów ważonych ryzykiem.</translation>
</message>
<message>
<source>The counts have %1 loans by score, but %2 by the bins of "%3". They are incomplete, or come from another model's query.</source>
<translation>Liczba kredytów według punktacji to %1, a według kubełków „%3” %2. Liczności są niepełne lub pochodzą z zapytania innego modelu.</translation>
</message>
<message>
<source>The course of the bad rate. Auto takes a bend only for 10% more IV.</source>
<translation>Przebieg odsetka złych. Tryb automatyczny dopuszcza zmianę kierunku tylko przy IV większym o 10%.</translation>
</message>
<message>
<source>The curve is flat: the bad rate does not fall as the score rises. A higher score must be safer.</source>
<translation>Krzywa jest płaska: odsetek złych nie maleje ze wzrostem punktacji. Wyższa punktacja musi oznaczać mniejsze ryzyko.</translation>
</message>
<message>
<source>The curve's steps cannot form %1 grades of at least %2 each. Ask for fewer (--grades), or for less (--min-share).</source>
<translation>Schodki krzywej nie utworzą %1 klas po co najmniej %2. Zmniejsz liczbę klas (--grades) lub udział (--min-share).</translation>
</message>
<message>
<source>The curve's steps cannot form %1 grades of at most %2 each. Ask for more (--grades), or allow more (--max-share).</source>
<translation>Schodki krzywej nie utworzą %1 klas po najwyżej %2. Zwiększ liczbę klas (--grades) lub udział (--max-share).</translation>
</message>
<message>
<source>The curves are on the sample "%1".</source>
<translation>Krzywe dotyczą próby „%1”.</translation>
</message>
<message>
<source>The cut-off of %1 accepts %2 of the loans. Check that it is on the scale of these scores.</source>
<translation>Próg %1 akceptuje %2 kredytów. Sprawdź, czy jest w skali tej punktacji.</translation>
</message>
<message>
<source>The cut-off was kept. It now accepts %1 of the training sample, against %2 before.</source>
<translation>Próg zachowano. Akceptuje teraz %1 próby uczącej wobec %2 wcześniej.</translation>
</message>
<message>
<source>The data does not fix the degrees of freedom, which stand at %1.</source>
<translation>Dane nie wyznaczają liczby stopni swobody; przyjęto %1.</translation>
</message>
<message>
<source>The data does not give the saved figures.</source>
<translation>Dane nie dają zapisanych wyników.</translation>
</message>
<message>
<source>The data has changed since the project was saved. The new data was used.</source>
<translation>Dane zmieniły się od zapisania projektu. Użyto nowych danych.</translation>
</message>
<message>
<source>The data has changed since the project was saved. These are the saved figures.</source>
<translation>Dane zmieniły się od zapisania projektu. To są zapisane wyniki.</translation>
</message>
<message>
<source>The data has changed since the project was saved: %1. These are the saved results.</source>
<translation>Dane zmieniły się od zapisania projektu: %1. To są zapisane wyniki.</translation>
</message>
<message>
<source>The data has moved or is missing. These are the saved figures.</source>
<translation>Dane przeniesiono lub ich brakuje. To są zapisane wyniki.</translation>
</message>
<message>
<source>The data has moved, or cannot be read: %1. These are the saved results.</source>
<translation>Dane przeniesiono lub nie można ich odczytać: %1. To są zapisane wyniki.</translation>
</message>
<message>
<source>The data has moved: it is not found at "%1". Say where it is (--data).</source>
<translation>Dane przeniesiono: nie ma ich w „%1”. Wskaż, gdzie są (--data).</translation>
</message>
<message>
<source>The data has no column "%1", so each row counts once.</source>
<translation>W danych nie ma kolumny „%1”, więc każdy wiersz liczy się raz.</translation>
</message>
<message>
<source>The data is %1, with %2 rows and %3 columns. Rows left out: %4.</source>
<translation>Dane: %1 (wiersze: %2, kolumny: %3). Pominięte wiersze: %4.</translation>
</message>
<message>
<source>The database that will run the query.</source>
<translation>Baza danych, która wykona zapytanie.</translation>
</message>
<message>
<source>The date format "%1" is unknown. Give dmy, mdy, ymd or a pattern such as DD/MM/YYYY.</source>
<translation>Nieznany format daty „%1”. Podaj dmy, mdy, ymd lub wzorzec, np. DD/MM/YYYY.</translation>
</message>
<message>
<source>The day after the span. By default, the day after the last opening or repayment.</source>
<translation>Dzień po końcu zakresu. Domyślnie dzień po ostatnim otwarciu lub spłacie.</translation>
</message>
<message>
<source>The day comes first</source>
<translation>Najpierw dzień</translation>
</message>
<message>
<source>The day of default; empty if there was none.</source>
<translation>Dzień defaultu; puste, jeśli go nie było.</translation>
</message>
<message>
<source>The day of repayment; empty while the loan is open.</source>
<translation>Dzień spłaty; puste, dopóki kredyt jest otwarty.</translation>
</message>
<message>
<source>The day on which each loan was opened.</source>
<translation>Dzień otwarcia każdego kredytu.</translation>
</message>
<message>
<source>The debt at default over the debt in that month.</source>
<translation>Dług w chwili defaultu podzielony przez dług w danym miesiącu.</translation>
</message>
<message>
<source>The debt at default over today's. Without a history it is 1.</source>
<translation>Dług w chwili defaultu podzielony przez obecny. Bez historii wynosi 1.</translation>
</message>
<message>
<source>The debt at default, on each of the loan's rows.</source>
<translation>Dług w chwili defaultu, w każdym wierszu kredytu.</translation>
</message>
<message>
<source>The decimal mark must be a point or a comma, not "%1".</source>
<translation>Znak dziesiętny musi być kropką lub przecinkiem, a nie „%1”.</translation>
</message>
<message>
<source>The decimals of the points.</source>
<translation>Liczba miejsc dziesiętnych w punktach.</translation>
</message>
<message>
<source>The development data no longer gives the saved model, so its samples cannot test that model.</source>
<translation>Dane z budowy modelu nie dają już zapisanego modelu, więc ich próby nie mogą go testować.</translation>
</message>
<message>
<source>The development data, if it is not where the project says.</source>
<translation>Dane z budowy modelu, jeśli nie ma ich w miejscu zapisanym w projekcie.</translation>
</message>
<message>
<source>The deviance. Lower fits better.</source>
<translation>Dewiancja. Im niższa, tym lepsze dopasowanie.</translation>
</message>
<message>
<source>The disk failed while the file was read.</source>
<translation>Błąd dysku podczas odczytu pliku.</translation>
</message>
<message>
<source>The distance to default and the PD of one firm or a table of them, from their assets or their equity.</source>
<translation>Odległość od defaultu i PD jednej firmy lub tabeli firm, na podstawie aktywów lub kapitału własnego.</translation>
</message>
<message>
<source>The distribution of the error.</source>
<translation>Rozkład błędu.</translation>
</message>
<message>
<source>The encoding "%1" is unknown. Try UTF-8, UTF-16, windows-1250, windows-1251 or windows-1252.</source>
<translation>Nieznane kodowanie „%1”. Spróbuj UTF-8, UTF-16, windows-1250, windows-1251 lub windows-1252.</translation>
</message>
<message>
<source>The entry %1 is absent or has the wrong form.</source>
<translation>Wpisu %1 brakuje lub ma on złą postać.</translation>
</message>
<message>
<source>The exact shift lands on the central tendency. The Bayes shift undoes oversampling, and does not.</source>
<translation>Przesunięcie dokładne trafia w tendencję centralną. Bayesowskie odwraca nadpróbkowanie i w nią nie trafia.</translation>
</message>
<message>
<source>The expected yearly return on the assets. By default, the risk-free rate.</source>
<translation>Oczekiwana roczna stopa zwrotu z aktywów. Domyślnie stopa wolna od ryzyka.</translation>
</message>
<message>
<source>The factor on the odds of bad for each unit of the term.</source>
<translation>Mnożnik szans złego na każdą jednostkę składnika.</translation>
</message>
<message>
<source>The fall in −2 ln L from the model with only a constant.</source>
<translation>Spadek −2 ln L względem modelu z samą stałą.</translation>
</message>
<message>
<source>The falling curve of the bad rate by score, and the best grades on it.</source>
<translation>Malejąca krzywa odsetka złych według punktacji i najlepsze klasy na niej.</translation>
</message>
<message>
<source>The field is in per cent, so type %1 as 50.</source>
<translation>Pole jest w procentach, więc %1 wpisz jako 50.</translation>
</message>
<message>
<source>The figure to rank and filter by</source>
<translation>Miara do sortowania i filtrowania</translation>
</message>
<message>
<source>The file has a header but no rows of data.</source>
<translation>Plik ma nagłówek, ale nie ma wierszy danych.</translation>
</message>
<message>
<source>The file is damaged, or of a version that cannot be read: %1.</source>
<translation>Plik jest uszkodzony lub ma nieobsługiwaną wersję: %1.</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>Plik jest pusty.</translation>
</message>
<message>
<source>The file seems to have no header, so its columns are numbered. If it has one, give its row (--header-row).</source>
<translation>Plik zdaje się nie mieć nagłówka, więc kolumny ponumerowano. Jeśli go ma, podaj jego wiersz (--header-row).</translation>
</message>
<message>
<source>The file to write.</source>
<translation>Plik do zapisania.</translation>
</message>
<message>
<source>The file unpacks to more than the limit of %1 bytes. If it is genuine, unpack it or save it as CSV first.</source>
<translation>Plik po rozpakowaniu przekracza limit %1 B. Jeśli jest prawidłowy, najpierw go rozpakuj lub zapisz jako CSV.</translation>
</message>
<message>
<source>The filter "%1"</source>
<translation>Filtr „%1”</translation>
</message>
<message>
<source>The filter "%1" was not applied, since the data lacks its columns.</source>
<translation>Nie zastosowano filtra „%1”, bo w danych brakuje jego kolumn.</translation>
</message>
<message>
<source>The firm of row %1 has no debt, so it has no default point.</source>
<translation>Firma z wiersza %1 nie ma długu, więc nie ma punktu defaultu.</translation>
</message>
<message>
<source>The first %1 rows. A column's type is changed on the Columns tab.</source>
<translation>Pierwsze wiersze (%1). Typ kolumny zmienia się w zakładce Kolumny.</translation>
</message>
<message>
<source>The first day of the span. By default, the first in the data.</source>
<translation>Pierwszy dzień zakresu. Domyślnie pierwszy w danych.</translation>
</message>
<message>
<source>The fit did not converge in %1 iterations. Look for extreme values, and cap or bin them.</source>
<translation>Estymacja nie osiągnęła zbieżności po %1 iteracjach. Poszukaj wartości skrajnych i obetnij je lub skubełkuj.</translation>
</message>
<message>
<source>The fit does not converge. Some variables may separate the classes perfectly, or have extreme values. Take fewer, or code them by their WoE (--woe).</source>
<translation>Estymacja nie jest zbieżna. Niektóre zmienne mogą całkowicie rozdzielać kategorie lub mieć skrajne wartości. Weź ich mniej albo zakoduj je przez WoE (--woe).</translation>
</message>
<message>
<source>The formula is longer than the limit of %1 bytes.</source>
<translation>Długość formuły przekracza limit %1 B.</translation>
</message>
<message>
<source>The formula is nested deeper than the limit of %1 levels.</source>
<translation>Głębokość zagnieżdżenia formuły przekracza limit %1.</translation>
</message>
<message>
<source>The formula is not valid text.</source>
<translation>Formuła nie jest poprawnym tekstem.</translation>
</message>
<message>
<source>The formula of "%1"</source>
<translation>Formuła „%1”</translation>
</message>
<message>
<source>The formula of "%1" computes with the special value %2 of "%3" as with any number. To avoid that, begin it: if %4 = %2 then missing else …</source>
<translation>Formuła „%1” traktuje wartość specjalną %2 zmiennej „%3” jak zwykłą liczbę. Aby tego uniknąć, zacznij ją od: if %4 = %2 then missing else …</translation>
</message>
<message>
<source>The frequency method needs at least two groups that each have a good and a bad.</source>
<translation>Metoda częstościowa wymaga co najmniej dwóch grup, z których każda ma dobry i zły kredyt.</translation>
</message>
<message>
<source>The function from the linear predictor to the PD.</source>
<translation>Funkcja przekształcająca predyktor liniowy w PD.</translation>
</message>
<message>
<source>The given probabilities</source>
<translation>Podane prawdopodobieństwa</translation>
</message>
<message>
<source>The grades are taken in this order, best first: %1. Otherwise list them (--grades).</source>
<translation>Przyjęto taką kolejność klas, od najlepszej: %1. Jeśli jest inna, wymień je (--grades).</translation>
</message>
<message>
<source>The grades are those of the bank's scale.</source>
<translation>Klasy pochodzą ze skali banku.</translation>
</message>
<message>
<source>The grades of that PD. Without them, ten groups of equal size are tested.</source>
<translation>Klasy tego PD. Bez nich testuje się dziesięć równolicznych grup.</translation>
</message>
<message>
<source>The grades with their bounds and PDs, as CSV, Excel or JSON.</source>
<translation>Klasy z granicami i PD, jako CSV, Excel lub JSON.</translation>
</message>
<message>
<source>The grades' bad rates are near their PDs (Hosmer–Lemeshow: %1).</source>
<translation>Odsetki złych w klasach są bliskie ich PD (Hosmer-Lemeshow: %1).</translation>
</message>
<message>
<source>The grades' bad rates differ from their PDs, but within the tolerance (Hosmer–Lemeshow: %1).</source>
<translation>Odsetki złych w klasach różnią się od ich PD, ale w granicach tolerancji (Hosmer-Lemeshow: %1).</translation>
</message>
<message>
<source>The grades' names, best first. By default they are numbered from 1.</source>
<translation>Nazwy klas, od najlepszej. Domyślnie numery od 1.</translation>
</message>
<message>
<source>The grades, best first. By default, the first grades in rising order.</source>
<translation>Klasy, od najlepszej. Domyślnie klasy początkowe w kolejności rosnącej.</translation>
</message>
<message>
<source>The greatest profit</source>
<translation>Największy zysk</translation>
</message>
<message>
<source>The greatest risk that is accepted. By default, the bad rate of the training sample.</source>
<translation>Największe akceptowane ryzyko. Domyślnie odsetek złych w próbie uczącej.</translation>
</message>
<message>
<source>The greatest share of the loans in a grade.</source>
<translation>Największy udział kredytów w klasie.</translation>
</message>
<message>
<source>The gzip data ends too early. The file was cut short.</source>
<translation>Dane gzip kończą się za wcześnie. Plik został ucięty.</translation>
</message>
<message>
<source>The gzip data is damaged.</source>
<translation>Dane gzip są uszkodzone.</translation>
</message>
<message>
<source>The header is not valid text. The file is not a table, or is in another encoding (--encoding).</source>
<translation>Nagłówek nie jest poprawnym tekstem. Plik nie jest tabelą lub ma inne kodowanie (--encoding).</translation>
</message>
<message>
<source>The id %1 is used twice, or was never given out.</source>
<translation>Identyfikator %1 jest użyty dwukrotnie albo nigdy nie został nadany.</translation>
</message>
<message>
<source>The input column "%1" is written as "%2", since the output has one of that name.</source>
<translation>Kolumnę wejściową „%1” zapisano jako „%2”, bo wynik ma już kolumnę o tej nazwie.</translation>
</message>
<message>
<source>The isotonic curve has too few steps (%1) for %2 grades with falling rates. Ask for fewer (--grades).</source>
<translation>Krzywa izotoniczna ma za mało schodków (%1) na żądaną liczbę klas (%2) o malejących stopach. Zmniejsz tę liczbę (--grades).</translation>
</message>
<message>
<source>The language changes when Scorewright is next started.</source>
<translation>Język zmieni się przy następnym uruchomieniu programu Scorewright.</translation>
</message>
<message>
<source>The language of reports and of printed text. JSON and CSV never change.</source>
<translation>Język raportów i wypisywanego tekstu. JSON i CSV się nie zmieniają.</translation>
</message>
<message>
<source>The last row holds the totals of the others, and is left out.</source>
<translation>Ostatni wiersz zawiera sumy pozostałych i został pominięty.</translation>
</message>
<message>
<source>The later grade. Any other value is an exit, such as default.</source>
<translation>Późniejsza klasa. Każda inna wartość to wyjście, np. default.</translation>
</message>
<message>
<source>The least PD in the grade.</source>
<translation>Najniższe PD w klasie.</translation>
</message>
<message>
<source>The least PD that any score gets.</source>
<translation>Najniższe PD, jakie może dostać punktacja.</translation>
</message>
<message>
<source>The least number of rows in a bin.</source>
<translation>Najmniejsza liczba wierszy w kubełku.</translation>
</message>
<message>
<source>The least share of all rows in a bin.</source>
<translation>Najmniejszy udział wszystkich wierszy w kubełku.</translation>
</message>
<message>
<source>The least share of the loans in a grade.</source>
<translation>Najmniejszy udział kredytów w klasie.</translation>
</message>
<message>
<source>The least squared error on the isotonic curve, equal shares of the loans, or PD bands of equal ratio.</source>
<translation>Najmniejszy błąd kwadratowy na krzywej izotonicznej, równe udziały kredytów lub przedziały PD o stałym ilorazie.</translation>
</message>
<message>
<source>The level of confidence.</source>
<translation>Poziom ufności.</translation>
</message>
<message>
<source>The linear correlation.</source>
<translation>Korelacja liniowa.</translation>
</message>
<message>
<source>The loan's date, for figures by period and the out-of-time sample.</source>
<translation>Data kredytu, do wyników według okresów i do próby out-of-time.</translation>
</message>
<message>
<source>The loans chosen for the calibration (--calibrate-on) need a good, a bad and two different scores.</source>
<translation>Kredyty wybrane do kalibracji (--calibrate-on) muszą obejmować dobry, zły i dwie różne punktacje.</translation>
</message>
<message>
<source>The loans from which the PDs and the grades are learnt.</source>
<translation>Kredyty, na których wyznacza się PD i klasy.</translation>
</message>
<message>
<source>The loans have no outcomes, so only stability can be tested.</source>
<translation>Kredyty nie mają wyników, więc można przetestować tylko stabilność.</translation>
</message>
<message>
<source>The loans that score %1 to %2 have too few performing days for a rate.</source>
<translation>Kredyty z punktacją od %1 do %2 mają za mało dni obsługi, by wyznaczyć stopę.</translation>
</message>
<message>
<source>The log-odds of bad at a score of 0.</source>
<translation>Logarytm szans złego przy punktacji 0.</translation>
</message>
<message>
<source>The logit on the bands has no estimate. %1</source>
<translation>Logit na przedziałach nie ma oszacowania. %1</translation>
</message>
<message>
<source>The logit on the bands has no estimate. Take wider bands.</source>
<translation>Logit na przedziałach nie ma oszacowania. Użyj szerszych przedziałów.</translation>
</message>
<message>
<source>The long run is so many of the last periods.</source>
<translation>Długi termin obejmuje tyle ostatnich okresów.</translation>
</message>
<message>
<source>The long-run default rate that the mean PD should meet.</source>
<translation>Długoterminowa stopa defaultu, której powinno odpowiadać średnie PD.</translation>
</message>
<message>
<source>The loss that is not exceeded with this confidence.</source>
<translation>Strata, która nie zostanie przekroczona przy tym poziomie ufności.</translation>
</message>
<message>
<source>The losses of groups of %1 loans are not normal, so capital from the normal quantile may be too low. Compare it with the loss distribution.</source>
<translation>Straty w grupach kredytów po %1 nie mają rozkładu normalnego, więc kapitał z kwantyla normalnego może być za niski. Porównaj go z rozkładem strat.</translation>
</message>
<message>
<source>The lower end of the 95% interval of: %1</source>
<translation>Dolny kraniec przedziału 95% dla: %1</translation>
</message>
<message>
<source>The margin of conservatism: 10% turns a PD of 2% into 2.2%.</source>
<translation>Margines ostrożności: 10% zmienia PD 2% na 2,2%.</translation>
</message>
<message>
<source>The marked ones move more than %1 of borrowers, and make the rating follow the cycle.</source>
<translation>Oznaczone przenoszą ponad %1 kredytobiorców i sprawiają, że rating podąża za cyklem.</translation>
</message>
<message>
<source>The matrix of moves between grades, with the ECB's bandwidths and tests.</source>
<translation>Macierz przejść między klasami, z szerokościami pasma i testami EBC.</translation>
</message>
<message>
<source>The mean PD</source>
<translation>Średnie PD</translation>
</message>
<message>
<source>The mean by exposure, after the floor.</source>
<translation>Średnia ważona ekspozycją, po zastosowaniu dolnego limitu.</translation>
</message>
<message>
<source>The mean loss in the cases beyond that confidence.</source>
<translation>Średnia strata w przypadkach poza tym poziomem ufności.</translation>
</message>
<message>
<source>The mean of sale price over fair value.</source>
<translation>Średni stosunek ceny sprzedaży do wartości godziwej.</translation>
</message>
<message>
<source>The mean of the yearly windows' censored rates.</source>
<translation>Średnia stóp cenzurowanych z okien rocznych.</translation>
</message>
<message>
<source>The mean over windows of twelve months that start each month.</source>
<translation>Średnia z dwunastomiesięcznych okien zaczynających się co miesiąc.</translation>
</message>
<message>
<source>The mean own PD is %1, and the bad rate %2. The combined PD follows the bad rate, and so undoes a calibration to another level.</source>
<translation>Średnie własne PD wynosi %1, a odsetek złych %2. Połączone PD podąża za odsetkiem złych, więc znosi kalibrację do innego poziomu.</translation>
</message>
<message>
<source>The mean squared gap between each loan's outcome and its own PD. Lower is better.</source>
<translation>Średni kwadrat różnicy między wynikiem kredytu a jego PD. Im niższy, tym lepiej.</translation>
</message>
<message>
<source>The model has all the variables it may have.</source>
<translation>Model ma już największą dozwoloną liczbę zmiennych.</translation>
</message>
<message>
<source>The model has grades of its own. To map it onto your bank's scale, import one or add its grades, best first.</source>
<translation>Model ma własne klasy. Aby zmapować go na skalę banku, zaimportuj ją lub dodaj jej klasy, od najlepszej.</translation>
</message>
<message>
<source>The model has not been validated. %1</source>
<translation>Model nie został zwalidowany. %1</translation>
</message>
<message>
<source>The model has not been validated. Choose loans to test it on.</source>
<translation>Model nie został zwalidowany. Wybierz kredyty, na których go przetestować.</translation>
</message>
<message>
<source>The model has too many variables.</source>
<translation>Model ma za dużo zmiennych.</translation>
</message>
<message>
<source>The model must have one segment, which takes every record.</source>
<translation>Model musi mieć jeden segment, który obejmuje wszystkie rekordy.</translation>
</message>
<message>
<source>The model of an earlier step was kept.</source>
<translation>Zachowano model z wcześniejszego kroku.</translation>
</message>
<message>
<source>The model of step %1 has no variables.</source>
<translation>Model z kroku %1 nie ma zmiennych.</translation>
</message>
<message>
<source>The model of step %1 is kept.</source>
<translation>Zachowano model z kroku %1.</translation>
</message>
<message>
<source>The model was tested on %1.</source>
<translation>Model przetestowano na danych: %1.</translation>
</message>
<message>
<source>The model was tested on the out-of-time sample.</source>
<translation>Model przetestowano na próbie out-of-time.</translation>
</message>
<message>
<source>The model was tested on the test sample.</source>
<translation>Model przetestowano na próbie testowej.</translation>
</message>
<message>
<source>The model was tested on the training sample only.</source>
<translation>Model przetestowano tylko na próbie uczącej.</translation>
</message>
<message>
<source>The model would have %1 terms, which is too many. Take fewer variables (--columns).</source>
<translation>Model miałby za dużo składników (%1). Użyj mniej zmiennych (--columns).</translation>
</message>
<message>
<source>The model's name in reports, exports and packs.</source>
<translation>Nazwa modelu w raportach, eksportach i pakietach.</translation>
</message>
<message>
<source>The model's version.</source>
<translation>Wersja modelu.</translation>
</message>
<message>
<source>The monitoring query cannot use "%1", which is a treatment outside the model.</source>
<translation>Zapytanie monitorujące nie może użyć „%1”, bo jest to przekształcenie spoza modelu.</translation>
</message>
<message>
<source>The month comes first</source>
<translation>Najpierw miesiąc</translation>
</message>
<message>
<source>The month of the payment, from 1.</source>
<translation>Miesiąc wpłaty, licząc od 1.</translation>
</message>
<message>
<source>The monthly hazard of each grade with its bootstrap interval, its risk margin, and a price list.</source>
<translation>Hazard miesięczny każdej klasy z przedziałem bootstrapowym, jej marża ryzyka i cennik.</translation>
</message>
<message>
<source>The months since the loan was made.</source>
<translation>Liczba miesięcy od udzielenia kredytu.</translation>
</message>
<message>
<source>The most days past due of a good loan, usually 30. Those between are indeterminate.</source>
<translation>Największe opóźnienie dobrego kredytu w dniach, zwykle 30. Kredyty pomiędzy są nieokreślone.</translation>
</message>
<message>
<source>The name "%1" cannot be written in this dialect of SQL (%2).</source>
<translation>Nazwy „%1” nie da się zapisać w tym dialekcie SQL (%2).</translation>
</message>
<message>
<source>The name after -o must end in .html, .pdf, .xlsx, .json or .txt, which says what to write.</source>
<translation>Nazwa po -o musi kończyć się na .html, .pdf, .xlsx, .json lub .txt, co określa format zapisu.</translation>
</message>
<message>
<source>The names are taken from row %1 of the file. Other rows above the data are skipped: %2.</source>
<translation>Nazwy wzięto z wiersza %1 pliku. Inne pominięte wiersze nad danymi: %2.</translation>
</message>
<message>
<source>The normal quantile times the deviation of the loss, if loans are independent.</source>
<translation>Kwantyl normalny razy odchylenie straty, jeśli kredyty są niezależne.</translation>
</message>
<message>
<source>The number of arguments of %1 must be %2.</source>
<translation>Liczba argumentów %1 musi wynosić %2.</translation>
</message>
<message>
<source>The number of arguments of %1 must be from %2 to %3.</source>
<translation>Liczba argumentów %1 musi wynosić od %2 do %3.</translation>
</message>
<message>
<source>The number of groups of equal size.</source>
<translation>Liczba równolicznych grup.</translation>
</message>
<message>
<source>The number of independent draws that would tell as much.</source>
<translation>Liczba niezależnych losowań, które dałyby tyle samo informacji.</translation>
</message>
<message>
<source>The number of loans, with each row counted by its weight.</source>
<translation>Liczba kredytów, przy czym każdy wiersz liczy się z jego wagą.</translation>
</message>
<message>
<source>The number of quantiles tried as cuts.</source>
<translation>Liczba kwantyli sprawdzanych jako punkty podziału.</translation>
</message>
<message>
<source>The number of the sampler's chains.</source>
<translation>Liczba łańcuchów próbkowania.</translation>
</message>
<message>
<source>The only cuts that the search may choose from.</source>
<translation>Jedyne punkty podziału, spośród których może wybierać algorytm.</translation>
</message>
<message>
<source>The optimum keeps to this share of the loans in a grade, and a thinner grade is flagged.</source>
<translation>Optimum przestrzega tego udziału kredytów w klasie, a mniej liczna klasa jest oznaczana.</translation>
</message>
<message>
<source>The optimum keeps to this share of the loans in a grade. With no limit, a grade over 30% is flagged.</source>
<translation>Optimum przestrzega tego udziału kredytów w klasie. Bez limitu oznaczana jest klasa powyżej 30%.</translation>
</message>
<message>
<source>The outputs need the column "%1", or else one row for each of the %2 test records, in order.</source>
<translation>Wyniki muszą mieć kolumnę „%1” albo po jednym wierszu dla każdego z %2 rekordów testowych, po kolei.</translation>
</message>
<message>
<source>The pack has format version %1, from a newer Scorewright. Please update this one.</source>
<translation>Pakiet ma format w wersji %1, z nowszego programu Scorewright. Zaktualizuj program.</translation>
</message>
<message>
<source>The pack has no %1. %2</source>
<translation>W pakiecie brakuje %1. %2</translation>
</message>
<message>
<source>The pack has no test records.</source>
<translation>Pakiet nie ma rekordów testowych.</translation>
</message>
<message>
<source>The pack is damaged</source>
<translation>Pakiet jest uszkodzony</translation>
</message>
<message>
<source>The pack is damaged. Do not use it.</source>
<translation>Pakiet jest uszkodzony. Nie używaj go.</translation>
</message>
<message>
<source>The pack is damaged: its manifest lacks %1.</source>
<translation>Pakiet jest uszkodzony: w manifeście brakuje %1.</translation>
</message>
<message>
<source>The pack is damaged: its results do not match their checksum.</source>
<translation>Pakiet jest uszkodzony: jego wyniki nie zgadzają się z sumą kontrolną.</translation>
</message>
<message>
<source>The pack is sound, and production agrees with it.</source>
<translation>Pakiet jest poprawny, a produkcja jest z nim zgodna.</translation>
</message>
<message>
<source>The pack is sound.</source>
<translation>Pakiet jest poprawny.</translation>
</message>
<message>
<source>The pack is sound. Production agrees on the outputs that it gave, but some are missing.</source>
<translation>Pakiet jest poprawny. Podane wyniki produkcji są zgodne, ale części brakuje.</translation>
</message>
<message>
<source>The pack's manifest is damaged. %1</source>
<translation>Manifest pakietu jest uszkodzony. %1</translation>
</message>
<message>
<source>The pack's report has no validation. Open or refit the project with its data first.</source>
<translation>Raport pakietu nie zawiera walidacji. Najpierw otwórz lub oszacuj ponownie projekt z jego danymi.</translation>
</message>
<message>
<source>The payoff of granting in each class, in place of the one from the recoveries.</source>
<translation>Wypłata przy udzieleniu w każdej kategorii, zamiast wynikającej z odzysków.</translation>
</message>
<message>
<source>The payoff of refusing in each class, in place of the one from the recoveries.</source>
<translation>Wypłata przy odmowie w każdej kategorii, zamiast wynikającej z odzysków.</translation>
</message>
<message>
<source>The payoffs of the model's decisions, with the margins given up by refusing.</source>
<translation>Wypłaty z decyzji modelu, z marżami utraconymi przez odmowy.</translation>
</message>
<message>
<source>The period %1 is left out, since it has no loan with an outcome and an exposure.</source>
<translation>Okres %1 pominięto, bo nie ma w nim kredytu z wynikiem i ekspozycją.</translation>
</message>
<message>
<source>The periods are taken in this order: %1.</source>
<translation>Przyjęto taką kolejność okresów: %1.</translation>
</message>
<message>
<source>The points are refined bin by bin, so they are not proportional to the WoE.</source>
<translation>Punkty dostrojono osobno dla każdego kubełka, więc nie są proporcjonalne do WoE.</translation>
</message>
<message>
<source>The points have changed since the grade boundaries were set by hand. The boundaries were kept, and need a review.</source>
<translation>Punkty zmieniły się od ręcznego ustawienia granic klas. Granice zachowano i wymagają one przeglądu.</translation>
</message>
<message>
<source>The points of "%1" do not match its bins.</source>
<translation>Punkty zmiennej „%1” nie pasują do jej kubełków.</translation>
</message>
<message>
<source>The points of bin %1</source>
<translation>Punkty kubełka %1</translation>
</message>
<message>
<source>The points of missing</source>
<translation>Punkty braków</translation>
</message>
<message>
<source>The points that double the odds.</source>
<translation>Liczba punktów podwajająca szanse (PDO).</translation>
</message>
<message>
<source>The population's bad rate. Goods are reweighted to meet it, which undoes oversampling.</source>
<translation>Odsetek złych w populacji. Dobre są przeważane, aby go uzyskać, co odwraca nadpróbkowanie.</translation>
</message>
<message>
<source>The portfolio is too small for this confidence: no loading reaches more than %1. Lower it (--confidence), or add loans.</source>
<translation>Portfel jest za mały na ten poziom ufności: żaden ładunek nie daje więcej niż %1. Obniż poziom (--confidence) lub dodaj kredyty.</translation>
</message>
<message>
<source>The probabilities of row %1 sum to %2, and not to 1.</source>
<translation>Prawdopodobieństwa w wierszu %1 sumują się do %2, a nie do 1.</translation>
</message>
<message>
<source>The profit of C, least loss</source>
<translation>Zysk jak w C, najmniejsza strata</translation>
</message>
<message>
<source>The project also needs "%1". Put it there, or beside the development data.</source>
<translation>Projekt wymaga też pliku „%1”. Umieść go tam lub obok danych z budowy modelu.</translation>
</message>
<message>
<source>The project file to write.</source>
<translation>Plik projektu do zapisania.</translation>
</message>
<message>
<source>The project has decisions about columns that the data lacks: %1. If they were renamed, the decisions do not follow them.</source>
<translation>Projekt zawiera decyzje o kolumnach, których nie ma w danych: %1. Jeśli zmieniono ich nazwy, decyzje nie przechodzą na nowe.</translation>
</message>
<message>
<source>The project has format version %1, from a newer Scorewright. This one (%2) reads up to version %3: please update it.</source>
<translation>Projekt ma format w wersji %1, z nowszego programu Scorewright. Ten (%2) czyta wersje do %3: zaktualizuj go.</translation>
</message>
<message>
<source>The project has no scorecard yet. Open it and choose a target.</source>
<translation>Projekt nie ma jeszcze karty scoringowej. Otwórz go i wybierz zmienną celu.</translation>
</message>
<message>
<source>The project has no such sample: %1.</source>
<translation>Projekt nie ma takiej próby: %1.</translation>
</message>
<message>
<source>The project has no target yet. Name one (--target).</source>
<translation>Projekt nie ma jeszcze zmiennej celu. Wskaż ją (--target).</translation>
</message>
<message>
<source>The project is damaged. %1</source>
<translation>Projekt jest uszkodzony. %1</translation>
</message>
<message>
<source>The project is now in format version %1. The file as it was, in version %2, is kept as "%3".</source>
<translation>Projekt ma teraz format w wersji %1. Poprzedni plik, w wersji %2, zachowano jako „%3”.</translation>
</message>
<message>
<source>The project's</source>
<translation>Z projektu</translation>
</message>
<message>
<source>The project's data has moved or changed, or is on a server. Refit the project on a file first, or run the analysis on the output of "score".</source>
<translation>Dane projektu przeniesiono, zmieniono lub są na serwerze. Najpierw oszacuj projekt ponownie na pliku albo wykonaj analizę na wyniku polecenia "score".</translation>
</message>
<message>
<source>The project's filters are not applied here, so every row of the table counts.</source>
<translation>Filtry projektu nie są tu stosowane, więc liczy się każdy wiersz tabeli.</translation>
</message>
<message>
<source>The project's true bad rate is not applied here, so the loans count as they stand in the table.</source>
<translation>Rzeczywisty odsetek złych z projektu nie jest tu stosowany, więc kredyty liczą się tak jak w tabeli.</translation>
</message>
<message>
<source>The query must be a single SELECT, with no semicolon inside it.</source>
<translation>Zapytanie musi być pojedynczą instrukcją SELECT, bez średnika w środku.</translation>
</message>
<message>
<source>The random split keeps rows with the same id together.</source>
<translation>Losowy podział nie rozdziela wierszy o tym samym ID.</translation>
</message>
<message>
<source>The ranges of the bins must ascend, with no gap or overlap.</source>
<translation>Zakresy kubełków muszą rosnąć, bez luk i nakładania się.</translation>
</message>
<message>
<source>The ranking cannot be tested, since the loans are all good or all bad.</source>
<translation>Nie można przetestować rankingu, bo wszystkie kredyty są dobre albo wszystkie złe.</translation>
</message>
<message>
<source>The ranking is reversed. Use --score where higher is safer, and --pd where higher is riskier.</source>
<translation>Ranking jest odwrócony. Użyj --score, gdy wyższa wartość to mniejsze ryzyko, a --pd, gdy większe.</translation>
</message>
<message>
<source>The ranking is reversed: bads score higher than goods, with a Gini of %1.</source>
<translation>Ranking jest odwrócony: złe mają wyższą punktację niż dobre, a Gini wynosi %1.</translation>
</message>
<message>
<source>The records to score.</source>
<translation>Rekordy do oceny.</translation>
</message>
<message>
<source>The report to write: .html, .pdf or .xlsx.</source>
<translation>Raport do zapisania: .html, .pdf lub .xlsx.</translation>
</message>
<message>
<source>The report's name must end in .html, .pdf or .xlsx, which says what to write.</source>
<translation>Nazwa raportu musi kończyć się na .html, .pdf lub .xlsx, co określa format zapisu.</translation>
</message>
<message>
<source>The reserve and economic capital of today's book, from given figures or from its history, recoveries and collateral sales.</source>
<translation>Rezerwa i kapitał ekonomiczny obecnego portfela, z podanych wartości lub z jego historii, odzysków i sprzedaży zabezpieczeń.</translation>
</message>
<message>
<source>The reserve as a share of the exposure.</source>
<translation>Rezerwa jako udział ekspozycji.</translation>
</message>
<message>
<source>The result could not be written to standard output.</source>
<translation>Nie udało się zapisać wyniku na standardowe wyjście.</translation>
</message>
<message>
<source>The result follows every change, is saved with the project, and appears in the report.</source>
<translation>Wynik podąża za każdą zmianą, jest zapisywany z projektem i pojawia się w raporcie.</translation>
</message>
<message>
<source>The results are not ready yet.</source>
<translation>Wyniki nie są jeszcze gotowe.</translation>
</message>
<message>
<source>The results for "%1" do not fit together.</source>
<translation>Wyniki dla „%1” są niespójne.</translation>
</message>
<message>
<source>The rise in −2 ln L if the whole variable is removed.</source>
<translation>Wzrost −2 ln L po usunięciu całej zmiennej.</translation>
</message>
<message>
<source>The riskiest bin's points</source>
<translation>Punkty najgorszego kubełka</translation>
</message>
<message>
<source>The row of the names, from 1; 0 if there is none.</source>
<translation>Wiersz z nazwami, licząc od 1; 0, jeśli go nie ma.</translation>
</message>
<message>
<source>The rule for unseen values does not match the bins.</source>
<translation>Reguła dla nieznanych wartości nie pasuje do kubełków.</translation>
</message>
<message>
<source>The same acceptance, less risk</source>
<translation>Ta sama akceptacja, mniejsze ryzyko</translation>
</message>
<message>
<source>The same risk, more acceptance</source>
<translation>To samo ryzyko, większa akceptacja</translation>
</message>
<message>
<source>The same seed draws the same resamples.</source>
<translation>To samo ziarno daje te same replikacje.</translation>
</message>
<message>
<source>The same seed draws the same samples.</source>
<translation>To samo ziarno daje te same próby.</translation>
</message>
<message>
<source>The same seed gives the same draws.</source>
<translation>To samo ziarno daje te same losowania.</translation>
</message>
<message>
<source>The sample "%1" has only one class, so it has no Gini or KS.</source>
<translation>Próba „%1” ma tylko jedną kategorię, więc nie ma Giniego ani KS.</translation>
</message>
<message>
<source>The saved results did not match their checksum, so they are being estimated again from the decisions.</source>
<translation>Zapisane wyniki nie zgadzały się z sumą kontrolną, więc są szacowane ponownie na podstawie decyzji.</translation>
</message>
<message>
<source>The saved validation and analyses were of the old PDs, and are dropped. They return when the project is opened or refitted with its data.</source>
<translation>Zapisana walidacja i analizy dotyczyły starych PD i zostają usunięte. Wrócą po otwarciu lub reestymacji projektu z jego danymi.</translation>
</message>
<message>
<source>The score at the base odds.</source>
<translation>Punktacja przy szansach bazowych.</translation>
</message>
<message>
<source>The score by period</source>
<translation>Punktacja wg okresu</translation>
</message>
<message>
<source>The score separates goods from bads, with a KS of %1 (%2).</source>
<translation>Punktacja oddziela dobre od złych, z KS %1 (%2).</translation>
</message>
<message>
<source>The score test against the model: about what −2 ln L would fall by if the variable entered.</source>
<translation>Test punktowy (score) względem modelu: przybliżony spadek −2 ln L po dodaniu zmiennej.</translation>
</message>
<message>
<source>The score test is quick; the likelihood ratio refits for every candidate.</source>
<translation>Test punktowy (score) jest szybki; iloraz wiarygodności wymaga estymacji dla każdego kandydata.</translation>
</message>
<message>
<source>The score that decides today. Higher is safer.</source>
<translation>Punktacja, która obecnie decyduje. Wyższa oznacza mniejsze ryzyko.</translation>
</message>
<message>
<source>The score to combine with. Higher is safer, and empty means no record.</source>
<translation>Punktacja do połączenia. Wyższa oznacza mniejsze ryzyko, a pusta brak danych.</translation>
</message>
<message>
<source>The scorecard has no variables, or an impossible scaling.</source>
<translation>Karta scoringowa nie ma zmiennych lub ma nieprawidłowe skalowanie.</translation>
</message>
<message>
<source>The scorecard predicts "%1" from %2 of %3 candidate variables. It was developed on %4 loans, of which %5 are bad, and its master scale has %6 grades.</source>
<translation>Karta scoringowa przewiduje „%1” na podstawie %2 z %3 zmiennych kandydujących. Liczba kredytów użytych do jej budowy wynosi %4, w tym złych %5, a liczba klas masterskali %6.</translation>
</message>
<message>
<source>The scores are mapped onto this scale through the calibration. Type in a cell to change it.</source>
<translation>Punktacja jest mapowana na tę skalę przez kalibrację. Wpisz wartość w komórce, aby ją zmienić.</translation>
</message>
<message>
<source>The scores are stable, with a PSI of %1 against %2.</source>
<translation>Punktacja jest stabilna: PSI wynosi %1 (odniesienie: %2).</translation>
</message>
<message>
<source>The scores at which grades begin, in place of a proposal. A score on one has the better grade.</source>
<translation>Punktacje, od których zaczynają się klasy, zamiast propozycji. Punktacja na granicy należy do lepszej klasy.</translation>
</message>
<message>
<source>The scores at which groups begin.</source>
<translation>Punktacje, od których zaczynają się grupy.</translation>
</message>
<message>
<source>The scores cannot be spread over that range.</source>
<translation>Punktacji nie da się rozłożyć na ten zakres.</translation>
</message>
<message>
<source>The scores have a PSI of %1 against %2, but so few loans cannot tell that from chance.</source>
<translation>PSI punktacji wynosi %1 (odniesienie: %2), ale przy tak małej liczbie kredytów nie da się wykluczyć przypadku.</translation>
</message>
<message>
<source>The scores have shifted, with a PSI of %1 against %2.</source>
<translation>Punktacja się przesunęła: PSI wynosi %1 (odniesienie: %2).</translation>
</message>
<message>
<source>The search stops at this many variables.</source>
<translation>Selekcja kończy się przy tej liczbie zmiennych.</translation>
</message>
<message>
<source>The segment "%1" is not in "%2", so it takes the figures of all segments.</source>
<translation>Segmentu „%1” nie ma w „%2”, więc przyjmuje wartości dla wszystkich segmentów.</translation>
</message>
<message>
<source>The separator must be one character, or tab, space, comma, semicolon or pipe, not "%1".</source>
<translation>Separator musi być jednym znakiem albo słowem tab, space, comma, semicolon lub pipe, a nie „%1”.</translation>
</message>
<message>
<source>The share by which each risk margin is raised, so that the margins cover the loss with this confidence.</source>
<translation>Udział, o który podnosi się każdą marżę ryzyka, aby marże pokryły stratę przy tym poziomie ufności.</translation>
</message>
<message>
<source>The share of all loans in the sample.</source>
<translation>Udział we wszystkich kredytach próby.</translation>
</message>
<message>
<source>The share of an instalment that a default takes.</source>
<translation>Część raty tracona przy defaulcie.</translation>
</message>
<message>
<source>The share of applicants of whom the bureau has a record.</source>
<translation>Udział wnioskodawców, o których biuro ma dane.</translation>
</message>
<message>
<source>The share of applicants who are accepted today.</source>
<translation>Udział obecnie akceptowanych wnioskodawców.</translation>
</message>
<message>
<source>The share of applicants who are accepted.</source>
<translation>Udział akceptowanych wnioskodawców.</translation>
</message>
<message>
<source>The share of applicants who are refused before the bureau is asked.</source>
<translation>Udział wnioskodawców odrzuconych przed zapytaniem do biura.</translation>
</message>
<message>
<source>The share of borrowers whose bin differs from that of the period before.</source>
<translation>Udział kredytobiorców, których kubełek jest inny niż w poprzednim okresie.</translation>
</message>
<message>
<source>The share of goods and of bads drawn for the test sample.</source>
<translation>Udział dobrych i złych losowanych do próby testowej.</translation>
</message>
<message>
<source>The share of its fair value that collateral brings, from past sales.</source>
<translation>Część wartości godziwej uzyskiwana z zabezpieczenia, na podstawie dawnych sprzedaży.</translation>
</message>
<message>
<source>The share of loan-months that reach default in that month or the next eleven.</source>
<translation>Udział kredytomiesięcy, po których default następuje w tym miesiącu lub w jedenastu kolejnych.</translation>
</message>
<message>
<source>The share of loan-months whose cell takes the PD of a coarser one.</source>
<translation>Udział kredytomiesięcy, których komórka przyjmuje PD ogólniejszej.</translation>
</message>
<message>
<source>The share of loans at or above the cut-off.</source>
<translation>Udział kredytów na progu odcięcia lub powyżej.</translation>
</message>
<message>
<source>The share of pairs of a good and a bad in which the good is ranked safer and pays a rate at least as high.</source>
<translation>Udział par dobry–zły, w których dobry jest oceniony jako bezpieczniejszy i ma co najmniej tak samo wysokie oprocentowanie.</translation>
</message>
<message>
<source>The share of that month's debt that is never paid.</source>
<translation>Część długu z danego miesiąca, która nigdy nie zostaje spłacona.</translation>
</message>
<message>
<source>The share of the column's variance that the factors explain.</source>
<translation>Część wariancji kolumny wyjaśniana przez czynniki.</translation>
</message>
<message>
<source>The share of the exposure that a default loses.</source>
<translation>Część ekspozycji tracona przy defaulcie.</translation>
</message>
<message>
<source>The share of the instalment that is expected to be lost.</source>
<translation>Część raty, której utraty się oczekuje.</translation>
</message>
<message>
<source>The share of the performing balance that defaults in a month.</source>
<translation>Część obsługiwanego salda, która w ciągu miesiąca wpada w default.</translation>
</message>
<message>
<source>The share of the way from granting to all to hindsight.</source>
<translation>Przebyta część drogi od udzielania wszystkim do pełnej wiedzy.</translation>
</message>
<message>
<source>The share that comes back in each class. By default they fall evenly from 1 to 0.</source>
<translation>Część odzyskiwana w każdej kategorii. Domyślnie maleje równomiernie od 1 do 0.</translation>
</message>
<message>
<source>The sheet "%1" could not be written.</source>
<translation>Nie udało się zapisać arkusza „%1”.</translation>
</message>
<message>
<source>The sheet "%1" is empty.</source>
<translation>Arkusz „%1” jest pusty.</translation>
</message>
<message>
<source>The sheet "%1" is read, of these: %2. To read another, name it (--sheet).</source>
<translation>Wczytano arkusz „%1” spośród: %2. Aby wczytać inny, wskaż go (--sheet).</translation>
</message>
<message>
<source>The special value %1 of "%2" counts as an ordinary score here.</source>
<translation>Wartość specjalna %1 w „%2” liczy się tu jako zwykła punktacja.</translation>
</message>
<message>
<source>The standard error of the AUC, by DeLong's method.</source>
<translation>Błąd standardowy AUC, metodą DeLonga.</translation>
</message>
<message>
<source>The strength of association of two categories, from 0 to 1.</source>
<translation>Siła związku dwóch zmiennych kategorycznych, od 0 do 1.</translation>
</message>
<message>
<source>The sum of squared standardised residuals. It is near the number of loans in a sound model.</source>
<translation>Suma kwadratów reszt standaryzowanych. W poprawnym modelu jest bliska liczbie kredytów.</translation>
</message>
<message>
<source>The sums of the groups (%1) are too few, or too alike, for a test of normality. Take smaller groups (--group-size).</source>
<translation>Sumy grup (%1) są zbyt nieliczne lub zbyt podobne na test normalności. Użyj mniejszych grup (--group-size).</translation>
</message>
<message>
<source>The swing as a share of the risk-weighted assets at the low point, which is how the buffer is measured.</source>
<translation>Wahanie jako udział aktywów ważonych ryzykiem w najniższym punkcie, czyli tak, jak mierzy się bufor.</translation>
</message>
<message>
<source>The swing of capital, against the countercyclical buffer</source>
<translation>Wahanie kapitału wobec bufora antycyklicznego</translation>
</message>
<message>
<source>The table that the query reads, such as loans or risk.loans.</source>
<translation>Tabela czytana przez zapytanie, np. loans lub risk.loans.</translation>
</message>
<message>
<source>The table's columns that the query returns. By default, all.</source>
<translation>Kolumny tabeli zwracane przez zapytanie. Domyślnie wszystkie.</translation>
</message>
<message>
<source>The target "%1" has no value "%2".</source>
<translation>Zmienna celu „%1” nie ma wartości „%2”.</translation>
</message>
<message>
<source>The target "%1" has no value "%2". Its values are %3.</source>
<translation>Zmienna celu „%1” nie ma wartości „%2”. Jej wartości to %3.</translation>
</message>
<message>
<source>The target "%1" has no values.</source>
<translation>Zmienna celu „%1” nie ma wartości.</translation>
</message>
<message>
<source>The target "%1" has only one class in %2: there are no bads.</source>
<translation>Zmienna celu „%1” ma tylko jedną kategorię (%2): nie ma złych.</translation>
</message>
<message>
<source>The target "%1" has only one class in %2: there are no goods.</source>
<translation>Zmienna celu „%1” ma tylko jedną kategorię (%2): nie ma dobrych.</translation>
</message>
<message>
<source>The target "%1" has only one class: every value is "%2". A model needs both goods and bads.</source>
<translation>Zmienna celu „%1” ma tylko jedną kategorię: każda wartość to „%2”. Model wymaga dobrych i złych.</translation>
</message>
<message>
<source>The target "%1" has the values %2. Say which of them is bad (--bad).</source>
<translation>Zmienna celu „%1” ma wartości %2. Wskaż, która oznacza zły kredyt (--bad).</translation>
</message>
<message>
<source>The target's values that mean bad. A target of 0 and 1 needs none: 1 is bad.</source>
<translation>Wartości zmiennej celu oznaczające zły kredyt. Przy wartościach 0 i 1 są zbędne: 1 to zły.</translation>
</message>
<message>
<source>The target's values whose rows are left out.</source>
<translation>Wartości zmiennej celu, których wiersze są pomijane.</translation>
</message>
<message>
<source>The test of normality sums the losses of so many loans.</source>
<translation>Test normalności sumuje straty z tylu kredytów.</translation>
</message>
<message>
<source>The test records do not come out as expected.</source>
<translation>Rekordy testowe nie dają oczekiwanych wyników.</translation>
</message>
<message>
<source>The test statistic. The larger it is, the less chance explains what was seen.</source>
<translation>Statystyka testowa. Im większa, tym trudniej wyjaśnić obserwacje przypadkiem.</translation>
</message>
<message>
<source>The tests are not of this model, but of %1.</source>
<translation>Testy nie dotyczą tego modelu, lecz: %1.</translation>
</message>
<message>
<source>The text is not UTF-8, and is read as %1. If letters look wrong, name the encoding (--encoding).</source>
<translation>Tekst nie jest w UTF-8 i wczytano go jako %1. Jeśli litery wyglądają źle, podaj kodowanie (--encoding).</translation>
</message>
<message>
<source>The text is not valid %1. Name its encoding (--encoding).</source>
<translation>Tekst nie jest poprawnym %1. Podaj jego kodowanie (--encoding).</translation>
</message>
<message>
<source>The training sample needs a good and a bad, and the test sample a loan.</source>
<translation>Próba ucząca musi zawierać dobry i zły kredyt, a próba testowa co najmniej jeden kredyt.</translation>
</message>
<message>
<source>The two projects read different rows from the data.</source>
<translation>Te dwa projekty wczytują z danych różne wiersze.</translation>
</message>
<message>
<source>The two were developed on different data.</source>
<translation>Te dwa modele zbudowano na różnych danych.</translation>
</message>
<message>
<source>The upper end of the 95% interval of: %1</source>
<translation>Górny kraniec przedziału 95% dla: %1</translation>
</message>
<message>
<source>The value "%1" holds a zero byte, which SQL cannot express.</source>
<translation>Wartość „%1” zawiera bajt zerowy, którego nie da się zapisać w SQL.</translation>
</message>
<message>
<source>The variables are too nearly dependent for Bayesian sampling. Take fewer.</source>
<translation>Zmienne są zbyt bliskie współliniowości na próbkowanie bayesowskie. Użyj ich mniej.</translation>
</message>
<message>
<source>The variables by period</source>
<translation>Zmienne wg okresu</translation>
</message>
<message>
<source>The variables of the model.</source>
<translation>Zmienne modelu.</translation>
</message>
<message>
<source>The weights are fractional or very large, so the intervals take each loan as one draw.</source>
<translation>Wagi są ułamkowe lub bardzo duże, więc przedziały traktują każdy kredyt jako jedną obserwację.</translation>
</message>
<message>
<source>The weights stand for too many loans to simulate. So fine a book is what ASRF is for (--method).</source>
<translation>Wagi reprezentują za dużo kredytów na symulację. Do tak rozdrobnionego portfela służy ASRF (--method).</translation>
</message>
<message>
<source>The workbook could not be written: %1</source>
<translation>Nie udało się zapisać skoroszytu: %1</translation>
</message>
<message>
<source>The workbook declares a document type, which no spreadsheet does.</source>
<translation>Skoroszyt deklaruje typ dokumentu, czego nie robi żaden arkusz kalkulacyjny.</translation>
</message>
<message>
<source>The workbook has no sheets.</source>
<translation>Skoroszyt nie ma arkuszy.</translation>
</message>
<message>
<source>The workbook is damaged</source>
<translation>Skoroszyt jest uszkodzony</translation>
</message>
<message>
<source>The workbook is damaged, or protected by a password (FreeXL's error %1).</source>
<translation>Skoroszyt jest uszkodzony lub chroniony hasłem (błąd FreeXL %1).</translation>
</message>
<message>
<source>The workbook is damaged: %1.</source>
<translation>Skoroszyt jest uszkodzony: %1.</translation>
</message>
<message>
<source>The workbook is damaged: row %1 has an impossible cell.</source>
<translation>Skoroszyt jest uszkodzony: wiersz %1 ma nieprawidłową komórkę.</translation>
</message>
<message>
<source>The workbook is damaged: the sheet "%1" is absent.</source>
<translation>Skoroszyt jest uszkodzony: brakuje arkusza „%1”.</translation>
</message>
<message>
<source>The workbook is protected by a password. Save a copy without one.</source>
<translation>Skoroszyt jest chroniony hasłem. Zapisz kopię bez hasła.</translation>
</message>
<message>
<source>The workbook's sheet, by name or by number from 1.</source>
<translation>Arkusz skoroszytu: nazwa lub numer od 1.</translation>
</message>
<message>
<source>The worst possible score, when scaling by range.</source>
<translation>Najgorsza możliwa punktacja przy skalowaniu według zakresu.</translation>
</message>
<message>
<source>The yearly PD, for where there are no defaults to count.</source>
<translation>Roczne PD, na wypadek braku defaultów do zliczenia.</translation>
</message>
<message>
<source>The yearly contract rate less the rate of return of the expected instalments.</source>
<translation>Roczna stopa umowna minus stopa zwrotu z oczekiwanych rat.</translation>
</message>
<message>
<source>The yearly cost of the money lent.</source>
<translation>Roczny koszt pożyczanych środków.</translation>
</message>
<message>
<source>The yearly default rate from performing days, which allows for loans that come and go.</source>
<translation>Roczna stopa defaultu z dni obsługi, uwzględniająca kredyty, które dochodzą i ubywają.</translation>
</message>
<message>
<source>The yearly rate of a loan with no risk.</source>
<translation>Roczna stopa kredytu bez ryzyka.</translation>
</message>
<message>
<source>The zip file could not be written: %1.</source>
<translation>Nie udało się zapisać pliku zip: %1.</translation>
</message>
<message>
<source>Their bad rate</source>
<translation>Ich odsetek złych</translation>
</message>
<message>
<source>Their market value.</source>
<translation>Ich wartość rynkowa.</translation>
</message>
<message>
<source>There are %1 bins, and the limit is %2.</source>
<translation>Liczba kubełków to %1, a limit wynosi %2.</translation>
</message>
<message>
<source>There are %1 classes, but %2 columns of probabilities.</source>
<translation>Liczba kategorii to %1, a kolumn prawdopodobieństw %2.</translation>
</message>
<message>
<source>There are %1 columns, and the limit is %2.</source>
<translation>Liczba kolumn to %1, a limit wynosi %2.</translation>
</message>
<message>
<source>There are more columns than the limit of %1.</source>
<translation>Liczba kolumn przekracza limit %1.</translation>
</message>
<message>
<source>There are more rows than the limit of %1.</source>
<translation>Liczba wierszy przekracza limit %1.</translation>
</message>
<message>
<source>There are no partial correlations or VIFs: "%1" is constant, or follows exactly from the numbers before it.</source>
<translation>Brak korelacji cząstkowych i VIF: kolumna „%1” jest stała lub wynika dokładnie z poprzednich kolumn liczbowych.</translation>
</message>
<message>
<source>There are no rows with an outcome in %1.</source>
<translation>Brak wierszy z wynikiem (%1).</translation>
</message>
<message>
<source>There are over %1 end states that are no grades, such as %2.</source>
<translation>Liczba stanów końcowych niebędących klasami, np. %2, przekracza %1.</translation>
</message>
<message>
<source>There can be at most %1 candidate cuts.</source>
<translation>Liczba kandydujących punktów podziału nie może przekraczać %1.</translation>
</message>
<message>
<source>There can be at most 100 special values.</source>
<translation>Może być najwyżej 100 wartości specjalnych.</translation>
</message>
<message>
<source>There is a column "%1" already. Give the derived variable another name.</source>
<translation>Kolumna „%1” już istnieje. Nadaj zmiennej pochodnej inną nazwę.</translation>
</message>
<message>
<source>There is a column of that name already.</source>
<translation>Kolumna o tej nazwie już istnieje.</translation>
</message>
<message>
<source>There is a gap after grade "%1": PDs from %2 have no grade. Let it end at 100%.</source>
<translation>Po klasie „%1” jest luka: PD od %2 nie mają klasy. Niech kończy się na 100%.</translation>
</message>
<message>
<source>There is a gap before grade "%1": PDs under %2 have no grade. Let it begin at 0%.</source>
<translation>Przed klasą „%1” jest luka: PD poniżej %2 nie mają klasy. Niech zaczyna się od 0%.</translation>
</message>
<message>
<source>There is a gap between grades "%1" and "%2": one ends at %3, and the next begins at %4.</source>
<translation>Między klasami „%1” i „%2” jest luka: jedna kończy się na %3, a następna zaczyna od %4.</translation>
</message>
<message>
<source>There is no analysis "%1". Did you mean "%2"?</source>
<translation>Nie ma analizy „%1”. Czy chodziło o „%2”?</translation>
</message>
<message>
<source>There is no analysis "%1". The analyses are %2.</source>
<translation>Nie ma analizy „%1”. Dostępne analizy: %2.</translation>
</message>
<message>
<source>There is no bin to split at %1.</source>
<translation>Nie ma kubełka do podziału w punkcie %1.</translation>
</message>
<message>
<source>There is no calibration. %1</source>
<translation>Brak kalibracji. %1</translation>
</message>
<message>
<source>There is no central tendency, since the span leaves no whole year.</source>
<translation>Brak tendencji centralnej, bo w zakresie nie zostaje żaden pełny rok.</translation>
</message>
<message>
<source>There is no column "%1". Did you mean "%2"?</source>
<translation>Nie ma kolumny „%1”. Czy chodziło o „%2”?</translation>
</message>
<message>
<source>There is no column "%1". Text goes in single quotes.</source>
<translation>Nie ma kolumny „%1”. Tekst ujmuje się w apostrofy.</translation>
</message>
<message>
<source>There is no column "%1". The columns are %2.</source>
<translation>Nie ma kolumny „%1”. Dostępne kolumny: %2.</translation>
</message>
<message>
<source>There is no command "%1". Did you mean "%2"?</source>
<translation>Nie ma polecenia „%1”. Czy chodziło o „%2”?</translation>
</message>
<message>
<source>There is no command "%1". The commands are %2.</source>
<translation>Nie ma polecenia „%1”. Dostępne polecenia: %2.</translation>
</message>
<message>
<source>There is no comparison with %1. %2</source>
<translation>Brak porównania z %1. %2</translation>
</message>
<message>
<source>There is no cross-validation, because of fold %1. %2</source>
<translation>Brak walidacji krzyżowej z powodu podzbioru %1. %2</translation>
</message>
<message>
<source>There is no display to open the window on. The commands need none: see --help.</source>
<translation>Brak ekranu, na którym można otworzyć okno. Polecenia go nie wymagają: zobacz --help.</translation>
</message>
<message>
<source>There is no example "%1". The examples are %2.</source>
<translation>Nie ma przykładu „%1”. Dostępne przykłady: %2.</translation>
</message>
<message>
<source>There is no format version %1.</source>
<translation>Nie ma wersji formatu %1.</translation>
</message>
<message>
<source>There is no function "%1". The functions are %2.</source>
<translation>Nie ma funkcji „%1”. Dostępne funkcje: %2.</translation>
</message>
<message>
<source>There is no loan history, so the monthly hazard is derived from the yearly PD, as 1 − (1 − PD)^(1/12).</source>
<translation>Nie ma historii kredytów, więc hazard miesięczny wyznaczono z rocznego PD jako 1 − (1 − PD)^(1/12).</translation>
</message>
<message>
<source>There is no model "%1". The models are %2.</source>
<translation>Nie ma modelu „%1”. Dostępne modele: %2.</translation>
</message>
<message>
<source>There is no option %1.</source>
<translation>Nie ma opcji %1.</translation>
</message>
<message>
<source>There is no option %1. Did you mean %2?</source>
<translation>Nie ma opcji %1. Czy chodziło o %2?</translation>
</message>
<message>
<source>There is no predictor: every column has another role, is ignored or was set aside.</source>
<translation>Brak predyktorów: każda kolumna ma inną rolę, jest ignorowana lub została odłożona.</translation>
</message>
<message>
<source>There is no predictor: every other column has a role, is ignored or was set aside.</source>
<translation>Brak predyktorów: każda inna kolumna ma rolę, jest ignorowana lub została odłożona.</translation>
</message>
<message>
<source>There is no score while this cannot be read: %1</source>
<translation>Brak punktacji, dopóki nie da się odczytać: %1</translation>
</message>
<message>
<source>There is no sheet "%1". The sheets are %2.</source>
<translation>Nie ma arkusza „%1”. Dostępne arkusze: %2.</translation>
</message>
<message>
<source>There is no such file: "%1".</source>
<translation>Nie ma takiego pliku: „%1”.</translation>
</message>
<message>
<source>There is not enough memory for this data.</source>
<translation>Za mało pamięci na te dane.</translation>
</message>
<message>
<source>There is one bin only: %1.</source>
<translation>Jest tylko jeden kubełek: %1.</translation>
</message>
<message>
<source>These are the bins of "%1".</source>
<translation>To są kubełki modelu „%1”.</translation>
</message>
<message>
<source>These are the saved results. The data comes from %1.</source>
<translation>To są zapisane wyniki. Dane pochodzą z %1.</translation>
</message>
<message>
<source>These are the saved results. The project can be changed once its data is loaded.</source>
<translation>To są zapisane wyniki. Projekt można zmieniać po wczytaniu jego danych.</translation>
</message>
<message>
<source>These bins were made or fixed by hand.</source>
<translation>Te kubełki utworzono lub utrwalono ręcznie.</translation>
</message>
<message>
<source>These bins were set by hand. Changing a constraint replaces them with automatic ones.</source>
<translation>Te kubełki ustawiono ręcznie. Zmiana ograniczenia zastąpi je automatycznymi.</translation>
</message>
<message>
<source>These cells were decided by hand, but the matrix lacks them: %1.</source>
<translation>Dla tych komórek podjęto decyzję ręcznie, ale nie ma ich w macierzy: %1.</translation>
</message>
<message>
<source>These classes differ from those of the ordered model. Choose them there.</source>
<translation>Te kategorie różnią się od kategorii modelu porządkowego. Wybierz je tam.</translation>
</message>
<message>
<source>These figures are not of the table's rows, so no column can be kept (--keep).</source>
<translation>Te wyniki nie dotyczą wierszy tabeli, więc nie można zachować żadnej kolumny (--keep).</translation>
</message>
<message>
<source>These grades have clearly more bads than their PDs allow: %1.</source>
<translation>Te klasy mają wyraźnie więcej złych, niż dopuszczają ich PD: %1.</translation>
</message>
<message>
<source>These moves between grades are clearly more common than shorter ones: %1.</source>
<translation>Te przejścia między klasami są wyraźnie częstsze niż krótsze: %1.</translation>
</message>
<message>
<source>These outputs were not given, and so not checked: %1.</source>
<translation>Tych wyników nie podano, więc ich nie sprawdzono: %1.</translation>
</message>
<message>
<source>These settings need the development data, which is not at "%1". Give other loans to test on, or put it there.</source>
<translation>Te ustawienia wymagają danych z budowy modelu, których nie ma w „%1”. Podaj inne kredyty do testu lub umieść tam dane.</translation>
</message>
<message>
<source>These settings need the development data, which is on a server and is not loaded.</source>
<translation>Te ustawienia wymagają danych z budowy modelu, które są na serwerze i nie zostały wczytane.</translation>
</message>
<message>
<source>These tests give no lights: %1.</source>
<translation>Te testy nie dają świateł: %1.</translation>
</message>
<message>
<source>These values of "%1" all count as good: %2.</source>
<translation>Wszystkie te wartości „%1” liczą się jako dobre: %2.</translation>
</message>
<message>
<source>They get %1 points, by the rule "%2".</source>
<translation>Dostają %1 pkt, według reguły „%2”.</translation>
</message>
<message>
<source>Thin below</source>
<translation>Mało liczne poniżej</translation>
</message>
<message>
<source>Thin, so a reserve takes the figure of all segments.</source>
<translation>Mało liczne, więc rezerwa przyjmuje wartość dla wszystkich segmentów.</translation>
</message>
<message>
<source>This analysis has no figures for single loans (--rows).</source>
<translation>Ta analiza nie ma wyników dla pojedynczych kredytów (--rows).</translation>
</message>
<message>
<source>This analysis has no result. %1</source>
<translation>Ta analiza nie ma wyniku. %1</translation>
</message>
<message>
<source>This analysis needs the project's data, which is not loaded.</source>
<translation>Ta analiza wymaga danych projektu, które nie są wczytane.</translation>
</message>
<message>
<source>This analysis takes no weights, so each row counts once.</source>
<translation>Ta analiza nie uwzględnia wag, więc każdy wiersz liczy się raz.</translation>
</message>
<message>
<source>This builds on "%1", which has no result. %2</source>
<translation>Ta analiza opiera się na „%1”, która nie ma wyniku. %2</translation>
</message>
<message>
<source>This confidence needs at least %1 scenarios (--scenarios).</source>
<translation>Ten poziom ufności wymaga co najmniej %1 scenariuszy (--scenarios).</translation>
</message>
<message>
<source>This is %1, where %2 is needed.</source>
<translation>To jest %1, a powinno być: %2.</translation>
</message>
<message>
<source>This is no address of a database, and no SQLite file.</source>
<translation>To nie jest adres bazy danych ani plik SQLite.</translation>
</message>
<message>
<source>This is not a Scorewright project, or it is damaged.</source>
<translation>To nie jest projekt Scorewright lub jest on uszkodzony.</translation>
</message>
<message>
<source>This is not a model pack: it has no %1.</source>
<translation>To nie jest pakiet modelu: brakuje %1.</translation>
</message>
<message>
<source>This is not a number. A name that begins with a digit needs double quotes.</source>
<translation>To nie jest liczba. Nazwa zaczynająca się cyfrą wymaga podwójnego cudzysłowu.</translation>
</message>
<message>
<source>This is not a table of a known kind: it holds binary data.</source>
<translation>To nie jest tabela znanego rodzaju: zawiera dane binarne.</translation>
</message>
<message>
<source>This learns from the training sample, so choose the target first.</source>
<translation>To korzysta z próby uczącej, więc najpierw wybierz zmienną celu.</translation>
</message>
<message>
<source>This model is open for review, and cannot be changed.</source>
<translation>Ten model jest otwarty do przeglądu i nie można go zmieniać.</translation>
</message>
<message>
<source>This needs a table of its own. Choose it under "Table", on the right.</source>
<translation>Tu potrzebna jest osobna tabela. Wybierz ją po prawej, w polu „Tabela”.</translation>
</message>
<message>
<source>This page is of the champion, "%1", and not of "%2".</source>
<translation>Ta strona dotyczy championa „%1”, a nie „%2”.</translation>
</message>
<message>
<source>This quote is never closed.</source>
<translation>Ten cudzysłów nie jest zamknięty.</translation>
</message>
<message>
<source>This zip file is not an .xlsx workbook. Unpack it, or save the workbook as .xlsx.</source>
<translation>Ten plik zip nie jest skoroszytem .xlsx. Rozpakuj go lub zapisz skoroszyt jako .xlsx.</translation>
</message>
<message>
<source>Through the cycle</source>
<translation>Przebieg w cyklu</translation>
</message>
<message>
<source>Time (UTC)</source>
<translation>Czas (UTC)</translation>
</message>
<message>
<source>To</source>
<translation>Do</translation>
</message>
<message>
<source>Today</source>
<translation>Obecnie</translation>
</message>
<message>
<source>Today's accepted bads, as a share of all applicants.</source>
<translation>Obecnie akceptowane złe jako udział wszystkich wnioskodawców.</translation>
</message>
<message>
<source>Today's cut-off</source>
<translation>Obecny próg</translation>
</message>
<message>
<source>Today's decision</source>
<translation>Obecna decyzja</translation>
</message>
<message>
<source>Today's operating point, and the better ones</source>
<translation>Obecny punkt pracy i lepsze punkty</translation>
</message>
<message>
<source>Today's risk</source>
<translation>Obecne ryzyko</translation>
</message>
<message>
<source>Today, taken as accepting all</source>
<translation>Obecnie, przy założeniu pełnej akceptacji</translation>
</message>
<message>
<source>Too good to be true? Its Gini alone is %1. Check that it was known when the loan was granted.</source>
<translation>Zbyt piękne, by było prawdziwe? Gini samej tej zmiennej wynosi %1. Sprawdź, czy była znana przy udzielaniu kredytu.</translation>
</message>
<message>
<source>Too good to be true? Its IV is %1. Check that it was known when the loan was granted.</source>
<translation>Zbyt piękne, by było prawdziwe? IV tej zmiennej wynosi %1. Sprawdź, czy była znana przy udzielaniu kredytu.</translation>
</message>
<message>
<source>Too recent</source>
<translation>Zbyt świeże</translation>
</message>
<message>
<source>Topic</source>
<translation>Obszar</translation>
</message>
<message>
<source>Topics of the validation</source>
<translation>Obszary walidacji</translation>
</message>
<message>
<source>Trace of %1</source>
<translation>Ślad: %1</translation>
</message>
<message>
<source>Traffic lights</source>
<translation>Światła</translation>
</message>
<message>
<source>Train</source>
<translation>Ucząca</translation>
</message>
<message>
<source>Training loans</source>
<translation>Kredyty uczące</translation>
</message>
<message>
<source>True bad rate</source>
<translation>Rzeczywisty odsetek złych</translation>
</message>
<message>
<source>Two grades are named "%1".</source>
<translation>Dwie klasy mają nazwę „%1”.</translation>
</message>
<message>
<source>Type</source>
<translation>Typ</translation>
</message>
<message>
<source>Type exact cuts, in any order. A value equal to a cut goes in the bin above it.</source>
<translation>Wpisz dokładne punkty podziału w dowolnej kolejności. Wartość równa punktowi podziału trafia do wyższego kubełka.</translation>
</message>
<message>
<source>Type the cuts</source>
<translation>Wpisz podziały</translation>
</message>
<message>
<source>Unsaved changes</source>
<translation>Niezapisane zmiany</translation>
</message>
<message>
<source>Unsaved work on "%1" was left at %2.</source>
<translation>Pozostała niezapisana praca nad „%1” (%2).</translation>
</message>
<message>
<source>Unsecured share</source>
<translation>Część niezabezpieczona</translation>
</message>
<message>
<source>Unseen values</source>
<translation>Nieznane wartości</translation>
</message>
<message>
<source>Unseen values get</source>
<translation>Nieznane wartości dostają</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Górny limit</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Górny kwartyl</translation>
</message>
<message>
<source>Use at most this many threads. The results are the same.</source>
<translation>Użyj najwyżej tylu wątków. Wyniki są takie same.</translation>
</message>
<message>
<source>Use in scoring</source>
<translation>Użyj w scoringu</translation>
</message>
<message>
<source>Use other &amp;data…</source>
<translation>Użyj innych &amp;danych…</translation>
</message>
<message>
<source>Use the example</source>
<translation>Użyj przykładu</translation>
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
<translation>VaR minus oczekiwana strata.</translation>
</message>
<message>
<source>VaR, expected shortfall and each segment's part in them, by the Gaussian, ASRF, Monte Carlo and CreditRisk+ methods.</source>
<translation>VaR, oczekiwany niedobór i wkład każdego segmentu, metodami: gaussowską, ASRF, Monte Carlo i CreditRisk+.</translation>
</message>
<message>
<source>Validating</source>
<translation>Walidacja</translation>
</message>
<message>
<source>Validation</source>
<translation>Walidacja</translation>
</message>
<message>
<source>Validation on %1</source>
<translation>Walidacja: %1</translation>
</message>
<message>
<source>Validation tests</source>
<translation>Testy walidacyjne</translation>
</message>
<message>
<source>Validation. The binomial and Jeffreys tests are one-sided: a small p means that the PD is too low. PSI is the sum of (share now − share in training) × ln(share now / share in training). The tests of the AUC, of concentration and of migration follow the ECB's instructions for reporting validation results (February 2019). A light turns only for a change that is both large and significant.</source>
<translation>Walidacja. Testy dwumianowy i Jeffreysa są jednostronne: małe p oznacza, że PD jest za niskie. PSI to suma (udział obecny − udział w próbie uczącej) × ln(udział obecny / udział w próbie uczącej). Testy AUC, koncentracji i migracji są zgodne z instrukcją EBC dotyczącą raportowania wyników walidacji (luty 2019). Światło zmienia się tylko przy zmianie zarazem dużej i istotnej.</translation>
</message>
<message>
<source>Valley</source>
<translation>Dolina</translation>
</message>
<message>
<source>Value</source>
<translation>Wartość</translation>
</message>
<message>
<source>Values more than three interquartile ranges outside the quartiles.</source>
<translation>Wartości oddalone od kwartyli o ponad trzy rozstępy międzykwartylowe.</translation>
</message>
<message>
<source>Variable</source>
<translation>Zmienna</translation>
</message>
<message>
<source>Variable list</source>
<translation>Lista zmiennych</translation>
</message>
<message>
<source>Variables</source>
<translation>Zmienne</translation>
</message>
<message>
<source>Variables changed</source>
<translation>Zmienione zmienne</translation>
</message>
<message>
<source>Variables left out</source>
<translation>Pominięte zmienne</translation>
</message>
<message>
<source>Variables of the model</source>
<translation>Zmienne modelu</translation>
</message>
<message>
<source>Variables that are binned, but kept out of the model.</source>
<translation>Zmienne kubełkowane, ale niedopuszczone do modelu.</translation>
</message>
<message>
<source>Variables that enter by their value, in place of their WoE.</source>
<translation>Zmienne wchodzące jako wartość zamiast WoE.</translation>
</message>
<message>
<source>Variables that enter with a dummy for each bin.</source>
<translation>Zmienne wchodzące jako zmienne 0-1 dla każdego kubełka.</translation>
</message>
<message>
<source>Variables that may drive migration</source>
<translation>Zmienne mogące napędzać migrację</translation>
</message>
<message>
<source>Variables that must be in the model.</source>
<translation>Zmienne, które muszą być w modelu.</translation>
</message>
<message>
<source>Variables whose WoE correlates more than this are one group.</source>
<translation>Zmienne o silniej skorelowanym WoE tworzą jedną grupę.</translation>
</message>
<message>
<source>Variance</source>
<translation>Wariancja</translation>
</message>
<message>
<source>Variance inflation</source>
<translation>Inflacja wariancji</translation>
</message>
<message>
<source>Variance inflation factor. Over 5, the other terms largely explain this one.</source>
<translation>Czynnik inflacji wariancji. Powyżej 5 pozostałe składniki w dużej mierze wyjaśniają ten.</translation>
</message>
<message>
<source>Variation of the shares</source>
<translation>Zmienność udziałów</translation>
</message>
<message>
<source>Verify a pack…</source>
<translation>Sprawdź pakiet…</translation>
</message>
<message>
<source>Verify production's results…</source>
<translation>Sprawdź wyniki produkcji…</translation>
</message>
<message>
<source>Version</source>
<translation>Wersja</translation>
</message>
<message>
<source>Views of the model</source>
<translation>Widoki modelu</translation>
</message>
<message>
<source>Views of the scale</source>
<translation>Widoki skali</translation>
</message>
<message>
<source>Vintages</source>
<translation>Krzywe vintage</translation>
</message>
<message>
<source>Volatility of the assets</source>
<translation>Zmienność aktywów</translation>
</message>
<message>
<source>Volatility of the equity</source>
<translation>Zmienność kapitału własnego</translation>
</message>
<message>
<source>Volatility of the factor</source>
<translation>Zmienność czynnika</translation>
</message>
<message>
<source>Waiting for the results, to save them with the project…</source>
<translation>Oczekiwanie na wyniki, aby zapisać je z projektem…</translation>
</message>
<message>
<source>Wald</source>
<translation>Wald</translation>
</message>
<message>
<source>Warnings</source>
<translation>Ostrzeżenia</translation>
</message>
<message>
<source>Waterfall</source>
<translation>Kaskada</translation>
</message>
<message>
<source>Way</source>
<translation>Sposób</translation>
</message>
<message>
<source>Ways of combining</source>
<translation>Sposoby łączenia</translation>
</message>
<message>
<source>Weight</source>
<translation>Waga</translation>
</message>
<message>
<source>Weight of evidence: ln(share of goods / share of bads). Above 0 is safer than average.</source>
<translation>Weight of evidence: ln(udział dobrych / udział złych). Powyżej 0 ryzyko jest mniejsze od przeciętnego.</translation>
</message>
<message>
<source>Weight of zero</source>
<translation>Waga zerowa</translation>
</message>
<message>
<source>Weights count loans, so a row can lend loans to both the training and the test sample. If they are sampling weights, keep rows whole (--whole-rows), or the test figures will flatter the model.</source>
<translation>Wagi to liczby kredytów, więc wiersz może zasilić zarówno próbę uczącą, jak i testową. Jeśli są to wagi z losowania, nie dziel wierszy (--whole-rows), bo wyniki testu będą zawyżone.</translation>
</message>
<message>
<source>What a bad loan loses: a sum, or a share if an amount is given.</source>
<translation>Ile traci zły kredyt: suma albo udział, jeśli podano kwotę.</translation>
</message>
<message>
<source>What a good loan earns: a sum, or a margin if an amount is given.</source>
<translation>Ile zarabia dobry kredyt: suma albo marża, jeśli podano kwotę.</translation>
</message>
<message>
<source>What a loan that is repaid earns, for each unit lent.</source>
<translation>Ile zarabia spłacony kredyt na jednostkę kwoty.</translation>
</message>
<message>
<source>What each loan lost.</source>
<translation>Strata na każdym kredycie.</translation>
</message>
<message>
<source>What each loan owes, with its interest.</source>
<translation>Zadłużenie z każdego kredytu wraz z odsetkami.</translation>
</message>
<message>
<source>What is added to the log-odds to meet the central tendency.</source>
<translation>Wartość dodawana do logarytmu szans, aby osiągnąć tendencję centralną.</translation>
</message>
<message>
<source>What it gives</source>
<translation>Co daje</translation>
</message>
<message>
<source>What production computed for the pack's test records.</source>
<translation>Wyniki produkcji dla rekordów testowych pakietu.</translation>
</message>
<message>
<source>What the collateral was valued at.</source>
<translation>Kwota wyceny zabezpieczenia.</translation>
</message>
<message>
<source>What the loan owes in that month.</source>
<translation>Zadłużenie z kredytu w danym miesiącu.</translation>
</message>
<message>
<source>What the sale brought.</source>
<translation>Kwota uzyskana ze sprzedaży.</translation>
</message>
<message>
<source>What the training Gini would gain, for the twelve strongest.</source>
<translation>O ile wzrósłby Gini na próbie uczącej, dla dwunastu najsilniejszych.</translation>
</message>
<message>
<source>What to write.</source>
<translation>Co zapisać.</translation>
</message>
<message>
<source>What to write. The master scale is .csv, .xlsx or .json, by its name.</source>
<translation>Co zapisać. Masterskala ma format .csv, .xlsx lub .json, zależnie od nazwy.</translation>
</message>
<message>
<source>What was paid in that month.</source>
<translation>Kwota wpłacona w danym miesiącu.</translation>
</message>
<message>
<source>When the debt falls due.</source>
<translation>Termin wymagalności długu.</translation>
</message>
<message>
<source>Where bands of the amount begin. By default there are three of about equal size.</source>
<translation>Początki przedziałów kwoty. Domyślnie trzy o zbliżonej liczności.</translation>
</message>
<message>
<source>Where bands of the bureau score begin. By default there are five of about equal size.</source>
<translation>Początki przedziałów punktacji biura. Domyślnie pięć o zbliżonej liczności.</translation>
</message>
<message>
<source>Where bands of the own PD begin. By default there are five of about equal size.</source>
<translation>Początki przedziałów własnego PD. Domyślnie pięć o zbliżonej liczności.</translation>
</message>
<message>
<source>Where bands of the term begin.</source>
<translation>Początki przedziałów okresu kredytowania.</translation>
</message>
<message>
<source>Where production differs</source>
<translation>Gdzie produkcja się różni</translation>
</message>
<message>
<source>Where the PDs come from</source>
<translation>Skąd pochodzą PD</translation>
</message>
<message>
<source>Where the loans of each grade go</source>
<translation>Dokąd trafiają kredyty z każdej klasy</translation>
</message>
<message>
<source>Where the pack's model and its test records differ</source>
<translation>Gdzie model pakietu różni się od rekordów testowych</translation>
</message>
<message>
<source>Which loans to count, where there is a sample column.</source>
<translation>Które kredyty liczyć, gdy istnieje kolumna próby.</translation>
</message>
<message>
<source>Which step's model is kept.</source>
<translation>Z którego kroku zachować model.</translation>
</message>
<message>
<source>Which tests</source>
<translation>Co testuje</translation>
</message>
<message>
<source>Which variables drive migration</source>
<translation>Które zmienne napędzają migrację</translation>
</message>
<message>
<source>Who answers for the model.</source>
<translation>Kto odpowiada za model.</translation>
</message>
<message>
<source>Whose trace and posterior are drawn. By default, the one that mixes worst.</source>
<translation>Jego ślad i rozkład a posteriori są rysowane. Domyślnie ten, który miesza się najgorzej.</translation>
</message>
<message>
<source>With</source>
<translation>Z kolumną</translation>
</message>
<message>
<source>With --keep-points, only the options of the calibration and the grades, and the cut-off, can be given.</source>
<translation>Z --keep-points można podać tylko opcje kalibracji i klas oraz próg odcięcia.</translation>
</message>
<message>
<source>With a PD over 50% taken as bad.</source>
<translation>PD powyżej 50% oznacza zły kredyt.</translation>
</message>
<message>
<source>With all of them, the headline figures are those of Monte Carlo.</source>
<translation>Przy wszystkich metodach główne wyniki pochodzą z Monte Carlo.</translation>
</message>
<message>
<source>With hindsight</source>
<translation>Przy pełnej wiedzy</translation>
</message>
<message>
<source>With margin and floor</source>
<translation>Z marginesem i dolnym limitem</translation>
</message>
<message>
<source>With no calendar month (--month), each loan's last row counts as its end. Loans that are still open make the PDs too low.</source>
<translation>Bez miesiąca kalendarzowego (--month) ostatni wiersz kredytu uznaje się za jego koniec. Kredyty wciąż otwarte zaniżają PD.</translation>
</message>
<message>
<source>With the project file and this data, "scorewright reproduce" computes every figure again and compares it with the saved one. The results do not depend on the number of threads.</source>
<translation>Mając plik projektu i te dane, polecenie "scorewright reproduce" przelicza każdy wynik i porównuje go z zapisanym. Wyniki nie zależą od liczby wątków.</translation>
</message>
<message>
<source>With the strongest variable of its group.</source>
<translation>Z najsilniejszą zmienną jej grupy.</translation>
</message>
<message>
<source>With these settings it is only a study, and does not change how the model scores.</source>
<translation>Przy tych ustawieniach jest to tylko badanie, które nie zmienia sposobu oceny przez model.</translation>
</message>
<message>
<source>With warnings</source>
<translation>Z ostrzeżeniami</translation>
</message>
<message>
<source>WoE</source>
<translation>WoE</translation>
</message>
<message>
<source>WoE of %1 set to %2</source>
<translation>WoE dla %1 ustawione na %2</translation>
</message>
<message>
<source>WoE of bin %1</source>
<translation>WoE kubełka %1</translation>
</message>
<message>
<source>WoE of each bin</source>
<translation>WoE każdego kubełka</translation>
</message>
<message>
<source>Working</source>
<translation>Przetwarzanie</translation>
</message>
<message>
<source>Write a date as date('2024-01-31').</source>
<translation>Zapisz datę jako date('2024-01-31').</translation>
</message>
<message>
<source>Write a note…</source>
<translation>Napisz notatkę…</translation>
</message>
<message>
<source>Write each loan's two scores, PDs and grades to a CSV file.</source>
<translation>Zapisz obie punktacje, PD i klasy każdego kredytu do pliku CSV.</translation>
</message>
<message>
<source>Write the development and validation report.</source>
<translation>Zapisz raport z budowy i walidacji.</translation>
</message>
<message>
<source>Write the figures for each loan to a CSV file, where there are any.</source>
<translation>Zapisz wyniki dla każdego kredytu, o ile są, do pliku CSV.</translation>
</message>
<message>
<source>Write the file…</source>
<translation>Zapisz plik…</translation>
</message>
<message>
<source>Write the frozen model as code, as a master scale, or as a whole model pack.</source>
<translation>Zapisz zamrożony model jako kod, masterskalę lub cały pakiet modelu.</translation>
</message>
<message>
<source>Write the man page, or the completion script for bash.</source>
<translation>Zapisz stronę man lub skrypt uzupełniania dla powłoki bash.</translation>
</message>
<message>
<source>Write what is on show to a file.</source>
<translation>Zapisz wyświetlaną treść do pliku.</translation>
</message>
<message>
<source>Writing the exports</source>
<translation>Zapisywanie eksportów</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Zapisywanie raportu</translation>
</message>
<message>
<source>Yearly rate</source>
<translation>Stopa roczna</translation>
</message>
<message>
<source>Yearly windows</source>
<translation>Okna roczne</translation>
</message>
<message>
<source>Yearly. By default the margin is that of a loan at the price itself.</source>
<translation>Roczna. Domyślnie marża jest taka, jak dla kredytu oprocentowanego według wyznaczonej ceny.</translation>
</message>
<message>
<source>Your name</source>
<translation>Imię i nazwisko</translation>
</message>
<message>
<source>[%1, %2)</source>
<translation>[%1; %2)</translation>
</message>
<message>
<source>a database</source>
<translation>baza danych</translation>
</message>
<message>
<source>a date</source>
<translation>data</translation>
</message>
<message>
<source>a field is longer than the limit of %1 bytes.</source>
<translation>długość pola przekracza limit %1 B.</translation>
</message>
<message>
<source>a number</source>
<translation>liczba</translation>
</message>
<message>
<source>a whole number from %1 to %2</source>
<translation>liczbą całkowitą od %1 do %2</translation>
</message>
<message>
<source>above 0</source>
<translation>powyżej 0</translation>
</message>
<message>
<source>accept</source>
<translation>akceptacja</translation>
</message>
<message>
<source>added</source>
<translation>dodano</translation>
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
<translation>wiek i kwota</translation>
</message>
<message>
<source>all</source>
<translation>wszystkie</translation>
</message>
<message>
<source>all ages</source>
<translation>każdy wiek</translation>
</message>
<message>
<source>all segments</source>
<translation>wszystkie segmenty</translation>
</message>
<message>
<source>all values</source>
<translation>wszystkie wartości</translation>
</message>
<message>
<source>amber</source>
<translation>żółte</translation>
</message>
<message>
<source>as observed</source>
<translation>jak w danych</translation>
</message>
<message>
<source>at least %1</source>
<translation>nie mniej niż %1</translation>
</message>
<message>
<source>at most one bin is allowed (--max-bins)</source>
<translation>dozwolony jest najwyżej jeden kubełek (--max-bins)</translation>
</message>
<message>
<source>automatic</source>
<translation>automatyczne</translation>
</message>
<message>
<source>bad</source>
<translation>zły</translation>
</message>
<message>
<source>best split: %1</source>
<translation>najlepszy podział: %1</translation>
</message>
<message>
<source>category</source>
<translation>kategoria</translation>
</message>
<message>
<source>challenger</source>
<translation>challenger</translation>
</message>
<message>
<source>champion</source>
<translation>champion</translation>
</message>
<message>
<source>changed</source>
<translation>zmieniono</translation>
</message>
<message>
<source>chart</source>
<translation>wykres</translation>
</message>
<message>
<source>choose the table</source>
<translation>wybierz tabelę</translation>
</message>
<message>
<source>comma</source>
<translation>przecinek</translation>
</message>
<message>
<source>covers it</source>
<translation>pokrywa</translation>
</message>
<message>
<source>crowded</source>
<translation>zbyt liczna</translation>
</message>
<message>
<source>cut at %1</source>
<translation>ustaw podziały: %1</translation>
</message>
<message>
<source>date</source>
<translation>data</translation>
</message>
<message>
<source>day, month, year</source>
<translation>dzień, miesiąc, rok</translation>
</message>
<message>
<source>derived in another way</source>
<translation>inaczej wyliczana</translation>
</message>
<message>
<source>df</source>
<translation>df</translation>
</message>
<message>
<source>differs</source>
<translation>różni się</translation>
</message>
<message>
<source>dmy, mdy, ymd, or a pattern such as DD/MM/YYYY.</source>
<translation>dmy, mdy, ymd lub wzorzec, np. DD/MM/YYYY.</translation>
</message>
<message>
<source>dummies</source>
<translation>zmienne 0-1</translation>
</message>
<message>
<source>enter</source>
<translation>dodanie</translation>
</message>
<message>
<source>every level has fewer than %1 rows, so all are pooled (--rare-rows)</source>
<translation>każdy poziom ma mniej wierszy niż %1, więc wszystkie połączono (--rare-rows)</translation>
</message>
<message>
<source>exp(b)</source>
<translation>exp(b)</translation>
</message>
<message>
<source>falls short</source>
<translation>nie wystarcza</translation>
</message>
<message>
<source>forced in</source>
<translation>wymuszona</translation>
</message>
<message>
<source>forced out</source>
<translation>wykluczona</translation>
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
<translation>dobry</translation>
</message>
<message>
<source>green</source>
<translation>zielone</translation>
</message>
<message>
<source>grey</source>
<translation>szare</translation>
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
<translation>ignorowana</translation>
</message>
<message>
<source>in</source>
<translation>w modelu</translation>
</message>
<message>
<source>in default</source>
<translation>w defaulcie</translation>
</message>
<message>
<source>indeterminate</source>
<translation>nieokreślony</translation>
</message>
<message>
<source>it has %1 fields where %2 are expected. Look for a stray or missing separator or quote.</source>
<translation>liczba pól to %1 zamiast %2. Poszukaj zbędnego lub brakującego separatora albo cudzysłowu.</translation>
</message>
<message>
<source>it has an unclosed quote. Close it, or double a quote that belongs to the text.</source>
<translation>ma niezamknięty cudzysłów. Zamknij go lub podwój cudzysłów należący do tekstu.</translation>
</message>
<message>
<source>it is longer than the limit of %1 bytes. It may have an unclosed quote.</source>
<translation>jego długość przekracza limit %1 B. Może mieć niezamknięty cudzysłów.</translation>
</message>
<message>
<source>keep in the report</source>
<translation>zachowaj w raporcie</translation>
</message>
<message>
<source>kept</source>
<translation>zachowany</translation>
</message>
<message>
<source>leave out of the report</source>
<translation>pomiń w raporcie</translation>
</message>
<message>
<source>like %1</source>
<translation>jak %1</translation>
</message>
<message>
<source>ln L</source>
<translation>ln L</translation>
</message>
<message>
<source>lock the bins</source>
<translation>zablokuj kubełki</translation>
</message>
<message>
<source>mean %1, standard deviation %2</source>
<translation>średnia %1, odchylenie standardowe %2</translation>
</message>
<message>
<source>merge bins %1 and %2</source>
<translation>scal kubełki %1 i %2</translation>
</message>
<message>
<source>missing</source>
<translation>brak</translation>
</message>
<message>
<source>month of age</source>
<translation>miesiąc wieku</translation>
</message>
<message>
<source>month, day, year</source>
<translation>miesiąc, dzień, rok</translation>
</message>
<message>
<source>move %1 to a new group</source>
<translation>przenieś %1 do nowej grupy</translation>
</message>
<message>
<source>move %1 to bin %2</source>
<translation>przenieś %1 do kubełka %2</translation>
</message>
<message>
<source>move cut %1 to %2</source>
<translation>przesuń podział %1 na %2</translation>
</message>
<message>
<source>move missing or special values from bin %1 to bin %2</source>
<translation>przenieś braki lub wartości specjalne z kubełka %1 do kubełka %2</translation>
</message>
<message>
<source>name bin %1 "%2"</source>
<translation>nazwij kubełek %1 „%2”</translation>
</message>
<message>
<source>no</source>
<translation>nie</translation>
</message>
<message>
<source>no cut gives bins that differ at p ≤ %1 (--max-p)</source>
<translation>żaden podział nie daje kubełków różniących się przy p ≤ %1 (--max-p)</translation>
</message>
<message>
<source>no cut gives the bad rate the shape "%1" (--shape)</source>
<translation>żaden podział nie nadaje odsetkowi złych kształtu „%1” (--shape)</translation>
</message>
<message>
<source>no cut leaves %1 of the rows on each side (--min-share)</source>
<translation>żaden podział nie zostawia %1 wierszy po każdej stronie (--min-share)</translation>
</message>
<message>
<source>no cut leaves %1 rows on each side (--min-rows)</source>
<translation>żaden podział nie zostawia po każdej stronie wymaganej liczby wierszy: %1 (--min-rows)</translation>
</message>
<message>
<source>no cut leaves a good and a bad on each side</source>
<translation>żaden podział nie zostawia dobrego i złego po każdej stronie</translation>
</message>
<message>
<source>no limit</source>
<translation>bez limitu</translation>
</message>
<message>
<source>no record</source>
<translation>brak danych</translation>
</message>
<message>
<source>no row</source>
<translation>brak wiersza</translation>
</message>
<message>
<source>no score gets it</source>
<translation>żadna punktacja tu nie trafia</translation>
</message>
<message>
<source>none</source>
<translation>brak</translation>
</message>
<message>
<source>note "%1"</source>
<translation>notatka „%1”</translation>
</message>
<message>
<source>number</source>
<translation>liczba</translation>
</message>
<message>
<source>of %1</source>
<translation>z %1</translation>
</message>
<message>
<source>other bins</source>
<translation>inne kubełki</translation>
</message>
<message>
<source>other points</source>
<translation>inne punkty</translation>
</message>
<message>
<source>out</source>
<translation>poza</translation>
</message>
<message>
<source>out of order</source>
<translation>zła kolejność</translation>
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
<translation>p po usunięciu</translation>
</message>
<message>
<source>p of KS</source>
<translation>p dla KS</translation>
</message>
<message>
<source>p of its fall</source>
<translation>p spadku</translation>
</message>
<message>
<source>p of its rise</source>
<translation>p wzrostu</translation>
</message>
<message>
<source>p of normality</source>
<translation>p normalności</translation>
</message>
<message>
<source>p of the pair</source>
<translation>p dla pary</translation>
</message>
<message>
<source>p, amber</source>
<translation>p, żółte</translation>
</message>
<message>
<source>p, red</source>
<translation>p, czerwone</translation>
</message>
<message>
<source>pipe</source>
<translation>kreska pionowa</translation>
</message>
<message>
<source>point</source>
<translation>kropka</translation>
</message>
<message>
<source>pool levels under %1 loans</source>
<translation>połącz poziomy z liczbą kredytów poniżej %1</translation>
</message>
<message>
<source>postgresql://user@host:port/database, or odbc: and a data source's name or connection string, or the path of an SQLite file.</source>
<translation>postgresql://user@host:port/database albo odbc: i nazwa źródła danych lub ciąg połączenia, albo ścieżka pliku SQLite.</translation>
</message>
<message>
<source>predictor</source>
<translation>predyktor</translation>
</message>
<message>
<source>raw value</source>
<translation>surowa wartość</translation>
</message>
<message>
<source>red</source>
<translation>czerwone</translation>
</message>
<message>
<source>refuse</source>
<translation>odmowa</translation>
</message>
<message>
<source>remove</source>
<translation>usunięcie</translation>
</message>
<message>
<source>remove the override of bin %1</source>
<translation>usuń nadpisanie kubełka %1</translation>
</message>
<message>
<source>removed</source>
<translation>usunięto</translation>
</message>
<message>
<source>reset to automatic bins</source>
<translation>przywróć kubełki automatyczne</translation>
</message>
<message>
<source>result</source>
<translation>wynik</translation>
</message>
<message>
<source>same</source>
<translation>bez zmian</translation>
</message>
<message>
<source>sample</source>
<translation>próba</translation>
</message>
<message>
<source>semicolon</source>
<translation>średnik</translation>
</message>
<message>
<source>set aside</source>
<translation>odłożona</translation>
</message>
<message>
<source>set the WoE of bin %1 to %2, because: %3</source>
<translation>ustaw WoE kubełka %1 na %2, powód: %3</translation>
</message>
<message>
<source>space</source>
<translation>spacja</translation>
</message>
<message>
<source>special %1</source>
<translation>specjalna %1</translation>
</message>
<message>
<source>split at %1</source>
<translation>podziel w punkcie %1</translation>
</message>
<message>
<source>split bin %1</source>
<translation>podziel kubełek %1</translation>
</message>
<message>
<source>start</source>
<translation>start</translation>
</message>
<message>
<source>tab</source>
<translation>tabulator</translation>
</message>
<message>
<source>take missing and special values out of bin %1</source>
<translation>wydziel braki i wartości specjalne z kubełka %1</translation>
</message>
<message>
<source>target</source>
<translation>cel</translation>
</message>
<message>
<source>test</source>
<translation>testowa</translation>
</message>
<message>
<source>text</source>
<translation>tekst</translation>
</message>
<message>
<source>the data</source>
<translation>dane</translation>
</message>
<message>
<source>the other model</source>
<translation>drugi model</translation>
</message>
<message>
<source>the rows that have a value in %1</source>
<translation>wiersze z wartością w %1</translation>
</message>
<message>
<source>the training sample</source>
<translation>próba ucząca</translation>
</message>
<message>
<source>there is no place to cut</source>
<translation>nie ma miejsca na podział</translation>
</message>
<message>
<source>these are development loans, and the PDs were set to another default rate on purpose</source>
<translation>są to kredyty z budowy modelu, a PD celowo ustawiono na inną stopę defaultu</translation>
</message>
<message>
<source>thin</source>
<translation>mało liczna</translation>
</message>
<message>
<source>to</source>
<translation>do</translation>
</message>
<message>
<source>unlock the bins</source>
<translation>odblokuj kubełki</translation>
</message>
<message>
<source>unseen</source>
<translation>nieznane</translation>
</message>
<message>
<source>unseen values get: %1</source>
<translation>nieznane wartości dostają: %1</translation>
</message>
<message>
<source>up to %2</source>
<translation>do %2</translation>
</message>
<message>
<source>weight</source>
<translation>waga</translation>
</message>
<message>
<source>worst</source>
<translation>najgorsze</translation>
</message>
<message>
<source>year of age</source>
<translation>rok wieku</translation>
</message>
<message>
<source>year, month, day</source>
<translation>rok, miesiąc, dzień</translation>
</message>
<message>
<source>yes</source>
<translation>tak</translation>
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
<translation>χ² wynosi %1 przy df = %2.</translation>
</message>
<message>
<source>−2 ln L</source>
<translation>−2 ln L</translation>
</message>
<message>
<source>−2 ln L plus 2 for each term. Lower is better.</source>
<translation>−2 ln L plus 2 za każdy składnik. Im niższe, tym lepiej.</translation>
</message>
<message>
<source>−2 ln L plus ln(loans) for each term. Lower is better.</source>
<translation>−2 ln L plus ln(liczba kredytów) za każdy składnik. Im niższe, tym lepiej.</translation>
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
