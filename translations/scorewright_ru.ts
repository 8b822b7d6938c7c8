<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
<context>
<name>Scorewright</name>
<message>
<source> (IV %1 → %2)</source>
<translation> (IV %1 → %2)</translation>
</message>
<message>
<source>"%1" cannot be both bad and indeterminate.</source>
<translation>Значение «%1» не может быть и плохим, и неопределённым.</translation>
</message>
<message>
<source>"%1" cannot be forced in. %2</source>
<translation>Переменную «%1» нельзя сделать обязательной. %2</translation>
</message>
<message>
<source>"%1" crosses "%2", which has no bins. It must be a predictor, and not a cross itself.</source>
<translation>Пересечение «%1» использует переменную «%2», у которой нет бинов. Она должна быть предиктором и сама не быть пересечением.</translation>
</message>
<message>
<source>"%1" does not enter by its WoE, so its override has no effect.</source>
<translation>Переменная «%1» входит не через WoE, поэтому её корректировка не действует.</translation>
</message>
<message>
<source>"%1" does not vary in the rows that have all the columns.</source>
<translation>Столбец «%1» не меняется в строках, где заполнены все столбцы.</translation>
</message>
<message>
<source>"%1" follows from the other variables. Leave it out.</source>
<translation>Переменная «%1» выражается через остальные. Исключите её.</translation>
</message>
<message>
<source>"%1" for "%2"</source>
<translation>«%1» вместо «%2»</translation>
</message>
<message>
<source>"%1" has %2 levels, and dummies allow %3. Bin it first.</source>
<translation>Категорий у «%1»: %2, а для дамми допустимо %3. Сначала выполните биннинг.</translation>
</message>
<message>
<source>"%1" has %2 levels, many of them of only a few loans, and the export lists them by name. Check that none identifies a customer.</source>
<translation>Категорий у «%1»: %2, во многих лишь по нескольку кредитов, а экспорт перечисляет их поимённо. Убедитесь, что ни одна не раскрывает клиента.</translation>
</message>
<message>
<source>"%1" has a VIF of %2: the other variables largely explain it.</source>
<translation>VIF переменной «%1» равен %2: она во многом объясняется остальными.</translation>
</message>
<message>
<source>"%1" has impossible constants, such as a lower limit above its upper one.</source>
<translation>У «%1» недопустимые константы, например нижний предел выше верхнего.</translation>
</message>
<message>
<source>"%1" has no bins.</source>
<translation>У «%1» нет бинов.</translation>
</message>
<message>
<source>"%1" has no ordinary value in the training sample for "%2" to learn from.</source>
<translation>У «%1» в обучающей выборке нет обычных значений, по которым можно построить «%2».</translation>
</message>
<message>
<source>"%1" has only one value, so it cannot be in the model.</source>
<translation>У переменной «%1» только одно значение, поэтому она не может войти в модель.</translation>
</message>
<message>
<source>"%1" has over %2 values, too many for grades.</source>
<translation>Число значений «%1» больше %2 — слишком много для разрядов.</translation>
</message>
<message>
<source>"%1" has over %2 values, too many for periods, segments or grades.</source>
<translation>Число значений «%1» больше %2 — слишком много для периодов, сегментов или разрядов.</translation>
</message>
<message>
<source>"%1" has the wrong sign: its safer bins get fewer points.</source>
<translation>У переменной «%1» неверный знак: более надёжные бины получают меньше баллов.</translation>
</message>
<message>
<source>"%1" has too many levels for dummies. Code it by its WoE (--woe).</source>
<translation>У переменной «%1» слишком много категорий для дамми. Закодируйте её через WoE (--woe).</translation>
</message>
<message>
<source>"%1" has under two periods, so there is nothing to compare.</source>
<translation>В «%1» меньше двух периодов, поэтому сравнивать нечего.</translation>
</message>
<message>
<source>"%1" has values outside the training range of %2 to %3. Rows: %4.</source>
<translation>У «%1» есть значения вне обучающего диапазона от %2 до %3. Строк: %4.</translation>
</message>
<message>
<source>"%1" has values that differ from a known level only in case, and count as unseen: %2.</source>
<translation>У «%1» есть значения, которые отличаются от известной категории лишь регистром и считаются новыми: %2.</translation>
</message>
<message>
<source>"%1" has values too large for a regression. Rescale it.</source>
<translation>Значения «%1» слишком велики для регрессии. Измените масштаб.</translation>
</message>
<message>
<source>"%1" has values unseen in training (%2). Rows: %3. %4</source>
<translation>У «%1» есть значения, которых не было при обучении (%2). Строк: %3. %4</translation>
</message>
<message>
<source>"%1" holds a control character, which PMML cannot express.</source>
<translation>В «%1» есть управляющий символ, который нельзя записать в PMML.</translation>
</message>
<message>
<source>"%1" holds categories, so it cannot be cut (--%2).</source>
<translation>Столбец «%1» категориальный, задать для него границы нельзя (--%2).</translation>
</message>
<message>
<source>"%1" holds categories, so it has no raw value. Use WoE or dummies.</source>
<translation>Переменная «%1» категориальная и не может войти исходным значением. Используйте WoE или дамми.</translation>
</message>
<message>
<source>"%1" holds categories, so it takes no cuts (--cuts).</source>
<translation>Столбец «%1» категориальный, границы к нему неприменимы (--cuts).</translation>
</message>
<message>
<source>"%1" in row %2</source>
<translation>«%1» в строке %2</translation>
</message>
<message>
<source>"%1" is a folder, not a file.</source>
<translation>«%1» — папка, а не файл.</translation>
</message>
<message>
<source>"%1" is an input, and will not be overwritten. Choose another name for the output.</source>
<translation>«%1» — входной файл, он не будет перезаписан. Выберите для результата другое имя.</translation>
</message>
<message>
<source>"%1" is derived, so its type follows from its definition.</source>
<translation>Переменная «%1» производная, её тип следует из определения.</translation>
</message>
<message>
<source>"%1" is derived. Choose a column of the data itself.</source>
<translation>«%1» — производная переменная. Выберите столбец самих данных.</translation>
</message>
<message>
<source>"%1" is expected here.</source>
<translation>Здесь ожидается «%1».</translation>
</message>
<message>
<source>"%1" is forced into the model, but is not among the predictors.</source>
<translation>Переменная «%1» задана как обязательная, но её нет среди предикторов.</translation>
</message>
<message>
<source>"%1" is in more than one bin.</source>
<translation>Значение «%1» входит более чем в один бин.</translation>
</message>
<message>
<source>"%1" is larger than the limit of %2 bytes.</source>
<translation>Размер «%1» превышает предел в %2 Б.</translation>
</message>
<message>
<source>"%1" is locked. Unlock it to change its bins.</source>
<translation>Переменная «%1» закреплена. Открепите её, чтобы менять бины.</translation>
</message>
<message>
<source>"%1" is never '%2', which a formula compares it with.</source>
<translation>«%1» никогда не равно '%2', с которым его сравнивает формула.</translation>
</message>
<message>
<source>"%1" is never '%2', which a formula compares it with. Did you mean '%3'?</source>
<translation>«%1» никогда не равно '%2', с которым его сравнивает формула. Возможно, имелось в виду '%3'?</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>«%1» — не число.</translation>
</message>
<message>
<source>"%1" is not a possible cut.</source>
<translation>«%1» — недопустимая граница.</translation>
</message>
<message>
<source>"%1" is not used, so no loan counts as in default. For today's book, give it as --days-past-due.</source>
<translation>«%1» не используется, поэтому ни один кредит не считается дефолтным. Для текущего портфеля укажите этот столбец в --days-past-due.</translation>
</message>
<message>
<source>"%1" is set up on another table. Choose that one, or give --%2.</source>
<translation>Анализ «%1» настроен на другую таблицу. Выберите её или укажите --%2.</translation>
</message>
<message>
<source>"%1" is the project's data, and will not be overwritten. Choose another name.</source>
<translation>«%1» — данные проекта, они не будут перезаписаны. Выберите другое имя.</translation>
</message>
<message>
<source>"%1" is used by "%2". Change that first.</source>
<translation>«%1» используется в «%2». Сначала измените это.</translation>
</message>
<message>
<source>"%1" must hold dates, or months such as 202401.</source>
<translation>В «%1» должны быть даты или месяцы вида 202401.</translation>
</message>
<message>
<source>"%1" needs a lower or an upper limit, in that order. A percentile lies between 0% and 100%.</source>
<translation>Для «%1» нужен нижний или верхний предел, именно в таком порядке. Перцентиль лежит между 0% и 100%.</translation>
</message>
<message>
<source>"%1" needs one column.</source>
<translation>Для «%1» нужен один столбец.</translation>
</message>
<message>
<source>"%1" needs two different variables.</source>
<translation>Для «%1» нужны две разные переменные.</translation>
</message>
<message>
<source>"%1" was binned as categories, but now holds numbers. Set its type (--categories), or reset its bins.</source>
<translation>Переменная «%1» была разбита как категориальная, а теперь содержит числа. Задайте её тип (--categories) или сбросьте бины.</translation>
</message>
<message>
<source>"%1" was binned as numbers, but now holds text. Set its type (--numbers), or reset its bins.</source>
<translation>Переменная «%1» была разбита как числовая, а теперь содержит текст. Задайте её тип (--numbers) или сбросьте бины.</translation>
</message>
<message>
<source>"%1" was not expected. Lists take commas, and a value with spaces needs quotes.</source>
<translation>Лишний аргумент «%1». Списки пишутся через запятую, а значение с пробелами — в кавычках.</translation>
</message>
<message>
<source>"%1" would turn ordinary values into the special value %2. Give that code another number in a formula first.</source>
<translation>«%1» превратит обычные значения в особое значение %2. Сначала замените этот код формулой на другое число.</translation>
</message>
<message>
<source>#</source>
<translation>№</translation>
</message>
<message>
<source>%1
of loans</source>
<translation>%1
кредитов</translation>
</message>
<message>
<source>%1 (%2)</source>
<translation>%1 (%2)</translation>
</message>
<message>
<source>%1 (WoE set by hand)</source>
<translation>%1 (WoE задан вручную)</translation>
</message>
<message>
<source>%1 (champion)</source>
<translation>%1 (чемпион)</translation>
</message>
<message>
<source>%1 + %2 × value, or %3 for a missing one</source>
<translation>%1 + %2 × значение или %3 при пропуске</translation>
</message>
<message>
<source>%1 + %2 × value, rounded; a missing or special value counts as %3</source>
<translation>%1 + %2 × значение, с округлением; пропуск или особое значение считается за %3</translation>
</message>
<message>
<source>%1 Grades made: %2.</source>
<translation>%1 Создано разрядов: %2.</translation>
</message>
<message>
<source>%1 Required for a table.</source>
<translation>%1 Для таблицы обязательно.</translation>
</message>
<message>
<source>%1 So no loan counts as bad.</source>
<translation>%1 Поэтому ни один кредит не считается плохим.</translation>
</message>
<message>
<source>%1 The overall light is %2.</source>
<translation>%1 Общий сигнал — %2.</translation>
</message>
<message>
<source>%1 and %2 more</source>
<translation>%1 и ещё %2</translation>
</message>
<message>
<source>%1 bad</source>
<translation>плохих: %1</translation>
</message>
<message>
<source>%1 by period</source>
<translation>%1 по периодам</translation>
</message>
<message>
<source>%1 has a fault. %2</source>
<translation>%1 содержит ошибку. %2</translation>
</message>
<message>
<source>%1 has shifted, with a PSI of %2, which moves the mean score by %3 points.</source>
<translation>Переменная %1 сместилась: PSI равен %2, что сдвигает средний балл на %3.</translation>
</message>
<message>
<source>%1 has shifted, with a PSI of %2.</source>
<translation>Переменная %1 сместилась: PSI равен %2.</translation>
</message>
<message>
<source>%1 is required. %2</source>
<translation>Нужно указать %1. %2</translation>
</message>
<message>
<source>%1 more</source>
<translation>ещё %1</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 из %2</translation>
</message>
<message>
<source>%1 of %2 shown. Those in the model are bold.</source>
<translation>Показано %1 из %2. Вошедшие в модель выделены жирным.</translation>
</message>
<message>
<source>%1 ranks about as well as the champion: Gini %2 against %3 (%4).</source>
<translation>%1 ранжирует примерно так же, как чемпион: Джини %2 против %3 (%4).</translation>
</message>
<message>
<source>%1 ranks better than the champion: Gini %2 against %3 (%4).</source>
<translation>%1 ранжирует лучше чемпиона: Джини %2 против %3 (%4).</translation>
</message>
<message>
<source>%1 ranks worse than the champion: Gini %2 against %3 (%4).</source>
<translation>%1 ранжирует хуже чемпиона: Джини %2 против %3 (%4).</translation>
</message>
<message>
<source>%1 rows</source>
<translation>строк: %1</translation>
</message>
<message>
<source>%1 rows, %2 columns</source>
<translation>строк: %1, столбцов: %2</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>от %1 до %2</translation>
</message>
<message>
<source>%1 with its 95% band</source>
<translation>%1 с 95%-й полосой</translation>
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
<translation>%1% от</translation>
</message>
<message>
<source>%1% to</source>
<translation>%1% до</translation>
</message>
<message>
<source>%1, Bayesian</source>
<translation>%1, байесовская оценка</translation>
</message>
<message>
<source>%1, after</source>
<translation>%1, после</translation>
</message>
<message>
<source>%1, automatic bins</source>
<translation>%1, автоматические бины</translation>
</message>
<message>
<source>%1, before</source>
<translation>%1, до</translation>
</message>
<message>
<source>%1, by quantile</source>
<translation>%1, по квантилям</translation>
</message>
<message>
<source>%1, by value</source>
<translation>%1, по значениям</translation>
</message>
<message>
<source>%1, first order</source>
<translation>%1, первый порядок</translation>
</message>
<message>
<source>%1, or was cut short: it cannot be unzipped.</source>
<translation>%1 или файл неполон: распаковать не удаётся.</translation>
</message>
<message>
<source>%1, out of time</source>
<translation>%1, out-of-time</translation>
</message>
<message>
<source>%1, second order</source>
<translation>%1, второй порядок</translation>
</message>
<message>
<source>%1, test</source>
<translation>%1, тест</translation>
</message>
<message>
<source>%1, tested on: %2</source>
<translation>%1, база проверки: %2</translation>
</message>
<message>
<source>%1, train</source>
<translation>%1, обучение</translation>
</message>
<message>
<source>%1, without outliers</source>
<translation>%1, без выбросов</translation>
</message>
<message>
<source>%1. Left out: %2.</source>
<translation>%1. Опущено: %2.</translation>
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
<translation>%1: кредитов %2, плохих %3</translation>
</message>
<message>
<source>%1: %2 rows</source>
<translation>%1: строк %2</translation>
</message>
<message>
<source>%1: %2.</source>
<translation>%1: %2.</translation>
</message>
<message>
<source>%1: Gini %2</source>
<translation>%1: Джини %2</translation>
</message>
<message>
<source>%1: Name one of its tables, or give a SELECT (--query). The tables are: %2.</source>
<translation>%1: укажите одну из таблиц базы или задайте SELECT (--query). Есть таблицы: %2.</translation>
</message>
<message>
<source>%1: The database says: %2</source>
<translation>%1: ответ базы данных: %2</translation>
</message>
<message>
<source>%1: The pack is damaged, at %2. %3</source>
<translation>%1: пакет повреждён, файл %2. %3</translation>
</message>
<message>
<source>%1: The pack is damaged: its results do not match their checksum.</source>
<translation>%1: пакет повреждён: результаты не совпадают с контрольной суммой.</translation>
</message>
<message>
<source>%1: The project is damaged, or was edited elsewhere: its results do not match their checksum. Restore it, or estimate it again (refit).</source>
<translation>%1: проект повреждён или изменён извне: результаты не совпадают с контрольной суммой. Восстановите или переоцените его (refit).</translation>
</message>
<message>
<source>%1: bads</source>
<translation>%1: плохие</translation>
</message>
<message>
<source>%1: define as %2</source>
<translation>%1: определить как %2</translation>
</message>
<message>
<source>%1: enter as WoE</source>
<translation>%1: включать как WoE</translation>
</message>
<message>
<source>%1: enter as dummies</source>
<translation>%1: включать как дамми</translation>
</message>
<message>
<source>%1: enter as the raw value</source>
<translation>%1: включать как исходное значение</translation>
</message>
<message>
<source>%1: exclude from the model</source>
<translation>%1: исключить из модели</translation>
</message>
<message>
<source>%1: force in</source>
<translation>%1: сделать обязательной</translation>
</message>
<message>
<source>%1: force out</source>
<translation>%1: запретить</translation>
</message>
<message>
<source>%1: goods</source>
<translation>%1: хорошие</translation>
</message>
<message>
<source>%1: include as a candidate</source>
<translation>%1: включить в кандидаты</translation>
</message>
<message>
<source>%1: let the search decide</source>
<translation>%1: решает поиск</translation>
</message>
<message>
<source>%1: points, PDs and grades</source>
<translation>%1: баллы, PD и разряды</translation>
</message>
<message>
<source>%1: remove</source>
<translation>%1: удалить</translation>
</message>
<message>
<source>%1: role %2</source>
<translation>%1: роль — %2</translation>
</message>
<message>
<source>%1: rounding up to a unit of %2 widens the distribution by %3, and overstates capital. Take a smaller unit (--unit).</source>
<translation>%1: округление вверх до единицы %2 расширяет распределение на %3 и завышает капитал. Возьмите единицу поменьше (--unit).</translation>
</message>
<message>
<source>%1: scores of the loans</source>
<translation>%1: баллы кредитов</translation>
</message>
<message>
<source>%1: selection and coefficients</source>
<translation>%1: отбор и коэффициенты</translation>
</message>
<message>
<source>%1: the cut at %2</source>
<translation>%1: граница в точке %2</translation>
</message>
<message>
<source>%1: type %2</source>
<translation>%1: тип — %2</translation>
</message>
<message>
<source>&amp;About Scorewright</source>
<translation>&amp;О программе Scorewright</translation>
</message>
<message>
<source>&amp;Close the project</source>
<translation>&amp;Закрыть проект</translation>
</message>
<message>
<source>&amp;Contents</source>
<translation>&amp;Содержание</translation>
</message>
<message>
<source>&amp;Dark theme</source>
<translation>&amp;Тёмная тема</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Правка</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Файл</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Справка</translation>
</message>
<message>
<source>&amp;Language</source>
<translation>&amp;Язык</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Открыть…</translation>
</message>
<message>
<source>&amp;Paste a table</source>
<translation>Вставить &amp;таблицу</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>&amp;Выход</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Повторить</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Сохранить</translation>
</message>
<message>
<source>&amp;This page</source>
<translation>&amp;Эта страница</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Отменить</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Вид</translation>
</message>
<message>
<source>(estimate / standard error)², a χ² with one degree of freedom.</source>
<translation>(оценка / стандартная ошибка)², статистика χ² с одной степенью свободы.</translation>
</message>
<message>
<source>(n − 1) r², a χ² with one degree of freedom.</source>
<translation>(n − 1) r², статистика χ² с одной степенью свободы.</translation>
</message>
<message>
<source>+ − * / ^, comparisons, and, or, not, in, is missing, if … then … else …; min, max, abs, log, exp, sqrt, floor, coalesce; days, months, years, year, month, date('2024-01-31'). Text goes in 'single quotes', and a name with spaces in "double quotes".</source>
<translation>+ − * / ^, сравнения, and, or, not, in, is missing, if … then … else …; min, max, abs, log, exp, sqrt, floor, coalesce; days, months, years, year, month, date('2024-01-31'). Текст пишется в 'одинарных кавычках', а имя с пробелами — в "двойных".</translation>
</message>
<message>
<source>--%1 is needed to apply the estimates from "%2".</source>
<translation>Чтобы применить оценки из «%2», нужен --%1.</translation>
</message>
<message>
<source>--%1 is required. %2</source>
<translation>Нужно указать --%1. %2</translation>
</message>
<message>
<source>--%1 must be %2, not %3.</source>
<translation>Значение --%1 должно быть %2, а не %3.</translation>
</message>
<message>
<source>--%1 must be a date such as 2024-01-31, not "%2".</source>
<translation>Значение --%1 должно быть датой вида 2024-01-31, а не «%2».</translation>
</message>
<message>
<source>--%1 must be a number, not "%2".</source>
<translation>Значение --%1 должно быть числом, а не «%2».</translation>
</message>
<message>
<source>--%1 must be a whole number, not "%2".</source>
<translation>Значение --%1 должно быть целым числом, а не «%2».</translation>
</message>
<message>
<source>--%1 must be at least %2, not %3.</source>
<translation>Значение --%1 должно быть не меньше %2, а не %3.</translation>
</message>
<message>
<source>--%1 must be one of %2, not "%3".</source>
<translation>Значение --%1 должно быть одним из: %2, а не «%3».</translation>
</message>
<message>
<source>--%1 must lie between %2 and %3, not %4.</source>
<translation>Значение --%1 должно быть от %2 до %3, а не %4.</translation>
</message>
<message>
<source>--%1 needs --%2.</source>
<translation>Для --%1 нужен --%2.</translation>
</message>
<message>
<source>--%1 needs one number for each of the %2 classes.</source>
<translation>В --%1 нужно по одному числу на каждый класс (всего %2).</translation>
</message>
<message>
<source>--%1 takes %2, not "%3".</source>
<translation>--%1 принимает %2, а не «%3».</translation>
</message>
<message>
<source>--columns must name at least two columns.</source>
<translation>В --columns нужно указать не менее двух столбцов.</translation>
</message>
<message>
<source>--combine needs a bureau score (--external).</source>
<translation>Для --combine нужен балл бюро (--external).</translation>
</message>
<message>
<source>--enter (%1) must not be above --remove (%2), or variables would enter only to leave.</source>
<translation>--enter (%1) не должно превышать --remove (%2), иначе переменные будут входить и сразу выходить.</translation>
</message>
<message>
<source>--from must be before --to.</source>
<translation>--from должно быть раньше --to.</translation>
</message>
<message>
<source>--grades must be from 2 to %1 different grades.</source>
<translation>В --grades число разных разрядов должно быть от 2 до %1.</translation>
</message>
<message>
<source>--highest must be above --lowest. A higher score is always safer.</source>
<translation>--highest должно быть больше --lowest. Более высокий балл всегда означает меньший риск.</translation>
</message>
<message>
<source>--levels names "%1" twice.</source>
<translation>В --levels дважды указано «%1».</translation>
</message>
<message>
<source>--maturity and --sales are for corporates only, and there are none.</source>
<translation>--maturity и --sales относятся только к корпоративным заёмщикам, а их нет.</translation>
</message>
<message>
<source>--prefix must be a letter, and then letters, digits or underscores.</source>
<translation>--prefix должен начинаться с буквы, за которой идут буквы, цифры или подчёркивания.</translation>
</message>
<message>
<source>--table and --save need a project in place of DATA.</source>
<translation>Для --table и --save вместо DATA нужен проект.</translation>
</message>
<message>
<source>--unit must be above 0.</source>
<translation>Значение --unit должно быть больше 0.</translation>
</message>
<message>
<source>1 / (1 + odds): the bad rate of those who score just the cut-off.</source>
<translation>1 / (1 + шансы): доля плохих среди тех, чей балл равен порогу.</translation>
</message>
<message>
<source>1 where today's policy accepts, and 0 where it refuses.</source>
<translation>1, если текущая политика одобряет, и 0, если отказывает.</translation>
</message>
<message>
<source>1,000 applications, mostly described by categories.</source>
<translation>1000 заявок, описанных в основном категориями.</translation>
</message>
<message>
<source>12,000 loans with bureau scores, history and recoveries. Every page is filled in.</source>
<translation>12 000 кредитов с баллами бюро, историей и возмещениями. Заполнены все страницы.</translation>
</message>
<message>
<source>12.5 times K.</source>
<translation>K, умноженное на 12,5.</translation>
</message>
<message>
<source>2 × AUC − 1, which is also the accuracy ratio. Chance gives 0%, and a perfect ranking 100%.</source>
<translation>2 × AUC − 1, он же Accuracy Ratio. Случайное ранжирование даёт 0%, идеальное — 100%.</translation>
</message>
<message>
<source>30,000 card holders with six months of bills and payments.</source>
<translation>30 000 держателей карт со счетами и платежами за шесть месяцев.</translation>
</message>
<message>
<source>5,910 firms with 64 financial ratios, and bankruptcy a year later.</source>
<translation>5910 компаний с 64 финансовыми коэффициентами и фактом банкротства через год.</translation>
</message>
<message>
<source>8% of the risk-weighted assets.</source>
<translation>8% взвешенных по риску активов.</translation>
</message>
<message>
<source>95% from</source>
<translation>95% от</translation>
</message>
<message>
<source>95% to</source>
<translation>95% до</translation>
</message>
<message>
<source>&lt; %1</source>
<translation>&lt; %1</translation>
</message>
<message>
<source>A C99 header that needs only the standard library.</source>
<translation>Заголовочный файл C99, которому нужна только стандартная библиотека.</translation>
</message>
<message>
<source>A KS above this is significant at the 5% level.</source>
<translation>KS выше этого значим на уровне 5%.</translation>
</message>
<message>
<source>A KS of %1 does not show that the score separates goods from bads (%2).</source>
<translation>KS, равный %1, не подтверждает, что балл разделяет хороших и плохих (%2).</translation>
</message>
<message>
<source>A PD made elsewhere, to test in place of the champion.</source>
<translation>Внешняя PD для проверки вместо чемпиона.</translation>
</message>
<message>
<source>A PDF needs a font, and none is installed.</source>
<translation>Для PDF нужен шрифт, но ни один не установлен.</translation>
</message>
<message>
<source>A PMML 4.4 scorecard with reason codes, the PD and the grade.</source>
<translation>Скоркарта PMML 4.4 с кодами причин, PD и разрядом.</translation>
</message>
<message>
<source>A PSI over this is amber.</source>
<translation>PSI выше этого даёт жёлтый сигнал.</translation>
</message>
<message>
<source>A PSI over this is red.</source>
<translation>PSI выше этого даёт красный сигнал.</translation>
</message>
<message>
<source>A WoE must lie between -20 and 20.</source>
<translation>WoE должен быть от -20 до 20.</translation>
</message>
<message>
<source>A bad rate within this share of the PD is green, however significant the gap.</source>
<translation>Если доля плохих отличается от PD не более чем на эту её часть, сигнал зелёный при любой значимости разрыва.</translation>
</message>
<message>
<source>A buffer of %1</source>
<translation>Буфер %1</translation>
</message>
<message>
<source>A cap's limit is a number or a percentile such as 99%, not "%1".</source>
<translation>Предел усечения — число или перцентиль вроде 99%, а не «%1».</translation>
</message>
<message>
<source>A cell is longer than the limit of %1 bytes.</source>
<translation>Длина ячейки превышает предел в %1 Б.</translation>
</message>
<message>
<source>A cell that expects fewer defaults takes the figure of a coarser one.</source>
<translation>Ячейка с меньшим ожидаемым числом дефолтов берёт показатель более крупной.</translation>
</message>
<message>
<source>A column also gives a hazard for each term.</source>
<translation>Если задан столбец, интенсивность считается и для каждого срока.</translation>
</message>
<message>
<source>A column by which to give the Gini apart.</source>
<translation>Столбец, в разрезе которого считается Джини.</translation>
</message>
<message>
<source>A column in which higher is riskier.</source>
<translation>Столбец, где большее значение означает больший риск.</translation>
</message>
<message>
<source>A column in which higher is safer.</source>
<translation>Столбец, где большее значение означает меньший риск.</translation>
</message>
<message>
<source>A column of asset classes, in place of one for all.</source>
<translation>Столбец классов активов вместо одного класса на все.</translation>
</message>
<message>
<source>A column of frequencies: weight k acts as k copies of the row.</source>
<translation>Столбец частот: вес k действует как k копий строки.</translation>
</message>
<message>
<source>A column of train, test and out-of-time, in place of the random split.</source>
<translation>Столбец со значениями train, test и out-of-time вместо случайного разбиения.</translation>
</message>
<message>
<source>A column of train, test and out-of-time. Learn on the first, and judge on the second.</source>
<translation>Столбец со значениями train, test и out-of-time. Обучение идёт на первой выборке, проверка — на второй.</translation>
</message>
<message>
<source>A condition that rows must meet, such as 'age &gt;= 18'. Repeat it for more.</source>
<translation>Условие отбора строк, например 'age &gt;= 18'. Можно повторять.</translation>
</message>
<message>
<source>A cut must stay between its neighbours.</source>
<translation>Граница должна оставаться между соседними.</translation>
</message>
<message>
<source>A cycle needs at least two periods (--period).</source>
<translation>Для цикла нужно не менее двух периодов (--period).</translation>
</message>
<message>
<source>A date, or a column that names periods.</source>
<translation>Дата или столбец с названиями периодов.</translation>
</message>
<message>
<source>A date, or a column that names periods. By default, the project's date.</source>
<translation>Дата или столбец с названиями периодов. По умолчанию — дата проекта.</translation>
</message>
<message>
<source>A date, or a number such as 202401. It tells open loans from repaid ones.</source>
<translation>Дата или число вида 202401. Позволяет отличить открытые кредиты от погашенных.</translation>
</message>
<message>
<source>A date: future loans will lie outside its range</source>
<translation>Дата: будущие кредиты выйдут за её диапазон</translation>
</message>
<message>
<source>A derived variable needs a name, with no spaces around it.</source>
<translation>Производной переменной нужно имя без пробелов по краям.</translation>
</message>
<message>
<source>A fall by more than this share of the initial Gini is amber.</source>
<translation>Снижение более чем на эту долю исходного Джини даёт жёлтый сигнал.</translation>
</message>
<message>
<source>A fall by more than this share of the initial Gini is red.</source>
<translation>Снижение более чем на эту долю исходного Джини даёт красный сигнал.</translation>
</message>
<message>
<source>A filter must be a condition, such as age &gt;= 18.</source>
<translation>Фильтр должен быть условием, например age &gt;= 18.</translation>
</message>
<message>
<source>A grade needs a name.</source>
<translation>Разряду нужно имя.</translation>
</message>
<message>
<source>A higher "%1" is riskier, but a bureau score should be higher for safer loans.</source>
<translation>Чем выше «%1», тем выше риск, а балл бюро должен быть выше у надёжных кредитов.</translation>
</message>
<message>
<source>A higher score is safer.</source>
<translation>Чем выше балл, тем надёжнее.</translation>
</message>
<message>
<source>A line through groups, a line through the loans, or the isotonic curve.</source>
<translation>Прямая по группам, прямая по кредитам или изотоническая кривая.</translation>
</message>
<message>
<source>A loan has missing months between rows %1 and %2. Add them, or leave that loan out.</source>
<translation>У кредита пропущены месяцы между строками %1 и %2. Добавьте их или исключите этот кредит.</translation>
</message>
<message>
<source>A loan history needs --id, --balance and --default. Without one, give --pd.</source>
<translation>Для истории кредитов нужны --id, --balance и --default. Если её нет, укажите --pd.</translation>
</message>
<message>
<source>A loan over 90 days is in default, and has a PD of 1.</source>
<translation>Кредит с просрочкой свыше 90 дней — в дефолте, его PD равна 1.</translation>
</message>
<message>
<source>A loan whose cell is thin takes the PD of a coarser one.</source>
<translation>Кредит из малой ячейки получает PD более крупной.</translation>
</message>
<message>
<source>A loan's score is exactly the sum of its points.</source>
<translation>Итоговый балл кредита в точности равен сумме баллов по переменным.</translation>
</message>
<message>
<source>A loan's score is the sum of its points. A higher score is safer.</source>
<translation>Итоговый балл кредита — сумма баллов по переменным. Чем выше балл, тем надёжнее.</translation>
</message>
<message>
<source>A loss unit of %1 needs a grid too large for memory. Take at least %2 (--unit).</source>
<translation>При единице потерь %1 сетка не поместится в память. Возьмите не меньше %2 (--unit).</translation>
</message>
<message>
<source>A master scale needs from 1 to %1 grades.</source>
<translation>Число разрядов мастер-шкалы должно быть от 1 до %1.</translation>
</message>
<message>
<source>A master scale needs the columns grade, pd_from, pd_to and pd. This table has %1.</source>
<translation>Мастер-шкале нужны столбцы grade, pd_from, pd_to и pd. В этой таблице есть: %1.</translation>
</message>
<message>
<source>A model is left out of the comparison. %1</source>
<translation>Одна из моделей исключена из сравнения. %1</translation>
</message>
<message>
<source>A model other than the champion.</source>
<translation>Другая модель вместо чемпиона.</translation>
</message>
<message>
<source>A model pack.</source>
<translation>Пакет модели.</translation>
</message>
<message>
<source>A module that needs only the standard library.</source>
<translation>Модуль, которому нужна только стандартная библиотека.</translation>
</message>
<message>
<source>A neutral WoE of 0</source>
<translation>Нейтральный WoE 0</translation>
</message>
<message>
<source>A new variable, as 'NAME = FORMULA'. Repeat it for more.</source>
<translation>Новая переменная в виде 'NAME = FORMULA'. Можно повторять.</translation>
</message>
<message>
<source>A number, or a percentile of the training sample such as 99%.</source>
<translation>Число или перцентиль обучающей выборки, например 99%.</translation>
</message>
<message>
<source>A point or a comma.</source>
<translation>Точка или запятая.</translation>
</message>
<message>
<source>A positive slope moves a loan towards the worse classes.</source>
<translation>Положительный коэффициент сдвигает кредит к худшим классам.</translation>
</message>
<message>
<source>A project file or a model pack.</source>
<translation>Файл проекта или пакет модели.</translation>
</message>
<message>
<source>A project file or a model pack. With --score or --pd, a table will do.</source>
<translation>Файл проекта или пакет модели. С --score или --pd подойдёт и таблица.</translation>
</message>
<message>
<source>A project file.</source>
<translation>Файл проекта.</translation>
</message>
<message>
<source>A red light also needs a p-value under this.</source>
<translation>Для красного сигнала также нужно p-значение ниже этого.</translation>
</message>
<message>
<source>A row for which the condition is missing is left out too. Select a filter below to change it.</source>
<translation>Строка, для которой условие даёт пропуск, тоже исключается. Чтобы изменить фильтр, выберите его ниже.</translation>
</message>
<message>
<source>A score at or above it is accepted. In a project, it adds the decision to scores and exports.</source>
<translation>Балл не ниже порога одобряется. В проекте порог добавляет решение в результаты скоринга и экспорт.</translation>
</message>
<message>
<source>A score at or above the cut-off is accepted. Until you set one, it stands where KS peaks.</source>
<translation>Балл не ниже порога одобряется. Пока порог не задан, он стоит в точке максимума KS.</translation>
</message>
<message>
<source>A score made elsewhere, to test in place of the champion. Higher is safer.</source>
<translation>Внешний балл для проверки вместо чемпиона. Чем выше, тем надёжнее.</translation>
</message>
<message>
<source>A score or any variable.</source>
<translation>Балл или любая переменная.</translation>
</message>
<message>
<source>A segment with fewer cases takes the figure of all segments.</source>
<translation>Сегмент с меньшим числом случаев берёт показатель по всем сегментам.</translation>
</message>
<message>
<source>A setting names a table that the project does not have.</source>
<translation>В настройке указана таблица, которой нет в проекте.</translation>
</message>
<message>
<source>A share of variation explained, which cannot reach 1.</source>
<translation>Доля объяснённой вариации, которая не может достичь 1.</translation>
</message>
<message>
<source>A simulated retail book</source>
<translation>Синтетический розничный портфель</translation>
</message>
<message>
<source>A small p says that a move is more common than the next shorter one.</source>
<translation>Малое p говорит, что переход встречается чаще ближайшего более короткого.</translation>
</message>
<message>
<source>A small p says that the PD is too low. The correlated test assumes an asset correlation of %1.</source>
<translation>Малое p говорит, что PD занижена. В тесте с корреляцией принята корреляция активов %1.</translation>
</message>
<message>
<source>A small value says that the PDs miss the observed rates in some group.</source>
<translation>Малое значение говорит, что в какой-то группе PD расходятся с фактической долей плохих.</translation>
</message>
<message>
<source>A table for "run %1", in place of --%2. Its columns are by default those of the same names.</source>
<translation>Таблица для «run %1» вместо --%2. По умолчанию берутся столбцы с теми же именами.</translation>
</message>
<message>
<source>A table of grade, pd_from, pd_to and pd to map the scores onto, or example:master-scale.</source>
<translation>Таблица со столбцами grade, pd_from, pd_to и pd, к которой привязываются баллы, или example:master-scale.</translation>
</message>
<message>
<source>A table of loans, which needs --target; or example:taiwan, example:german, example:polish or example:retail.</source>
<translation>Таблица кредитов, для которой нужен --target; либо example:taiwan, example:german, example:polish или example:retail.</translation>
</message>
<message>
<source>A table's name, or SELECT … ORDER BY id</source>
<translation>Имя таблицы или SELECT … ORDER BY id</translation>
</message>
<message>
<source>A table, or a project with its scores, PDs and grades.</source>
<translation>Таблица или проект с его баллами, PD и разрядами.</translation>
</message>
<message>
<source>A value is expected here.</source>
<translation>Здесь ожидается значение.</translation>
</message>
<message>
<source>A variable can have at most %1 special values.</source>
<translation>Особых значений у переменной может быть не больше %1.</translation>
</message>
<message>
<source>A variable enters if its p-value is below this.</source>
<translation>Переменная включается, если её p-значение ниже этого.</translation>
</message>
<message>
<source>A variable is marked if more borrowers change its bin in a year.</source>
<translation>Переменная отмечается, если за год её бин меняет больше заёмщиков.</translation>
</message>
<message>
<source>A variable leaves if its p-value is above this.</source>
<translation>Переменная исключается, если её p-значение выше этого.</translation>
</message>
<message>
<source>A variable that correlates more with one in the model is refused.</source>
<translation>Переменная, сильнее коррелирующая с одной из переменных модели, отклоняется.</translation>
</message>
<message>
<source>AIC</source>
<translation>AIC</translation>
</message>
<message>
<source>AIC and BIC</source>
<translation>AIC и BIC</translation>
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
<translation>AUC разрядов</translation>
</message>
<message>
<source>About Scorewright</source>
<translation>О программе Scorewright</translation>
</message>
<message>
<source>Acceleration</source>
<translation>Ускорение</translation>
</message>
<message>
<source>Accept up to</source>
<translation>Одобрять до</translation>
</message>
<message>
<source>Accept where the own PD is %1 and the bureau score is %2</source>
<translation>Одобрять, если своя PD: %1, а балл бюро: %2</translation>
</message>
<message>
<source>Acceptance</source>
<translation>Одобрение</translation>
</message>
<message>
<source>Acceptance, risk and profit at each cut-off, against today's policy.</source>
<translation>Одобрение, риск и прибыль при каждом пороге в сравнении с текущей политикой.</translation>
</message>
<message>
<source>Accepted</source>
<translation>Одобрено</translation>
</message>
<message>
<source>Accepted bads, as a share of all applicants.</source>
<translation>Одобренные плохие как доля всех заявителей.</translation>
</message>
<message>
<source>Accepted by both</source>
<translation>Одобрены обеими</translation>
</message>
<message>
<source>Accepted by hand</source>
<translation>Одобрено вручную</translation>
</message>
<message>
<source>Accepted goods and refused bads, as a share of all loans.</source>
<translation>Одобренные хорошие и отклонённые плохие как доля всех кредитов.</translation>
</message>
<message>
<source>Action</source>
<translation>Действие</translation>
</message>
<message>
<source>Add A_x_B, from A:B, with a level for each pair of their bins.</source>
<translation>Добавить A_x_B по A:B, с категорией для каждой пары их бинов.</translation>
</message>
<message>
<source>Add COLUMN_capped, from COLUMN:LOW:HIGH. A limit is a number, a percentile such as 99%, or empty.</source>
<translation>Добавить COLUMN_capped по COLUMN:LOW:HIGH. Предел — число, перцентиль (например, 99%) или пусто.</translation>
</message>
<message>
<source>Add COLUMN_rank, the percentile rank in the training sample.</source>
<translation>Добавить COLUMN_rank — перцентильный ранг в обучающей выборке.</translation>
</message>
<message>
<source>Add COLUMN_sigmoid, the logistic function of the standardised value.</source>
<translation>Добавить COLUMN_sigmoid — логистическую функцию стандартизованного значения.</translation>
</message>
<message>
<source>Add a boundary in the selected grade, or in the largest (S)</source>
<translation>Добавить границу в выбранном или в крупнейшем разряде (S)</translation>
</message>
<message>
<source>Add a grade</source>
<translation>Добавить разряд</translation>
</message>
<message>
<source>Add all squares and products.</source>
<translation>Добавить все квадраты и произведения.</translation>
</message>
<message>
<source>Add points_NAME for each variable in the model.</source>
<translation>Добавить points_NAME для каждой переменной модели.</translation>
</message>
<message>
<source>Add the filter</source>
<translation>Добавить фильтр</translation>
</message>
<message>
<source>Add the variable</source>
<translation>Добавить переменную</translation>
</message>
<message>
<source>Add woe_NAME for each variable in the model.</source>
<translation>Добавить woe_NAME для каждой переменной модели.</translation>
</message>
<message>
<source>Address</source>
<translation>Адрес</translation>
</message>
<message>
<source>Adds combined_pd and combined_decision to scores and exports, which then need the bureau score.</source>
<translation>Добавляет combined_pd и combined_decision в результаты скоринга и экспорт; для них тогда нужен балл бюро.</translation>
</message>
<message>
<source>Adds the capital from each segment's long-run default rate, with no ratings.</source>
<translation>Добавляет капитал по долгосрочному уровню дефолтов каждого сегмента, без рейтингов.</translation>
</message>
<message>
<source>Age in months</source>
<translation>Возраст, мес.</translation>
</message>
<message>
<source>All</source>
<translation>Все</translation>
</message>
<message>
<source>All figures are for each applicant, whether accepted or not.</source>
<translation>Все показатели — на одного заявителя, одобренного или нет.</translation>
</message>
<message>
<source>All figures are for each applicant, whether accepted or not. C loses %1 more than D for the same profit, which cross-selling must earn.</source>
<translation>Все показатели — на одного заявителя, одобренного или нет. При той же прибыли C теряет на %1 больше, чем D; это должны окупить кросс-продажи.</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Все файлы (*)</translation>
</message>
<message>
<source>All rows</source>
<translation>Все строки</translation>
</message>
<message>
<source>All samples</source>
<translation>Все выборки</translation>
</message>
<message>
<source>Allow wrong signs</source>
<translation>Допускать неверный знак</translation>
</message>
<message>
<source>Also fit each link in each order, by maximum likelihood.</source>
<translation>Также оценить каждую функцию связи в каждом порядке методом максимального правдоподобия.</translation>
</message>
<message>
<source>Also missing</source>
<translation>Тоже пропуски</translation>
</message>
<message>
<source>Also write the result to a .html, .pdf, .xlsx, .json or .txt file.</source>
<translation>Также записать результат в файл .html, .pdf, .xlsx, .json или .txt.</translation>
</message>
<message>
<source>Amount</source>
<translation>Сумма</translation>
</message>
<message>
<source>Amount cuts</source>
<translation>Границы суммы</translation>
</message>
<message>
<source>Amounts by class</source>
<translation>Суммы по классам</translation>
</message>
<message>
<source>An amber light also needs a p-value under this.</source>
<translation>Для жёлтого сигнала также нужно p-значение ниже этого.</translation>
</message>
<message>
<source>An empty field is a missing value.</source>
<translation>Пустое поле означает пропуск.</translation>
</message>
<message>
<source>An end of the Gini's 95% interval by the bias-corrected and accelerated bootstrap.</source>
<translation>Граница 95%-го интервала Джини по бутстрепу с поправкой на смещение и ускорением (BCa).</translation>
</message>
<message>
<source>An identifier: nearly every row has a value of its own</source>
<translation>Идентификатор: почти у каждой строки своё значение</translation>
</message>
<message>
<source>An internal fault stopped the work: %1</source>
<translation>Работа прервана внутренней ошибкой: %1</translation>
</message>
<message>
<source>An object has more than the limit of %1 keys.</source>
<translation>Число ключей объекта превышает предел (%1).</translation>
</message>
<message>
<source>An operator is expected here.</source>
<translation>Здесь ожидается оператор.</translation>
</message>
<message>
<source>An ordered outcome needs from 2 to %1 classes, not %2.</source>
<translation>Для порядкового исхода число классов должно быть от 2 до %1, а не %2.</translation>
</message>
<message>
<source>An out-of-time sample needs a date column (--date).</source>
<translation>Для выборки out-of-time нужен столбец даты (--date).</translation>
</message>
<message>
<source>Analyses</source>
<translation>Анализы</translation>
</message>
<message>
<source>Analysis: %1</source>
<translation>Анализ: %1</translation>
</message>
<message>
<source>Another file…</source>
<translation>Другой файл…</translation>
</message>
<message>
<source>Another model of the project, to test against the champion. Of two, the other is taken.</source>
<translation>Другая модель проекта для сравнения с чемпионом. Если моделей две, берётся вторая.</translation>
</message>
<message>
<source>Another outcome or weight is only for other loans, and without --folds.</source>
<translation>Другой исход или вес допустим только для других кредитов и без --folds.</translation>
</message>
<message>
<source>Another score or PD of the same kind, for the paired test.</source>
<translation>Другой балл или PD того же вида, для парного теста.</translation>
</message>
<message>
<source>Another table, in place of the project's own.</source>
<translation>Другая таблица вместо таблицы проекта.</translation>
</message>
<message>
<source>Another.</source>
<translation>Второй файл или пакет.</translation>
</message>
<message>
<source>Any PDs against outcomes, for each grade and overall, with the ECB's tests.</source>
<translation>Сравнение любых PD с исходами по разрядам и в целом, с тестами ЕЦБ.</translation>
</message>
<message>
<source>Applicant</source>
<translation>Заявитель</translation>
</message>
<message>
<source>Applicant's points</source>
<translation>Баллы заявителя</translation>
</message>
<message>
<source>Applicant's score</source>
<translation>Балл заявителя</translation>
</message>
<message>
<source>Applicants</source>
<translation>Заявители</translation>
</message>
<message>
<source>Applicants who break even at each margin</source>
<translation>Заявители, безубыточные при каждой марже</translation>
</message>
<message>
<source>Apply</source>
<translation>Применить</translation>
</message>
<message>
<source>Apply the change</source>
<translation>Применить изменение</translation>
</message>
<message>
<source>Ascending</source>
<translation>Возрастание</translation>
</message>
<message>
<source>Asking the database</source>
<translation>Запрос к базе данных</translation>
</message>
<message>
<source>Asset class</source>
<translation>Класс активов</translation>
</message>
<message>
<source>Asset correlation</source>
<translation>Корреляция активов</translation>
</message>
<message>
<source>Assets</source>
<translation>Активы</translation>
</message>
<message>
<source>Association</source>
<translation>Взаимосвязи</translation>
</message>
<message>
<source>At a confidence of %1</source>
<translation>При уровне доверия %1</translation>
</message>
<message>
<source>At character %1 (%2): %3</source>
<translation>В позиции %1 (%2): %3</translation>
</message>
<message>
<source>At its end: %1</source>
<translation>В конце: %1</translation>
</message>
<message>
<source>At least two columns of numbers.</source>
<translation>Не менее двух числовых столбцов.</translation>
</message>
<message>
<source>At least two columns, of any types.</source>
<translation>Не менее двух столбцов любых типов.</translation>
</message>
<message>
<source>At the end</source>
<translation>В конце</translation>
</message>
<message>
<source>At the mean PD</source>
<translation>При средней PD</translation>
</message>
<message>
<source>At the mean PD, the portfolio is too small for this confidence.</source>
<translation>При средней PD портфель слишком мал для такого уровня доверия.</translation>
</message>
<message>
<source>At the mean margin of %1. Refusing gives up the margin on what would have come back.</source>
<translation>При средней марже %1. Отказ означает потерю маржи с той суммы, что вернулась бы.</translation>
</message>
<message>
<source>At the start</source>
<translation>В начале</translation>
</message>
<message>
<source>Author</source>
<translation>Автор</translation>
</message>
<message>
<source>Automatic</source>
<translation>Авто</translation>
</message>
<message>
<source>Automatic bins</source>
<translation>Автоматические бины</translation>
</message>
<message>
<source>Autosave failed, so save your work yourself. %1</source>
<translation>Автосохранение не удалось, сохраните работу сами. %1</translation>
</message>
<message>
<source>BIC</source>
<translation>BIC</translation>
</message>
<message>
<source>Back to the recoveries</source>
<translation>Вернуть по возмещениям</translation>
</message>
<message>
<source>Backtest of PDs</source>
<translation>Бэктест PD</translation>
</message>
<message>
<source>Backward</source>
<translation>Обратный</translation>
</message>
<message>
<source>Bad over (days)</source>
<translation>Плохой свыше (дн.)</translation>
</message>
<message>
<source>Bad rate</source>
<translation>Доля плохих</translation>
</message>
<message>
<source>Bad rate against PD</source>
<translation>Доля плохих в сравнении с PD</translation>
</message>
<message>
<source>Bad rate and PD</source>
<translation>Доля плохих и PD</translation>
</message>
<message>
<source>Bad rate by own PD and bureau score</source>
<translation>Доля плохих по своей PD и баллу бюро</translation>
</message>
<message>
<source>Bad rate by own PD and bureau score, with the accepted cells framed</source>
<translation>Доля плохих по своей PD и баллу бюро; одобряемые ячейки в рамке</translation>
</message>
<message>
<source>Bad rate by sample</source>
<translation>Доля плохих по выборкам</translation>
</message>
<message>
<source>Bad rate of each bin</source>
<translation>Доля плохих в бинах</translation>
</message>
<message>
<source>Bad rate of the accepted</source>
<translation>Доля плохих в одобренных</translation>
</message>
<message>
<source>Bad rate over the mean</source>
<translation>Доля плохих к средней</translation>
</message>
<message>
<source>Bad rate so far</source>
<translation>Накопл. доля плохих</translation>
</message>
<message>
<source>Bad rate with a record</source>
<translation>Доля плохих с КИ</translation>
</message>
<message>
<source>Bad rate without</source>
<translation>Доля плохих без КИ</translation>
</message>
<message>
<source>Bad rate, with its 95% interval</source>
<translation>Доля плохих с 95%-м интервалом</translation>
</message>
<message>
<source>Bad values</source>
<translation>Плохие значения</translation>
</message>
<message>
<source>Bads</source>
<translation>Плохие</translation>
</message>
<message>
<source>Bads as a share of goods and bads.</source>
<translation>Плохие как доля от суммы хороших и плохих.</translation>
</message>
<message>
<source>Bads caught</source>
<translation>Выявлено плохих</translation>
</message>
<message>
<source>Bads so far</source>
<translation>Накопл. плохие</translation>
</message>
<message>
<source>Balance</source>
<translation>Остаток</translation>
</message>
<message>
<source>Bandwidth of downgrades</source>
<translation>Ширина понижений</translation>
</message>
<message>
<source>Bandwidth of upgrades</source>
<translation>Ширина повышений</translation>
</message>
<message>
<source>Base odds</source>
<translation>Базовые шансы</translation>
</message>
<message>
<source>Base rate</source>
<translation>Базовая ставка</translation>
</message>
<message>
<source>Base score</source>
<translation>Базовый балл</translation>
</message>
<message>
<source>Basel II multiplies by 1.06. Basel III has higher floors of the PD.</source>
<translation>В Базеле II действует множитель 1,06. В Базеле III выше минимальные PD.</translation>
</message>
<message>
<source>Bayes</source>
<translation>Байесовский</translation>
</message>
<message>
<source>Bayesian sampling</source>
<translation>Байесовское сэмплирование</translation>
</message>
<message>
<source>Bayesian sampling needs weights that are whole numbers, and at most %1 loans. Use maximum likelihood instead.</source>
<translation>Для байесовского сэмплирования веса должны быть целыми, а число кредитов — не больше %1. Используйте максимальное правдоподобие.</translation>
</message>
<message>
<source>Before</source>
<translation>До (не вкл.)</translation>
</message>
<message>
<source>Below</source>
<translation>Ниже</translation>
</message>
<message>
<source>Best cut-off</source>
<translation>Лучший порог</translation>
</message>
<message>
<source>Bias</source>
<translation>Смещение</translation>
</message>
<message>
<source>Bin</source>
<translation>Бин</translation>
</message>
<message>
<source>Bin %1</source>
<translation>Бин %1</translation>
</message>
<message>
<source>Bin %1 has its WoE set by hand to %2: %3</source>
<translation>WoE бина %1 задан вручную равным %2: %3</translation>
</message>
<message>
<source>Bin %1 has no bads. The zero is taken as 1 in its WoE and IV.</source>
<translation>В бине %1 нет плохих. В его WoE и IV ноль заменён на 1.</translation>
</message>
<message>
<source>Bin %1 has no goods. The zero is taken as 1 in its WoE and IV.</source>
<translation>В бине %1 нет хороших. В его WoE и IV ноль заменён на 1.</translation>
</message>
<message>
<source>Bin %1 has no training rows, and gets a WoE of 0.</source>
<translation>В бине %1 нет обучающих строк, его WoE равен 0.</translation>
</message>
<message>
<source>Bin %1 has too few rows (%2) for a WoE of its own, and gets 0.</source>
<translation>В бине %1 слишком мало строк (%2) для своего WoE, он получает 0.</translation>
</message>
<message>
<source>Bin %1 is empty in the sample "%2". The PSI takes it to hold one loan.</source>
<translation>Бин %1 пуст в выборке «%2». Для PSI принято, что в нём один кредит.</translation>
</message>
<message>
<source>Bin %1 is thin: it holds %2 of the rows.</source>
<translation>Бин %1 мал: в нём %2 строк.</translation>
</message>
<message>
<source>Bin each predictor automatically, and use its WoE.</source>
<translation>Автоматически разбить каждый предиктор на бины и использовать его WoE.</translation>
</message>
<message>
<source>Bin plot</source>
<translation>График бинов</translation>
</message>
<message>
<source>Bin table</source>
<translation>Таблица бинов</translation>
</message>
<message>
<source>Bin them, and take their WoE</source>
<translation>Разбить на бины и взять WoE</translation>
</message>
<message>
<source>Binning</source>
<translation>Биннинг</translation>
</message>
<message>
<source>Binning of %1</source>
<translation>Биннинг: %1</translation>
</message>
<message>
<source>Binomial p</source>
<translation>Бином. p</translation>
</message>
<message>
<source>Bins</source>
<translation>Бины</translation>
</message>
<message>
<source>Bins %1 and %2 swap their order in the sample "%3".</source>
<translation>Бины %1 и %2 меняются местами в выборке «%3».</translation>
</message>
<message>
<source>Bins and points</source>
<translation>Бины и баллы</translation>
</message>
<message>
<source>Bins by period</source>
<translation>Бины по периодам</translation>
</message>
<message>
<source>Bins by sample</source>
<translation>Бины по выборкам</translation>
</message>
<message>
<source>Bins locked</source>
<translation>Бины закреплены</translation>
</message>
<message>
<source>Bins made or fixed by hand</source>
<translation>Бины созданы или зафиксированы вручную</translation>
</message>
<message>
<source>Bins of %1</source>
<translation>Бины: %1</translation>
</message>
<message>
<source>Bins of %1 by sample</source>
<translation>Бины по выборкам: %1</translation>
</message>
<message>
<source>Bins of rejected variables</source>
<translation>Бины отклонённых переменных</translation>
</message>
<message>
<source>Bins. WoE is ln(share of goods / share of bads), and IV is the sum of (share of goods − share of bads) × WoE. A range includes its lower end and excludes its upper one. Automatic bins have the greatest IV that the candidate cuts and the constraints allow. Bins and coefficients are learnt on the training sample alone.</source>
<translation>Бины. WoE равен ln(доля от всех хороших / доля от всех плохих), а IV — сумме величин (доля от всех хороших − доля от всех плохих) × WoE. Диапазон включает нижнюю границу и не включает верхнюю. Автоматические бины дают наибольший IV, возможный при данных границах-кандидатах и ограничениях. Бины и коэффициенты оцениваются только по обучающей выборке.</translation>
</message>
<message>
<source>Bootstrap distribution of the hazard</source>
<translation>Бутстреп-распределение интенсивности</translation>
</message>
<message>
<source>Bootstrap from</source>
<translation>Бутстреп от</translation>
</message>
<message>
<source>Bootstrap to</source>
<translation>Бутстреп до</translation>
</message>
<message>
<source>Borrower id</source>
<translation>ID заёмщика</translation>
</message>
<message>
<source>Boundaries</source>
<translation>Границы</translation>
</message>
<message>
<source>Boundaries set by hand</source>
<translation>Границы заданы вручную</translation>
</message>
<message>
<source>Brier score</source>
<translation>Оценка Брайера</translation>
</message>
<message>
<source>Bucket</source>
<translation>Бакет</translation>
</message>
<message>
<source>Buffer</source>
<translation>Буфер</translation>
</message>
<message>
<source>Bureau cut-off</source>
<translation>Порог бюро</translation>
</message>
<message>
<source>Bureau cuts</source>
<translation>Границы бюро</translation>
</message>
<message>
<source>Bureau score</source>
<translation>Балл бюро</translation>
</message>
<message>
<source>Bureau scores</source>
<translation>Баллы бюро</translation>
</message>
<message>
<source>Bureau scores that mean no record, such as -999.</source>
<translation>Баллы бюро, означающие отсутствие записи, например -999.</translation>
</message>
<message>
<source>Bureau scores to compare</source>
<translation>Баллы бюро для сравнения</translation>
</message>
<message>
<source>Bureaus compared</source>
<translation>Сравнение бюро</translation>
</message>
<message>
<source>By %1</source>
<translation>В разрезе: %1</translation>
</message>
<message>
<source>By %1 the VaR is more than the whole book can lose, so that method does not suit it.</source>
<translation>По методу «%1» VaR больше, чем может потерять весь портфель, поэтому метод для него не подходит.</translation>
</message>
<message>
<source>By a score at given odds, or over a range of scores.</source>
<translation>По баллу при заданных шансах или по диапазону баллов.</translation>
</message>
<message>
<source>By days past due</source>
<translation>По дням просрочки</translation>
</message>
<message>
<source>By decision and class</source>
<translation>По решениям и классам</translation>
</message>
<message>
<source>By default the project's, or else the mean of the periods' default rates.</source>
<translation>По умолчанию берётся из проекта, а иначе это среднее уровней дефолта по периодам.</translation>
</message>
<message>
<source>By default they follow from the days past due.</source>
<translation>По умолчанию определяются по дням просрочки.</translation>
</message>
<message>
<source>By default, a column of numbers ascends from best to worst.</source>
<translation>По умолчанию числовой столбец возрастает от лучшего к худшему.</translation>
</message>
<message>
<source>By default, the square of the figure itself.</source>
<translation>По умолчанию — квадрат самого показателя.</translation>
</message>
<message>
<source>By logit</source>
<translation>По логиту</translation>
</message>
<message>
<source>By matrix</source>
<translation>По матрице</translation>
</message>
<message>
<source>By period, as shares of the exposure</source>
<translation>По периодам, в долях задолженности</translation>
</message>
<message>
<source>By segment</source>
<translation>По сегментам</translation>
</message>
<message>
<source>By segment and days past due</source>
<translation>По сегментам и дням просрочки</translation>
</message>
<message>
<source>By value</source>
<translation>По шкале</translation>
</message>
<message>
<source>Bytes</source>
<translation>Байты</translation>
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
<translation>CAP моделей</translation>
</message>
<message>
<source>CAP of the variable</source>
<translation>CAP переменной</translation>
</message>
<message>
<source>CAP, ROC, Lift and KS of any score or PD, with DeLong's interval.</source>
<translation>CAP, ROC, лифт и KS любого балла или PD, с интервалом Делонга.</translation>
</message>
<message>
<source>CSV (*.csv)</source>
<translation>CSV (*.csv)</translation>
</message>
<message>
<source>Calendar month</source>
<translation>Календарный месяц</translation>
</message>
<message>
<source>Calibrate on</source>
<translation>База калибровки</translation>
</message>
<message>
<source>Calibrate on: %1</source>
<translation>База калибровки: %1</translation>
</message>
<message>
<source>Calibrate to %1</source>
<translation>Калибровать к %1</translation>
</message>
<message>
<source>Calibrated PD</source>
<translation>Калиброванная PD</translation>
</message>
<message>
<source>Calibrated on: %1.</source>
<translation>База калибровки: %1.</translation>
</message>
<message>
<source>Calibration</source>
<translation>Калибровка</translation>
</message>
<message>
<source>Calibration data: %1</source>
<translation>Данные калибровки: %1</translation>
</message>
<message>
<source>Calibration needs loans with outcomes, and their PDs.</source>
<translation>Для проверки калибровки нужны кредиты с исходами и их PD.</translation>
</message>
<message>
<source>Calibration. The fitted log-odds are shifted to the central tendency. The margin of conservatism and the floor apply last. A grade's PD is the mean PD of its loans in the calibration sample, unless the bank's own scale fixes it. A score on a boundary has the better grade.</source>
<translation>Калибровка. Расчётные лог-шансы сдвигаются к центральной тенденции. Маржа консерватизма и минимум PD применяются последними. PD разряда — средняя PD его кредитов в выборке калибровки, если она не задана собственной шкалой банка. Балл на границе получает лучший разряд.</translation>
</message>
<message>
<source>Cancel</source>
<translation>Отмена</translation>
</message>
<message>
<source>Candidates</source>
<translation>Кандидаты</translation>
</message>
<message>
<source>Candidates: %1. Groups: %2.</source>
<translation>Кандидатов: %1. Групп: %2.</translation>
</message>
<message>
<source>Cannot read "%1": %2.</source>
<translation>Не удаётся прочитать «%1»: %2.</translation>
</message>
<message>
<source>Cannot write "%1": %2.</source>
<translation>Не удаётся записать «%1»: %2.</translation>
</message>
<message>
<source>Cap</source>
<translation>Усечение</translation>
</message>
<message>
<source>Capital</source>
<translation>Капитал</translation>
</message>
<message>
<source>Capital through the cycle</source>
<translation>Капитал на протяжении цикла</translation>
</message>
<message>
<source>Cases</source>
<translation>Случаи</translation>
</message>
<message>
<source>Cases that still owe something and lack some months, which count as months with no payment: %1. Leave out those that are still being collected.</source>
<translation>Случаев с остатком долга и недостающими месяцами, которые считаются месяцами без платежа: %1. Исключите те, по которым взыскание ещё идёт.</translation>
</message>
<message>
<source>Categories</source>
<translation>Категории</translation>
</message>
<message>
<source>Cell</source>
<translation>Ячейка</translation>
</message>
<message>
<source>Cell %1</source>
<translation>Ячейка %1</translation>
</message>
<message>
<source>Cells of the matrix that are refused whatever their risk.</source>
<translation>Ячейки матрицы, где отказ даётся при любом риске.</translation>
</message>
<message>
<source>Cells of the matrix, on the training sample</source>
<translation>Ячейки матрицы на обучающей выборке</translation>
</message>
<message>
<source>Cells of the matrix, such as 2:3 for the second PD band and the third bureau band. No record is band 0.</source>
<translation>Ячейки матрицы, например 2:3 — второй диапазон PD и третий диапазон бюро. Отсутствие КИ — диапазон 0.</translation>
</message>
<message>
<source>Cells with no bads: %1. The matrix takes them to have no risk, so choose wider bands or the logit.</source>
<translation>Ячеек без плохих: %1. Матрица считает их безрисковыми, поэтому возьмите диапазоны шире или логит.</translation>
</message>
<message>
<source>Censored and cohort rates from dates, their series, and vintage curves.</source>
<translation>Цензурированные и когортные уровни по датам, их ряды и винтажные кривые.</translation>
</message>
<message>
<source>Censored rate</source>
<translation>Цензурир. уровень</translation>
</message>
<message>
<source>Central tendency</source>
<translation>Центральная тенденция</translation>
</message>
<message>
<source>Central tendency: %1, from the default rates of %2 to %3</source>
<translation>Центральная тенденция: %1, по уровням дефолтов с %2 по %3</translation>
</message>
<message>
<source>Chain %1</source>
<translation>Цепь %1</translation>
</message>
<message>
<source>Chains</source>
<translation>Цепи</translation>
</message>
<message>
<source>Challenger</source>
<translation>Претендент</translation>
</message>
<message>
<source>Challenger's Gini</source>
<translation>Джини претендента</translation>
</message>
<message>
<source>Challenger's profit AUC</source>
<translation>AUC прибыли претендента</translation>
</message>
<message>
<source>Chance</source>
<translation>Вероятность</translation>
</message>
<message>
<source>Chance of a greater loss</source>
<translation>Вероятность превышения потерь</translation>
</message>
<message>
<source>Change</source>
<translation>Изменение</translation>
</message>
<message>
<source>Change %1</source>
<translation>Меняют %1</translation>
</message>
<message>
<source>Change bin in a year</source>
<translation>Меняют бин за год</translation>
</message>
<message>
<source>Change grade</source>
<translation>Меняют разряд</translation>
</message>
<message>
<source>Change the filter</source>
<translation>Изменить фильтр</translation>
</message>
<message>
<source>Check</source>
<translation>Проверка</translation>
</message>
<message>
<source>Check a pack's hashes and test records, and what production made of them.</source>
<translation>Проверить хеши и тестовые записи пакета, а также результаты промышленной системы на них.</translation>
</message>
<message>
<source>Choose a bureau score (--external), or several to compare (--bureaus).</source>
<translation>Выберите балл бюро (--external) или несколько для сравнения (--bureaus).</translation>
</message>
<message>
<source>Choose among</source>
<translation>Выбирать из</translation>
</message>
<message>
<source>Choose an SQLite database</source>
<translation>Выберите базу данных SQLite</translation>
</message>
<message>
<source>Choose the column that tells goods from bads, and the scorecard is built.</source>
<translation>Выберите столбец, отличающий хороших от плохих, и скоркарта будет построена.</translation>
</message>
<message>
<source>Choose the earlier project</source>
<translation>Выберите прежний проект</translation>
</message>
<message>
<source>Choose the loans to score</source>
<translation>Выберите кредиты для скоринга</translation>
</message>
<message>
<source>Choose the pack</source>
<translation>Выберите пакет</translation>
</message>
<message>
<source>Choose the project's data</source>
<translation>Выберите данные проекта</translation>
</message>
<message>
<source>Choose the records to score</source>
<translation>Выберите записи для скоринга</translation>
</message>
<message>
<source>Choose the report's sections</source>
<translation>Выбрать разделы отчёта</translation>
</message>
<message>
<source>Choose the target on the right, and a first scorecard is built.</source>
<translation>Выберите справа целевую переменную, и будет построена первая скоркарта.</translation>
</message>
<message>
<source>Choose the target…</source>
<translation>Выберите целевую…</translation>
</message>
<message>
<source>Choose what production computed for the test records</source>
<translation>Выберите результаты промышленной системы на тестовых записях</translation>
</message>
<message>
<source>Class</source>
<translation>Класс</translation>
</message>
<message>
<source>Class %1</source>
<translation>Класс %1</translation>
</message>
<message>
<source>Classed right</source>
<translation>Верно отнесено</translation>
</message>
<message>
<source>Classes, best first</source>
<translation>Классы, от лучшего</translation>
</message>
<message>
<source>Classification</source>
<translation>Классификация</translation>
</message>
<message>
<source>Classification at a PD of 50%</source>
<translation>Классификация при PD 50%</translation>
</message>
<message>
<source>Clear the cut-off</source>
<translation>Сбросить порог</translation>
</message>
<message>
<source>Click a cell to accept (✓) or refuse (✗) it. Those decided by hand are bold.</source>
<translation>Щёлкните ячейку, чтобы одобрить (✓) или отклонить (✗) её. Ручные решения выделены жирным.</translation>
</message>
<message>
<source>Close</source>
<translation>Закрыть</translation>
</message>
<message>
<source>Closed</source>
<translation>Закрыт</translation>
</message>
<message>
<source>Codes such as -999, which get bins of their own.</source>
<translation>Коды вроде -999, которые получают отдельные бины.</translation>
</message>
<message>
<source>Coefficients</source>
<translation>Коэффициенты</translation>
</message>
<message>
<source>Coefficients with 95% intervals</source>
<translation>Коэффициенты с 95%-ми интервалами</translation>
</message>
<message>
<source>Cohort rate</source>
<translation>Когортный уровень</translation>
</message>
<message>
<source>Collateral</source>
<translation>Залог</translation>
</message>
<message>
<source>Collateral needs a realisation factor (--realisation), or sales to estimate it from.</source>
<translation>Для залога нужен коэффициент реализации (--realisation) или продажи для его оценки.</translation>
</message>
<message>
<source>Collinearity: "%1" is constant, or follows exactly from the terms before it.</source>
<translation>Коллинеарность: переменная «%1» постоянна или точно выражается через предыдущие члены.</translation>
</message>
<message>
<source>Column</source>
<translation>Столбец</translation>
</message>
<message>
<source>Column "%1" cannot have two roles.</source>
<translation>У столбца «%1» не может быть двух ролей.</translation>
</message>
<message>
<source>Column "%1" has %2 rows, and the table has %3.</source>
<translation>Строк в столбце «%1»: %2, а в таблице: %3.</translation>
</message>
<message>
<source>Column "%1" has values with outer spaces, which are read without them: %2.</source>
<translation>В столбце «%1» есть значения с пробелами по краям, они прочитаны без пробелов: %2.</translation>
</message>
<message>
<source>Column "%1" holds dates. Cells that are no date are read as missing: %2.</source>
<translation>Столбец «%1» содержит даты. Ячейки без даты прочитаны как пропуски: %2.</translation>
</message>
<message>
<source>Column "%1" holds numbers. Cells that are no number are read as missing: %2.</source>
<translation>Столбец «%1» содержит числа. Нечисловые ячейки прочитаны как пропуски: %2.</translation>
</message>
<message>
<source>Column "%1" is ambiguous: "%2" is read as %3. If that is wrong, give the date format (--date-format).</source>
<translation>Столбец «%1» неоднозначен: «%2» прочитано как %3. Если это неверно, укажите формат даты (--date-format).</translation>
</message>
<message>
<source>Column "%1" is ambiguous: "%2" is read as %3. If that is wrong, give the decimal mark (--decimal).</source>
<translation>Столбец «%1» неоднозначен: «%2» прочитано как %3. Если это неверно, укажите десятичный знак (--decimal).</translation>
</message>
<message>
<source>Column "%1" is read as categories: it mixes numbers with text such as "%2" (%3 cells). If that text means missing, say so (--missing).</source>
<translation>Столбец «%1» прочитан как категории: в нём числа смешаны с текстом вроде «%2» (ячеек: %3). Если этот текст означает пропуск, укажите это (--missing).</translation>
</message>
<message>
<source>Column "%1" mixes decimal points and commas. Give the decimal mark (--decimal).</source>
<translation>В столбце «%1» смешаны десятичные точки и запятые. Укажите десятичный знак (--decimal).</translation>
</message>
<message>
<source>Column "%1" mixes units, as in "%2" and "%3". Currencies are not converted, and a percentage is divided by 100.</source>
<translation>В столбце «%1» смешаны единицы, например «%2» и «%3». Валюты не пересчитываются, а проценты делятся на 100.</translation>
</message>
<message>
<source>Column "%1" must hold categories, but row %2 has %3.</source>
<translation>В столбце «%1» должны быть категории, но в строке %2 стоит %3.</translation>
</message>
<message>
<source>Column "%1" must hold dates, but row %2 has "%3".</source>
<translation>В столбце «%1» должны быть даты, но в строке %2 стоит «%3».</translation>
</message>
<message>
<source>Column "%1" must hold numbers, but row %2 has "%3".</source>
<translation>В столбце «%1» должны быть числа, но в строке %2 стоит «%3».</translation>
</message>
<message>
<source>Columns</source>
<translation>Столбцы</translation>
</message>
<message>
<source>Columns and samples</source>
<translation>Столбцы и выборки</translation>
</message>
<message>
<source>Columns set aside</source>
<translation>Отложенные столбцы</translation>
</message>
<message>
<source>Columns that are no predictors.</source>
<translation>Столбцы, не являющиеся предикторами.</translation>
</message>
<message>
<source>Columns that repeat an earlier name were renamed: %1.</source>
<translation>Столбцы с повторяющимися именами переименованы: %1.</translation>
</message>
<message>
<source>Columns to keep</source>
<translation>Оставить столбцы</translation>
</message>
<message>
<source>Columns to read as categories.</source>
<translation>Столбцы, которые читать как категории.</translation>
</message>
<message>
<source>Columns to read as dates.</source>
<translation>Столбцы, которые читать как даты.</translation>
</message>
<message>
<source>Columns to read as numbers.</source>
<translation>Столбцы, которые читать как числа.</translation>
</message>
<message>
<source>Columns to use although they look like identifiers or dates.</source>
<translation>Столбцы, которые нужно использовать, хотя они похожи на идентификаторы или даты.</translation>
</message>
<message>
<source>Combined PD</source>
<translation>Совместная PD</translation>
</message>
<message>
<source>Combined decision</source>
<translation>Совместное решение</translation>
</message>
<message>
<source>Communality</source>
<translation>Общность</translation>
</message>
<message>
<source>Compare</source>
<translation>Сравнение</translation>
</message>
<message>
<source>Compare all six models</source>
<translation>Сравнить все шесть моделей</translation>
</message>
<message>
<source>Compare with an earlier project…</source>
<translation>Сравнить с прежним проектом…</translation>
</message>
<message>
<source>Compares bureau scores, and joins one with the own PD in sequence, by matrix and by logit.</source>
<translation>Сравнивает баллы бюро и объединяет один из них со своей PD: последовательно, по матрице и по логиту.</translation>
</message>
<message>
<source>Comparing models</source>
<translation>Сравнение моделей</translation>
</message>
<message>
<source>Comparisons cannot be chained. Join them with "and".</source>
<translation>Сравнения нельзя писать цепочкой. Соедините их через «and».</translation>
</message>
<message>
<source>Component</source>
<translation>Компонента</translation>
</message>
<message>
<source>Compute a project again from its data, and confirm every saved figure.</source>
<translation>Пересчитать проект по его данным и подтвердить каждый сохранённый показатель.</translation>
</message>
<message>
<source>Concentration</source>
<translation>Концентрация</translation>
</message>
<message>
<source>Confidence</source>
<translation>Уровень доверия</translation>
</message>
<message>
<source>Confusion matrix</source>
<translation>Матрица ошибок</translation>
</message>
<message>
<source>Connect…</source>
<translation>Подключиться…</translation>
</message>
<message>
<source>Conservatism</source>
<translation>Консерватизм</translation>
</message>
<message>
<source>Constant: every row has the same value</source>
<translation>Константа: во всех строках одно значение</translation>
</message>
<message>
<source>Constraints of its own</source>
<translation>Собственные ограничения</translation>
</message>
<message>
<source>Contents</source>
<translation>Содержание</translation>
</message>
<message>
<source>Continuous, for a year.</source>
<translation>Годовая, с непрерывным начислением.</translation>
</message>
<message>
<source>Contract rate</source>
<translation>Ставка по договору</translation>
</message>
<message>
<source>Contributions by segment</source>
<translation>Вклады сегментов</translation>
</message>
<message>
<source>Copy</source>
<translation>Копировать</translation>
</message>
<message>
<source>Copy %1</source>
<translation>Копировать %1</translation>
</message>
<message>
<source>Copy chart</source>
<translation>Копировать график</translation>
</message>
<message>
<source>Copy the model</source>
<translation>Копировать модель</translation>
</message>
<message>
<source>Copy the model and change its settings to have a challenger.</source>
<translation>Чтобы получить претендента, скопируйте модель и измените её настройки.</translation>
</message>
<message>
<source>Corporate</source>
<translation>Корпоративные</translation>
</message>
<message>
<source>Correlated p</source>
<translation>p с корреляцией</translation>
</message>
<message>
<source>Correlation</source>
<translation>Корреляция</translation>
</message>
<message>
<source>Correlation of the candidates</source>
<translation>Корреляция кандидатов</translation>
</message>
<message>
<source>Correlation of the candidates' WoE</source>
<translation>Корреляция WoE кандидатов</translation>
</message>
<message>
<source>Correlation of the terms</source>
<translation>Корреляция членов модели</translation>
</message>
<message>
<source>Correlation over</source>
<translation>Корреляция выше</translation>
</message>
<message>
<source>Correlations, VIFs and tests for every pair of columns.</source>
<translation>Корреляции, VIF и тесты для каждой пары столбцов.</translation>
</message>
<message>
<source>Counts have no rows of loans, so other periods, segments, rates, earlier grades and challengers were left out.</source>
<translation>В агрегатах нет строк по кредитам, поэтому другие периоды, сегменты, ставки, прежние разряды и претенденты не учтены.</translation>
</message>
<message>
<source>Counts loans and defaults by period, bin and score in the warehouse. The Validation page reads its result.</source>
<translation>Считает в хранилище кредиты и дефолты по периодам, бинам и баллам. Его результат читает страница «Валидация».</translation>
</message>
<message>
<source>Coverage</source>
<translation>Покрытие</translation>
</message>
<message>
<source>Cox–Snell R²</source>
<translation>R² Кокса–Снелла</translation>
</message>
<message>
<source>Cox–Snell's R² over the most that it could be.</source>
<translation>R² Кокса–Снелла, делённый на свой максимум.</translation>
</message>
<message>
<source>Cramér's V</source>
<translation>V Крамера</translation>
</message>
<message>
<source>CreditRisk+ rounds each loss up to whole units. By default it is chosen to suit the book.</source>
<translation>CreditRisk+ округляет каждую потерю вверх до целых единиц. По умолчанию единица подбирается под портфель.</translation>
</message>
<message>
<source>CreditRisk+, FFT</source>
<translation>CreditRisk+, БПФ</translation>
</message>
<message>
<source>CreditRisk+, Panjer</source>
<translation>CreditRisk+, Панджер</translation>
</message>
<message>
<source>Cross of two binned variables</source>
<translation>Пересечение бинов двух переменных</translation>
</message>
<message>
<source>Cross-selling must earn</source>
<translation>Нужный доход кросс-продаж</translation>
</message>
<message>
<source>Cross-validate the whole recipe on the training sample, in this many folds; 0 does not.</source>
<translation>Число фолдов для кросс-валидации всей процедуры на обучающей выборке; 0 — не проводить.</translation>
</message>
<message>
<source>Cross-validating</source>
<translation>Кросс-валидация</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Кросс-валидация</translation>
</message>
<message>
<source>Cross-validation gives a Gini of %1 on held-out loans and %2 in training, so the recipe overfits.</source>
<translation>Кросс-валидация даёт Джини %1 на контрольных кредитах и %2 на обучении: процедура ведёт к переобучению.</translation>
</message>
<message>
<source>Cross-validation gives a Gini of %1 on held-out loans, near the %2 in training.</source>
<translation>Кросс-валидация даёт Джини %1 на контрольных кредитах, что близко к %2 на обучении.</translation>
</message>
<message>
<source>Crossed with</source>
<translation>Пересечь с</translation>
</message>
<message>
<source>Cumulative share</source>
<translation>Накопленная доля</translation>
</message>
<message>
<source>Curves</source>
<translation>Кривые</translation>
</message>
<message>
<source>Cut-off</source>
<translation>Порог</translation>
</message>
<message>
<source>Cut-off %1</source>
<translation>Порог %1</translation>
</message>
<message>
<source>Cut-off and gains</source>
<translation>Порог и накопление</translation>
</message>
<message>
<source>Cut-off: %1</source>
<translation>Порог: %1</translation>
</message>
<message>
<source>Cuts</source>
<translation>Границы</translation>
</message>
<message>
<source>Cuts by hand, in any order. A value equal to a cut goes in the bin above it.</source>
<translation>Границы вручную, в любом порядке. Значение, равное границе, попадает в верхний бин.</translation>
</message>
<message>
<source>Damaged files</source>
<translation>Повреждённые файлы</translation>
</message>
<message>
<source>Data</source>
<translation>Данные</translation>
</message>
<message>
<source>Data (%1)</source>
<translation>Данные (%1)</translation>
</message>
<message>
<source>Data and samples</source>
<translation>Данные и выборки</translation>
</message>
<message>
<source>Data file</source>
<translation>Файл данных</translation>
</message>
<message>
<source>Date</source>
<translation>Дата</translation>
</message>
<message>
<source>Date order</source>
<translation>Формат даты</translation>
</message>
<message>
<source>Dates</source>
<translation>Даты</translation>
</message>
<message>
<source>Days past due</source>
<translation>Дни просрочки</translation>
</message>
<message>
<source>DeLong's test of two AUCs on the same loans. It is negative if the challenger ranks better.</source>
<translation>Тест Делонга для двух AUC на одних и тех же кредитах. Отрицателен, если претендент ранжирует лучше.</translation>
</message>
<message>
<source>Debt</source>
<translation>Долг</translation>
</message>
<message>
<source>Decided by hand.</source>
<translation>Решено вручную.</translation>
</message>
<message>
<source>Decimal comma</source>
<translation>Десятичная запятая</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Десятичный знак</translation>
</message>
<message>
<source>Decimal point</source>
<translation>Десятичная точка</translation>
</message>
<message>
<source>Decimals</source>
<translation>Дробных знаков</translation>
</message>
<message>
<source>Decision</source>
<translation>Решение</translation>
</message>
<message>
<source>Decisions</source>
<translation>Решения</translation>
</message>
<message>
<source>Decisions and prices</source>
<translation>Решения и цены</translation>
</message>
<message>
<source>Default</source>
<translation>Дефолт</translation>
</message>
<message>
<source>Default is over 90.</source>
<translation>Дефолт — свыше 90.</translation>
</message>
<message>
<source>Default point</source>
<translation>Точка дефолта</translation>
</message>
<message>
<source>Default rate</source>
<translation>Уровень дефолтов</translation>
</message>
<message>
<source>Default rate over the next twelve months</source>
<translation>Уровень дефолтов за следующие двенадцать месяцев</translation>
</message>
<message>
<source>Default rates</source>
<translation>Уровни дефолтов</translation>
</message>
<message>
<source>Defaulted</source>
<translation>Дефолт</translation>
</message>
<message>
<source>Defaults</source>
<translation>Дефолты</translation>
</message>
<message>
<source>Defaults among the loans that were open at the start.</source>
<translation>Дефолты среди кредитов, открытых на начало.</translation>
</message>
<message>
<source>Definition</source>
<translation>Определение</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Степени свободы</translation>
</message>
<message>
<source>Degrees of freedom.</source>
<translation>Степени свободы.</translation>
</message>
<message>
<source>Delete the cut</source>
<translation>Удалить границу</translation>
</message>
<message>
<source>Density</source>
<translation>Плотность</translation>
</message>
<message>
<source>Density, against each curve's peak</source>
<translation>Плотность относительно пика каждой кривой</translation>
</message>
<message>
<source>Derived variables</source>
<translation>Производные переменные</translation>
</message>
<message>
<source>Derived variables are computed from them as they are.</source>
<translation>Производные переменные вычисляются по ним как есть.</translation>
</message>
<message>
<source>Descending</source>
<translation>Убывание</translation>
</message>
<message>
<source>Describe today's policy in one way only: --present, --present-score or --present-acceptance.</source>
<translation>Задайте текущую политику только одним способом: --present, --present-score или --present-acceptance.</translation>
</message>
<message>
<source>Detail</source>
<translation>Подробности</translation>
</message>
<message>
<source>Detect</source>
<translation>Определить</translation>
</message>
<message>
<source>Detect all types again</source>
<translation>Определить все типы заново</translation>
</message>
<message>
<source>Detected: %1</source>
<translation>%1 (авто)</translation>
</message>
<message>
<source>Development and validation report</source>
<translation>Отчёт о разработке и валидации</translation>
</message>
<message>
<source>Dialect</source>
<translation>Диалект</translation>
</message>
<message>
<source>Discard</source>
<translation>Удалить</translation>
</message>
<message>
<source>Discard them</source>
<translation>Не сохранять</translation>
</message>
<message>
<source>Discrimination</source>
<translation>Дискриминация</translation>
</message>
<message>
<source>Discrimination by period</source>
<translation>Дискриминация по периодам</translation>
</message>
<message>
<source>Discrimination by segment</source>
<translation>Дискриминация по сегментам</translation>
</message>
<message>
<source>Discrimination needs loans with outcomes, both good and bad.</source>
<translation>Для оценки дискриминации нужны кредиты с исходами, и хорошие, и плохие.</translation>
</message>
<message>
<source>Discrimination of %1</source>
<translation>Дискриминация: %1</translation>
</message>
<message>
<source>Discrimination. Gini is 2 × AUC − 1, with ties counting half. Intervals are at 95%, by DeLong's method or by the bias-corrected and accelerated bootstrap. KS is the widest gap between the score distributions of goods and bads.</source>
<translation>Дискриминация. Джини равен 2 × AUC − 1, равные баллы считаются за половину. Интервалы 95%-е, по методу Делонга или по бутстрепу с поправкой на смещение и ускорением (BCa). KS — наибольший разрыв между распределениями баллов хороших и плохих.</translation>
</message>
<message>
<source>Dismiss</source>
<translation>Скрыть</translation>
</message>
<message>
<source>Distance to default</source>
<translation>Расстояние до дефолта</translation>
</message>
<message>
<source>Distinct</source>
<translation>Уникальных</translation>
</message>
<message>
<source>Distribution</source>
<translation>Распределение</translation>
</message>
<message>
<source>Distribution of %1</source>
<translation>Распределение: %1</translation>
</message>
<message>
<source>Distributions of goods and bads: %1</source>
<translation>Распределения хороших и плохих: %1</translation>
</message>
<message>
<source>Documentation</source>
<translation>Документация</translation>
</message>
<message>
<source>Does not meet: %1</source>
<translation>Не выполнено: %1</translation>
</message>
<message>
<source>Double-click a variable to edit its bins.</source>
<translation>Дважды щёлкните переменную, чтобы изменить её бины.</translation>
</message>
<message>
<source>Drag a boundary to move it, and double-click to add one. The arrow keys nudge the selected one.</source>
<translation>Перетащите границу, чтобы сдвинуть её; двойной щелчок добавляет новую. Стрелки сдвигают выбранную.</translation>
</message>
<message>
<source>Drag a boundary. It snaps to the curve's steps, unless you hold Shift.</source>
<translation>Перетащите границу. Она прилипает к ступеням кривой, если не удерживать Shift.</translation>
</message>
<message>
<source>Drag a cut to move it, and double-click to split. The arrow keys nudge the selected cut.</source>
<translation>Перетащите границу, чтобы сдвинуть её; двойной щелчок делит бин. Стрелки сдвигают выбранную границу.</translation>
</message>
<message>
<source>Drag levels onto a bin, or press its number. N makes a new group.</source>
<translation>Перетащите категории на бин или нажмите его номер. N создаёт новую группу.</translation>
</message>
<message>
<source>Drag the cut-off, or move it with the arrow keys.</source>
<translation>Перетащите порог или сдвиньте его стрелками.</translation>
</message>
<message>
<source>Draw</source>
<translation>Итерация</translation>
</message>
<message>
<source>Draw from the posterior, by Albert and Chib's sampler.</source>
<translation>Сэмплировать апостериорное распределение методом Альберта и Чиба.</translation>
</message>
<message>
<source>Draws</source>
<translation>Итерации</translation>
</message>
<message>
<source>Drift</source>
<translation>Дрейф</translation>
</message>
<message>
<source>Drop a data file or a project here</source>
<translation>Перетащите сюда файл данных или проект</translation>
</message>
<message>
<source>Drop to give them bins of their own</source>
<translation>Отпустите, чтобы выделить в отдельные бины</translation>
</message>
<message>
<source>Drop to join bin %1</source>
<translation>Отпустите, чтобы добавить в бин %1</translation>
</message>
<message>
<source>Due within a year.</source>
<translation>К погашению в течение года.</translation>
</message>
<message>
<source>Dummies</source>
<translation>Дамми</translation>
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
<translation>Каждый способ принимает риск до %1. Матрица и логит оценивают его по ячейке, а не по кредиту.</translation>
</message>
<message>
<source>Each borrower's first grade.</source>
<translation>Начальный разряд каждого заёмщика.</translation>
</message>
<message>
<source>Each column's type, missing values, spread and outliers.</source>
<translation>Тип, пропуски, разброс и выбросы каждого столбца.</translation>
</message>
<message>
<source>Each cut-off</source>
<translation>Все пороги</translation>
</message>
<message>
<source>Each fold is scored by a model that was binned, selected and fitted without it.</source>
<translation>Каждый фолд оценивается моделью, для которой биннинг, отбор и обучение выполнены без него.</translation>
</message>
<message>
<source>Each gets its hit rate, Gini and KS.</source>
<translation>Для каждого считаются доля найденных, Джини и KS.</translation>
</message>
<message>
<source>Each good counts as %1 loans, to bring the bad rate from %2 to %3.</source>
<translation>Каждый хороший кредит учитывается с весом %1, чтобы привести долю плохих с %2 к %3.</translation>
</message>
<message>
<source>Each loan</source>
<translation>По кредитам</translation>
</message>
<message>
<source>Each loan's PD</source>
<translation>PD каждого кредита</translation>
</message>
<message>
<source>Each loan's PD, or one for all.</source>
<translation>PD каждого кредита или одна на все.</translation>
</message>
<message>
<source>Each loan's chance of each class, by an ordered logit, probit or Student-t model.</source>
<translation>Вероятность каждого класса для каждого кредита по порядковой модели: логит, пробит или t Стьюдента.</translation>
</message>
<message>
<source>Each loan's class</source>
<translation>Класс каждого кредита</translation>
</message>
<message>
<source>Each loan's grade a year before, for the migration matrix.</source>
<translation>Разряд каждого кредита годом ранее, для матрицы миграции.</translation>
</message>
<message>
<source>Each loan's grade. Without it, ten groups of equal size are tested.</source>
<translation>Разряд каждого кредита. Без него проверяются десять равных групп.</translation>
</message>
<message>
<source>Each loan's mean loss less its collateral, and not below 0.</source>
<translation>Средние потери по каждому кредиту за вычетом залога, но не ниже 0.</translation>
</message>
<message>
<source>Each loan's performing days, for censored rates in the frequency method.</source>
<translation>Дни без дефолта по каждому кредиту, для цензурированных уровней в частотном методе.</translation>
</message>
<message>
<source>Each loan's rate, for the profit-aware AUC.</source>
<translation>Ставка каждого кредита, для AUC с учётом прибыли.</translation>
</message>
<message>
<source>Each method's rows sum to its total.</source>
<translation>Строки каждого метода в сумме дают его итог.</translation>
</message>
<message>
<source>Each model needs a name of its own.</source>
<translation>У каждой модели должно быть своё имя.</translation>
</message>
<message>
<source>Each pair uses the rows where both have a value. Partial correlations and VIFs leave out the rows that lack any number: %1.</source>
<translation>Для каждой пары берутся строки с обоими значениями. Для частных корреляций и VIF исключены строки с пропуском любого числа: %1.</translation>
</message>
<message>
<source>Each row's capital is for that row alone, so the rows sum to more than the whole.</source>
<translation>Капитал каждой строки рассчитан для неё отдельно, поэтому сумма строк больше итога.</translation>
</message>
<message>
<source>Each row's year, or a date.</source>
<translation>Год каждой строки или дата.</translation>
</message>
<message>
<source>Each value is a bin, unless a number has over twenty. It is then cut into fifths.</source>
<translation>Каждое значение — отдельный бин. Числовая переменная с более чем двадцатью значениями делится на квинтили.</translation>
</message>
<message>
<source>Earlier grade</source>
<translation>Прежний разряд</translation>
</message>
<message>
<source>Economic capital</source>
<translation>Экономический капитал</translation>
</message>
<message>
<source>Edit</source>
<translation>Правка</translation>
</message>
<message>
<source>Edit a copy</source>
<translation>Править копию</translation>
</message>
<message>
<source>Edit the notes</source>
<translation>Изменить заметки</translation>
</message>
<message>
<source>Edited</source>
<translation>Изменённые</translation>
</message>
<message>
<source>Effective draws</source>
<translation>Эффективный объём</translation>
</message>
<message>
<source>Efficiency</source>
<translation>Эффективность</translation>
</message>
<message>
<source>Eigenvalue</source>
<translation>Собств. значение</translation>
</message>
<message>
<source>Empty: it has no values</source>
<translation>Пустой: нет значений</translation>
</message>
<message>
<source>Encoding</source>
<translation>Кодировка</translation>
</message>
<message>
<source>End</source>
<translation>В конце</translation>
</message>
<message>
<source>Enter as:</source>
<translation>Включать как:</translation>
</message>
<message>
<source>Enter at p under</source>
<translation>Вход при p ниже</translation>
</message>
<message>
<source>Enters as</source>
<translation>Входит как</translation>
</message>
<message>
<source>Entry test</source>
<translation>Критерий включения</translation>
</message>
<message>
<source>Equal scores stay together, which leaves too few places for %1 grades. Grades made: %2.</source>
<translation>Равные баллы остаются вместе, поэтому для заданного числа разрядов (%1) не хватает мест. Создано разрядов: %2.</translation>
</message>
<message>
<source>Equal shares</source>
<translation>Равные доли</translation>
</message>
<message>
<source>Estimate</source>
<translation>Оценка</translation>
</message>
<message>
<source>Estimate again</source>
<translation>Переоценить</translation>
</message>
<message>
<source>Estimate again on %1</source>
<translation>Переоценить на %1</translation>
</message>
<message>
<source>Estimating from the same data now gives another scorecard than the saved one, which is shown.</source>
<translation>Оценка на тех же данных теперь даёт другую скоркарту. Показана сохранённая.</translation>
</message>
<message>
<source>Estimating from the same data now gives another scorecard than the saved one. Refit the project first.</source>
<translation>Оценка на тех же данных теперь даёт скоркарту, отличную от сохранённой. Сначала переоцените проект.</translation>
</message>
<message>
<source>Every loan has an exposure of 1 (--exposure), so the sums are in loans, not in money.</source>
<translation>Задолженность каждого кредита равна 1 (--exposure), поэтому суммы выражены в кредитах, а не в деньгах.</translation>
</message>
<message>
<source>Every name in the C header begins with this.</source>
<translation>С него начинается каждое имя в заголовочном файле C.</translation>
</message>
<message>
<source>Every row is a default. The history needs the months in which loans perform, too.</source>
<translation>Каждая строка — дефолт. В истории нужны и месяцы, когда кредиты обслуживаются.</translation>
</message>
<message>
<source>Every saved figure was computed again, and is the same.</source>
<translation>Все сохранённые показатели пересчитаны и совпали.</translation>
</message>
<message>
<source>Exact</source>
<translation>Точный</translation>
</message>
<message>
<source>Exactly one bin must take missing values.</source>
<translation>Пропуски должен принимать ровно один бин.</translation>
</message>
<message>
<source>Examples</source>
<translation>Примеры</translation>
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
<translation>Исключённые</translation>
</message>
<message>
<source>Exit with status 3 if any finding has this light, or a worse one.</source>
<translation>Завершить с кодом 3, если у какого-либо вывода такой сигнал или хуже.</translation>
</message>
<message>
<source>Expected</source>
<translation>Ожидалось</translation>
</message>
<message>
<source>Expected if normal</source>
<translation>Ожидается при нормальности</translation>
</message>
<message>
<source>Expected loss</source>
<translation>Ожидаемые потери</translation>
</message>
<message>
<source>Expected loss and capital</source>
<translation>Ожидаемые потери и капитал</translation>
</message>
<message>
<source>Expected loss, K, risk weight and RWA under the Basel II or Basel III formulas.</source>
<translation>Ожидаемые потери, K, риск-вес и RWA по формулам Базеля II или Базеля III.</translation>
</message>
<message>
<source>Expected shares of the classes (lines), and observed ones (points)</source>
<translation>Ожидаемые (линии) и наблюдаемые (точки) доли классов</translation>
</message>
<message>
<source>Expected shortfall</source>
<translation>Потери в хвосте (ES)</translation>
</message>
<message>
<source>Export</source>
<translation>Экспорт</translation>
</message>
<message>
<source>Export the master scale</source>
<translation>Экспорт мастер-шкалы</translation>
</message>
<message>
<source>Export the master scale…</source>
<translation>Экспорт мастер-шкалы…</translation>
</message>
<message>
<source>Exposure</source>
<translation>Задолженность</translation>
</message>
<message>
<source>Exposure factor</source>
<translation>Коэфф. задолженности</translation>
</message>
<message>
<source>Factor</source>
<translation>Фактор</translation>
</message>
<message>
<source>Factor %1</source>
<translation>Фактор %1</translation>
</message>
<message>
<source>Factor loading</source>
<translation>Нагрузка</translation>
</message>
<message>
<source>Factors</source>
<translation>Факторы</translation>
</message>
<message>
<source>Factors: %1</source>
<translation>Факторов: %1</translation>
</message>
<message>
<source>Fair value</source>
<translation>Справедливая стоимость</translation>
</message>
<message>
<source>Figure by period</source>
<translation>Показатель по периодам</translation>
</message>
<message>
<source>Figures</source>
<translation>Показатели</translation>
</message>
<message>
<source>File</source>
<translation>Файл</translation>
</message>
<message>
<source>Files</source>
<translation>Файлы</translation>
</message>
<message>
<source>Filter</source>
<translation>Фильтр</translation>
</message>
<message>
<source>Filters and samples</source>
<translation>Фильтры и выборки</translation>
</message>
<message>
<source>Final PD</source>
<translation>Итоговая PD</translation>
</message>
<message>
<source>Finding</source>
<translation>Вывод</translation>
</message>
<message>
<source>Findings</source>
<translation>Выводы</translation>
</message>
<message>
<source>Firms</source>
<translation>Компании</translation>
</message>
<message>
<source>Fit on the training sample</source>
<translation>Подгонка на обучающей выборке</translation>
</message>
<message>
<source>Fitted</source>
<translation>Расчёт</translation>
</message>
<message>
<source>Fitted PD</source>
<translation>Расчётная PD</translation>
</message>
<message>
<source>Fix the grades as a master scale</source>
<translation>Зафиксировать разряды как мастер-шкалу</translation>
</message>
<message>
<source>Fix the present grades</source>
<translation>Зафиксировать разряды</translation>
</message>
<message>
<source>Fixed bins, treatments and crosses were made with the held-out loans in view, so cross-validation may flatter the model.</source>
<translation>Зафиксированные бины, преобразования и пересечения созданы с учётом контрольных кредитов, поэтому кросс-валидация может завышать качество модели.</translation>
</message>
<message>
<source>Fixed segment</source>
<translation>Постоянный сегмент</translation>
</message>
<message>
<source>Fixed segments</source>
<translation>Постоянные сегменты</translation>
</message>
<message>
<source>Fold</source>
<translation>Фолд</translation>
</message>
<message>
<source>Folds</source>
<translation>Фолды</translation>
</message>
<message>
<source>Following the loans</source>
<translation>Прослеживание кредитов</translation>
</message>
<message>
<source>Follows borrowers from one period to the next.</source>
<translation>Позволяет проследить заёмщиков от периода к периоду.</translation>
</message>
<message>
<source>For ASRF and Monte Carlo, through one normal factor.</source>
<translation>Для ASRF и Монте-Карло, через один нормальный фактор.</translation>
</message>
<message>
<source>For CreditRisk+: the deviation of a gamma factor of mean 1.</source>
<translation>Для CreditRisk+: стандартное отклонение гамма-фактора со средним 1.</translation>
</message>
<message>
<source>For Monte Carlo.</source>
<translation>Для Монте-Карло.</translation>
</message>
<message>
<source>For a database: the name of a table, or a SELECT.</source>
<translation>Для базы данных: имя таблицы или SELECT.</translation>
</message>
<message>
<source>For a year, as a share of the balance.</source>
<translation>За год, как доля остатка.</translation>
</message>
<message>
<source>For a year, such as 0.25.</source>
<translation>Годовая, например 0.25.</translation>
</message>
<message>
<source>For corporates, in millions of euros a year. Below 50 they lower the correlation.</source>
<translation>Для корпоративных, в млн евро в год. Выручка ниже 50 снижает корреляцию.</translation>
</message>
<message>
<source>For corporates. It is held within 1 and 5.</source>
<translation>Для корпоративных. Ограничивается пределами от 1 до 5.</translation>
</message>
<message>
<source>For loans of one year, on which a default loses everything. Margins are means by amount.</source>
<translation>Для кредитов на один год, по которым при дефолте теряется всё. Маржа усреднена по суммам.</translation>
</message>
<message>
<source>For the bootstrap interval of the Gini; 0 leaves it out.</source>
<translation>Для бутстреп-интервала Джини; 0 — не считать.</translation>
</message>
<message>
<source>For the correlated binomial test.</source>
<translation>Для биномиального теста с корреляцией.</translation>
</message>
<message>
<source>For the options of one: scorewright run NAME --help</source>
<translation>Параметры отдельного анализа: scorewright run NAME --help</translation>
</message>
<message>
<source>Force in</source>
<translation>Обязательно включить</translation>
</message>
<message>
<source>Force out</source>
<translation>Запретить</translation>
</message>
<message>
<source>Forced in</source>
<translation>Обязательные</translation>
</message>
<message>
<source>Formats</source>
<translation>Форматы</translation>
</message>
<message>
<source>Formula</source>
<translation>Формула</translation>
</message>
<message>
<source>Forward</source>
<translation>Прямой</translation>
</message>
<message>
<source>Found</source>
<translation>Получено</translation>
</message>
<message>
<source>Free</source>
<translation>Любая</translation>
</message>
<message>
<source>Frequency</source>
<translation>Частотный</translation>
</message>
<message>
<source>From</source>
<translation>От</translation>
</message>
<message>
<source>From %1, version %2, to %3, version %4</source>
<translation>От %1 версии %2 к %3 версии %4</translation>
</message>
<message>
<source>From a file of loans to a scorecard and its master scale.</source>
<translation>От файла с кредитами до скоркарты и её мастер-шкалы.</translation>
</message>
<message>
<source>From monthly windows</source>
<translation>По месячным окнам</translation>
</message>
<message>
<source>From row %1 to row %2 a loan gets one month older, but the calendar does not move by one month.</source>
<translation>Между строками %1 и %2 кредит стал на месяц старше, но календарь не сдвинулся на один месяц.</translation>
</message>
<message>
<source>From the table to the samples</source>
<translation>От таблицы к выборкам</translation>
</message>
<message>
<source>Funding</source>
<translation>Фондирование</translation>
</message>
<message>
<source>Funding, operating cost, risk margin and profit margin, for a year.</source>
<translation>Фондирование, операционные расходы, риск-маржа и маржа прибыли за год.</translation>
</message>
<message>
<source>Gain on a good</source>
<translation>Доход с хорошего</translation>
</message>
<message>
<source>Gains</source>
<translation>Накопление</translation>
</message>
<message>
<source>Gains, worst first</source>
<translation>Таблица накопления, от худших</translation>
</message>
<message>
<source>Gap to the tendency</source>
<translation>Отклонение от тенденции</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Гауссов</translation>
</message>
<message>
<source>Geometric</source>
<translation>Геометрический</translation>
</message>
<message>
<source>German consumer loans</source>
<translation>Потребкредиты Германии</translation>
</message>
<message>
<source>Gini</source>
<translation>Джини</translation>
</message>
<message>
<source>Gini by segment</source>
<translation>Джини по сегментам</translation>
</message>
<message>
<source>Gini fall, amber</source>
<translation>Спад Джини, жёлтый</translation>
</message>
<message>
<source>Gini fall, red</source>
<translation>Спад Джини, красный</translation>
</message>
<message>
<source>Gini gain</source>
<translation>Прирост Джини</translation>
</message>
<message>
<source>Gini lost by grading</source>
<translation>Потеря Джини на разрядах</translation>
</message>
<message>
<source>Gini of the grades</source>
<translation>Джини разрядов</translation>
</message>
<message>
<source>Gini, AIC and BIC by step</source>
<translation>Джини, AIC и BIC по шагам</translation>
</message>
<message>
<source>Gini, held out</source>
<translation>Джини на контроле</translation>
</message>
<message>
<source>Gini, logit</source>
<translation>Джини, логит</translation>
</message>
<message>
<source>Gini, matrix</source>
<translation>Джини, матрица</translation>
</message>
<message>
<source>Gini, own</source>
<translation>Джини, своя PD</translation>
</message>
<message>
<source>Give a PD (--pd), or a loan history to estimate it from.</source>
<translation>Укажите PD (--pd) или историю кредитов для её оценки.</translation>
</message>
<message>
<source>Give a column the role "date" on the Data page to see the bins period by period.</source>
<translation>Чтобы увидеть бины по периодам, назначьте столбцу роль «дата» на странице «Данные».</translation>
</message>
<message>
<source>Give a reason for the override. A validator will ask for it.</source>
<translation>Укажите причину корректировки. Валидатор о ней спросит.</translation>
</message>
<message>
<source>Give an LGD (--lgd), or recoveries to estimate it from.</source>
<translation>Укажите LGD (--lgd) или возмещения для её оценки.</translation>
</message>
<message>
<source>Give both --present-acceptance and --present-risk.</source>
<translation>Укажите и --present-acceptance, и --present-risk.</translation>
</message>
<message>
<source>Give each bin its own term, held near its WoE and in WoE order.</source>
<translation>Дать каждому бину свой коэффициент, удерживая его вблизи WoE и в порядке WoE.</translation>
</message>
<message>
<source>Give either --%1 or the options that begin with --%2, not both.</source>
<translation>Укажите либо --%1, либо параметры, начинающиеся с --%2, но не то и другое.</translation>
</message>
<message>
<source>Give either --assets and --volatility, or --equity and --equity-volatility.</source>
<translation>Укажите либо --assets и --volatility, либо --equity и --equity-volatility.</translation>
</message>
<message>
<source>Give either --score, where higher is safer, or --pd, where higher is riskier.</source>
<translation>Укажите либо --score (чем выше, тем надёжнее), либо --pd (чем выше, тем рискованнее).</translation>
</message>
<message>
<source>Give either other loans or one of the project's samples (--on).</source>
<translation>Укажите либо другие кредиты, либо одну из выборок проекта (--on).</translation>
</message>
<message>
<source>Give only one of --grades or --grading, --boundaries, and --master-scale.</source>
<translation>Укажите что-то одно: --grades или --grading, либо --boundaries, либо --master-scale.</translation>
</message>
<message>
<source>Give up all bins that were made by hand or kept, unless they are locked.</source>
<translation>Сбросить все ручные и сохранённые бины, кроме закреплённых.</translation>
</message>
<message>
<source>Gives a price for each value of this column.</source>
<translation>Даёт цену для каждого значения этого столбца.</translation>
</message>
<message>
<source>Gives the figures for each value of this column.</source>
<translation>Даёт показатели для каждого значения этого столбца.</translation>
</message>
<message>
<source>Go from a data file to a finished project.</source>
<translation>Построить готовый проект по файлу данных.</translation>
</message>
<message>
<source>Go to the Data page</source>
<translation>На страницу «Данные»</translation>
</message>
<message>
<source>Go to the Model page</source>
<translation>На страницу «Модель»</translation>
</message>
<message>
<source>Good loans (up to %1 days past due) cannot overlap bad ones (over %2).</source>
<translation>Хорошие кредиты (просрочка до %1 дн.) не могут пересекаться с плохими (свыше %2).</translation>
</message>
<message>
<source>Good up to (days)</source>
<translation>Хороший до (дн.)</translation>
</message>
<message>
<source>Goods</source>
<translation>Хорошие</translation>
</message>
<message>
<source>Goods and bads by score. Drag the cut-off.</source>
<translation>Хорошие и плохие по баллам. Перетащите порог.</translation>
</message>
<message>
<source>Goods for each bad.</source>
<translation>Число хороших на одного плохого.</translation>
</message>
<message>
<source>Goods kept</source>
<translation>Одобрено хороших</translation>
</message>
<message>
<source>Goods refused</source>
<translation>Отклонено хороших</translation>
</message>
<message>
<source>Goods so far</source>
<translation>Накопл. хорошие</translation>
</message>
<message>
<source>Goods to one bad at the base score.</source>
<translation>Число хороших на одного плохого при базовом балле.</translation>
</message>
<message>
<source>Grade</source>
<translation>Разряд</translation>
</message>
<message>
<source>Grade "%1" needs a PD, and a lower bound below its upper one, all from 0% to 100%.</source>
<translation>Разряду «%1» нужны PD и нижняя граница меньше верхней, всё в пределах от 0% до 100%.</translation>
</message>
<message>
<source>Grade %1 alone holds %2 of the loans.</source>
<translation>В одном разряде %1 находится %2 кредитов.</translation>
</message>
<message>
<source>Grade %1 has too few scores to be split.</source>
<translation>В разряде %1 слишком мало значений балла, чтобы его разделить.</translation>
</message>
<message>
<source>Grade %1 of the master scale has no name.</source>
<translation>У разряда %1 мастер-шкалы нет имени.</translation>
</message>
<message>
<source>Grade %1: begin at %2</source>
<translation>Разряд %1: начать с %2</translation>
</message>
<message>
<source>Grade %1: split at %2</source>
<translation>Разряд %1: разделить в точке %2</translation>
</message>
<message>
<source>Grade PD</source>
<translation>PD разряда</translation>
</message>
<message>
<source>Grade plot</source>
<translation>График разрядов</translation>
</message>
<message>
<source>Grades</source>
<translation>Разряды</translation>
</message>
<message>
<source>Grades "%1" and "%2" overlap: one ends at %3, and the next begins at %4.</source>
<translation>Разряды «%1» и «%2» пересекаются: один кончается на %3, а следующий начинается с %4.</translation>
</message>
<message>
<source>Grades changed</source>
<translation>Изменено разрядов</translation>
</message>
<message>
<source>Grades on each sample</source>
<translation>Разряды по выборкам</translation>
</message>
<message>
<source>Grades on the isotonic curve</source>
<translation>Разряды на изотонической кривой</translation>
</message>
<message>
<source>Grades with no defaults, and so no hazard of their own: %1.</source>
<translation>Разряды без дефолтов, а значит, и без своей интенсивности: %1.</translation>
</message>
<message>
<source>Grades, best first</source>
<translation>Разряды, от лучшего</translation>
</message>
<message>
<source>Granting to all</source>
<translation>Выдача всем</translation>
</message>
<message>
<source>Granting to all is best even with hindsight, so there is no efficiency.</source>
<translation>Выдача всем оптимальна даже при известных исходах, поэтому эффективность не определена.</translation>
</message>
<message>
<source>Grants where that is expected to pay more than refusing, with each applicant's break-even margin.</source>
<translation>Одобряет, когда ожидаемый выигрыш от выдачи выше, чем от отказа, и даёт безубыточную маржу каждого заявителя.</translation>
</message>
<message>
<source>Greatest R-hat</source>
<translation>Макс. R-hat</translation>
</message>
<message>
<source>Greatest correlation</source>
<translation>Макс. корреляция</translation>
</message>
<message>
<source>Greatest p</source>
<translation>Макс. p</translation>
</message>
<message>
<source>Greatest profit</source>
<translation>Макс. прибыль</translation>
</message>
<message>
<source>Greatest share</source>
<translation>Макс. доля</translation>
</message>
<message>
<source>Grey cells are thin, and take the PD of a coarser one. The age of 36 includes all above it.</source>
<translation>В серых ячейках мало данных, их PD берётся из более крупной ячейки. Возраст 36 включает и все большие.</translation>
</message>
<message>
<source>Group by</source>
<translation>Группировка</translation>
</message>
<message>
<source>Groups</source>
<translation>Группы</translation>
</message>
<message>
<source>Groups at their medians</source>
<translation>Группы по медианам</translation>
</message>
<message>
<source>Groups of variables</source>
<translation>Группы переменных</translation>
</message>
<message>
<source>HTML (*.html)</source>
<translation>HTML (*.html)</translation>
</message>
<message>
<source>Half of it counts towards the default point.</source>
<translation>Его половина входит в точку дефолта.</translation>
</message>
<message>
<source>Hazard by grade</source>
<translation>Интенсивность по разрядам</translation>
</message>
<message>
<source>Hazard by grade, term and amount</source>
<translation>Интенсивность по разрядам, срокам и суммам</translation>
</message>
<message>
<source>Hazard by grade, with its interval</source>
<translation>Интенсивность по разрядам с интервалом</translation>
</message>
<message>
<source>Header row</source>
<translation>Строка заголовка</translation>
</message>
<message>
<source>Highest</source>
<translation>Максимум</translation>
</message>
<message>
<source>Highest score</source>
<translation>Макс. балл</translation>
</message>
<message>
<source>History</source>
<translation>История</translation>
</message>
<message>
<source>Hit rate</source>
<translation>Доля найденных</translation>
</message>
<message>
<source>Horizon in years</source>
<translation>Горизонт, лет</translation>
</message>
<message>
<source>Hosmer–Lemeshow df</source>
<translation>Ст. св. Хосмера–Лемешоу</translation>
</message>
<message>
<source>Hosmer–Lemeshow p</source>
<translation>p Хосмера–Лемешоу</translation>
</message>
<message>
<source>Hosmer–Lemeshow χ²</source>
<translation>χ² Хосмера–Лемешоу</translation>
</message>
<message>
<source>How capital swings with the default rate, the rating and the central tendency, and which variables move the rating.</source>
<translation>Как капитал колеблется вместе с уровнем дефолтов, рейтингом и центральной тенденцией и какие переменные двигают рейтинг.</translation>
</message>
<message>
<source>How far risk margins must be raised to cover the portfolio's loss with a given confidence.</source>
<translation>Насколько нужно повысить риск-маржу, чтобы покрыть потери портфеля с заданным уровнем доверия.</translation>
</message>
<message>
<source>How far the Brier score is from what right PDs would give, in standard errors.</source>
<translation>Отклонение оценки Брайера от той, что дали бы верные PD, в стандартных ошибках.</translation>
</message>
<message>
<source>How far these moves go, from 0 for none to 1 for the furthest possible.</source>
<translation>Дальность этих переходов: от 0 (их нет) до 1 (наибольшая возможная).</translation>
</message>
<message>
<source>How firmly refined points are held near their WoE.</source>
<translation>Насколько жёстко уточнённые баллы удерживаются вблизи WoE.</translation>
</message>
<message>
<source>How many deviations the assets are expected to stand above the default point.</source>
<translation>На сколько стандартных отклонений ожидаемые активы выше точки дефолта.</translation>
</message>
<message>
<source>How many factors to take. By default, those whose eigenvalue is over 1.</source>
<translation>Сколько факторов взять. По умолчанию — те, чьё собственное значение больше 1.</translation>
</message>
<message>
<source>How much the change in this variable has moved the mean score.</source>
<translation>Насколько изменение этой переменной сдвинуло средний балл.</translation>
</message>
<message>
<source>How often chance alone would give a statistic at least this large.</source>
<translation>Как часто одна лишь случайность дала бы статистику не меньше этой.</translation>
</message>
<message>
<source>How often the loans are drawn again.</source>
<translation>Сколько раз кредиты отбираются заново.</translation>
</message>
<message>
<source>How the variables are chosen.</source>
<translation>Как отбираются переменные.</translation>
</message>
<message>
<source>IRB capital</source>
<translation>Капитал по ПВР</translation>
</message>
<message>
<source>IV</source>
<translation>IV</translation>
</message>
<message>
<source>IV of the leading variables by period</source>
<translation>IV ведущих переменных по периодам</translation>
</message>
<message>
<source>IV over</source>
<translation>IV выше</translation>
</message>
<message>
<source>If granted</source>
<translation>При выдаче</translation>
</message>
<message>
<source>If refused</source>
<translation>При отказе</translation>
</message>
<message>
<source>If removed</source>
<translation>При исключении</translation>
</message>
<message>
<source>Import</source>
<translation>Импорт</translation>
</message>
<message>
<source>Import a master scale</source>
<translation>Импорт мастер-шкалы</translation>
</message>
<message>
<source>Import settings</source>
<translation>Настройки импорта</translation>
</message>
<message>
<source>Import…</source>
<translation>Импорт…</translation>
</message>
<message>
<source>In a history of loan-months, 1 in the month that the loan passes 90 days, and otherwise 0.</source>
<translation>В истории кредито-месяцев: 1 в месяце, когда просрочка превысила 90 дней, иначе 0.</translation>
</message>
<message>
<source>In a project</source>
<translation>В проекте</translation>
</message>
<message>
<source>In place of the estimates from a loan history.</source>
<translation>Вместо оценок по истории кредитов.</translation>
</message>
<message>
<source>In place of the estimates from recoveries.</source>
<translation>Вместо оценок по возмещениям.</translation>
</message>
<message>
<source>In place of the estimates from sales of collateral.</source>
<translation>Вместо оценок по продажам залогов.</translation>
</message>
<message>
<source>In row %1, --%2 cannot be the mean square of --%3.</source>
<translation>В строке %1 --%2 не может быть средним квадратом для --%3.</translation>
</message>
<message>
<source>In sequence</source>
<translation>Последовательно</translation>
</message>
<message>
<source>In sequence, a lower bureau score is refused. By default, the lowest bureau cut.</source>
<translation>При последовательном способе балл бюро ниже порога ведёт к отказу. По умолчанию — нижняя из границ бюро.</translation>
</message>
<message>
<source>In the latest period, %1, the scores have a PSI of %2, but so few loans cannot tell that from chance.</source>
<translation>В последнем периоде (%1) PSI баллов равен %2, но при столь малом числе кредитов это не отличить от случайности.</translation>
</message>
<message>
<source>In the latest period, %1, the scores have a PSI of %2.</source>
<translation>В последнем периоде (%1) PSI баллов равен %2.</translation>
</message>
<message>
<source>In the model</source>
<translation>В модели</translation>
</message>
<message>
<source>In the pack</source>
<translation>В пакете</translation>
</message>
<message>
<source>In thin cells</source>
<translation>В малых ячейках</translation>
</message>
<message>
<source>Include or exclude the variable	Space</source>
<translation>Включить или исключить переменную	Space</translation>
</message>
<message>
<source>Income</source>
<translation>Доход</translation>
</message>
<message>
<source>Income less loss, for each applicant.</source>
<translation>Доход за вычетом потерь, на одного заявителя.</translation>
</message>
<message>
<source>Indeterminate</source>
<translation>Неопределённые</translation>
</message>
<message>
<source>Indeterminate values</source>
<translation>Значения серой зоны</translation>
</message>
<message>
<source>Information value: how far apart goods and bads lie. Under 0.02 is useless, and over 0.3 strong.</source>
<translation>Информационная ценность: насколько различаются хорошие и плохие. Ниже 0,02 — переменная бесполезна, выше 0,3 — сильна.</translation>
</message>
<message>
<source>Initial AUC</source>
<translation>Исходный AUC</translation>
</message>
<message>
<source>Initial variation</source>
<translation>Исходная вариация</translation>
</message>
<message>
<source>Input columns to copy, such as an id.</source>
<translation>Входные столбцы для копирования, например идентификатор.</translation>
</message>
<message>
<source>Instalment</source>
<translation>Платёж</translation>
</message>
<message>
<source>Intercept</source>
<translation>Константа</translation>
</message>
<message>
<source>Interest rate</source>
<translation>Процентная ставка</translation>
</message>
<message>
<source>Interval</source>
<translation>Интервал</translation>
</message>
<message>
<source>Isotonic</source>
<translation>Изотонический</translation>
</message>
<message>
<source>Isotonic bad rate</source>
<translation>Изотонич. доля плохих</translation>
</message>
<message>
<source>Isotonic curve</source>
<translation>Изотоническая кривая</translation>
</message>
<message>
<source>It adds too little: p is %1, and entry needs under %2.</source>
<translation>Её вклад слишком мал: p равно %1, а для включения нужно ниже %2.</translation>
</message>
<message>
<source>It correlates at %1 with "%2", over the limit of %3.</source>
<translation>Её корреляция с «%2» равна %1, что выше предела %3.</translation>
</message>
<message>
<source>It did not pass the test of the search.</source>
<translation>Она не прошла тест при поиске.</translation>
</message>
<message>
<source>It ends too early: the file was cut short.</source>
<translation>Содержимое обрывается: файл неполон.</translation>
</message>
<message>
<source>It holds a number that is too large.</source>
<translation>В файле есть слишком большое число.</translation>
</message>
<message>
<source>It holds for %1 of the %2 rows.</source>
<translation>Выполняется в строках: %1 из %2.</translation>
</message>
<message>
<source>It holds for %1 of the first %2 rows.</source>
<translation>Выполняется в первых строках: %1 из %2.</translation>
</message>
<message>
<source>It holds over %1 of the loans.</source>
<translation>В нём более %1 кредитов.</translation>
</message>
<message>
<source>It holds under %1 of the loans.</source>
<translation>В нём менее %1 кредитов.</translation>
</message>
<message>
<source>It is constant, or follows exactly from the variables in the model.</source>
<translation>Она постоянна или точно выражается через переменные модели.</translation>
</message>
<message>
<source>It is in the pack twice.</source>
<translation>Файл входит в пакет дважды.</translation>
</message>
<message>
<source>It is missing.</source>
<translation>Файл отсутствует.</translation>
</message>
<message>
<source>It is nested deeper than the limit of %1 levels.</source>
<translation>Глубина вложенности превышает предел (%1).</translation>
</message>
<message>
<source>It is never saved. The database is only read.</source>
<translation>Пароль не сохраняется. База данных только читается.</translation>
</message>
<message>
<source>It is not a Scorewright project.</source>
<translation>Это не проект Scorewright.</translation>
</message>
<message>
<source>It is not clear where each number ends. Leave out marks between thousands, as in %1.</source>
<translation>Неясно, где кончается каждое число. Не разделяйте тысячи, например: %1.</translation>
</message>
<message>
<source>It is not in the manifest.</source>
<translation>Файла нет в манифесте.</translation>
</message>
<message>
<source>It is not valid JSON at line %1.</source>
<translation>Недопустимый JSON в строке %1.</translation>
</message>
<message>
<source>It is of another kind.</source>
<translation>Это файл другого вида.</translation>
</message>
<message>
<source>It lacks a good or a bad. Ask for fewer (--folds).</source>
<translation>В нём нет хороших или плохих. Задайте меньше фолдов (--folds).</translation>
</message>
<message>
<source>It sets the correlation, and the floor of the PD.</source>
<translation>Задаёт корреляцию и минимальную PD.</translation>
</message>
<message>
<source>It was changed: its SHA-256 is not the manifest's.</source>
<translation>Файл изменён: его SHA-256 не совпадает с манифестом.</translation>
</message>
<message>
<source>It was excluded by hand.</source>
<translation>Исключена вручную.</translation>
</message>
<message>
<source>It was removed before, and would only enter and leave in turn.</source>
<translation>Она уже исключалась и лишь поочерёдно входила бы и выходила.</translation>
</message>
<message>
<source>Item</source>
<translation>Объект</translation>
</message>
<message>
<source>Its IV of %1 is not over %2.</source>
<translation>Её IV, равный %1, не выше %2.</translation>
</message>
<message>
<source>Its SHA-256 is now %1.</source>
<translation>Теперь его SHA-256: %1.</translation>
</message>
<message>
<source>Its bad rate does not differ from that of grade %1 at the 5% level.</source>
<translation>Его доля плохих не отличается от доли в разряде %1 на уровне 5%.</translation>
</message>
<message>
<source>Its bad rate is below that of the better grade %1.</source>
<translation>Его доля плохих ниже, чем у лучшего разряда %1.</translation>
</message>
<message>
<source>Its coefficient has the wrong sign: safer bins would lose points.</source>
<translation>У её коэффициента неверный знак: более надёжные бины теряли бы баллы.</translation>
</message>
<message>
<source>Its correlation with the group's factor.</source>
<translation>Её корреляция с фактором группы.</translation>
</message>
<message>
<source>Its distribution has shifted: the PSI is %1.</source>
<translation>Её распределение сместилось: PSI равен %1.</translation>
</message>
<message>
<source>Its fair value. An empty cell means none.</source>
<translation>Его справедливая стоимость. Пустая ячейка — залога нет.</translation>
</message>
<message>
<source>Its grade</source>
<translation>Её разряд</translation>
</message>
<message>
<source>Its market value, from which the assets are solved.</source>
<translation>Его рыночная стоимость, по которой находятся активы.</translation>
</message>
<message>
<source>Its mean square</source>
<translation>Его средний квадрат</translation>
</message>
<message>
<source>Its periods</source>
<translation>Его периоды</translation>
</message>
<message>
<source>Jeffreys p</source>
<translation>p Джеффриса</translation>
</message>
<message>
<source>Join</source>
<translation>Объединить</translation>
</message>
<message>
<source>Judged on</source>
<translation>Проверено на</translation>
</message>
<message>
<source>K, as a share of the exposure.</source>
<translation>K как доля задолженности.</translation>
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
<translation>Точка KS</translation>
</message>
<message>
<source>KS needed at 5%</source>
<translation>Критич. KS при 5%</translation>
</message>
<message>
<source>KS peaks at %1</source>
<translation>Максимум KS: %1</translation>
</message>
<message>
<source>Keep</source>
<translation>Оставить</translation>
</message>
<message>
<source>Keep a project's decisions, and estimate again. Options change only what they name.</source>
<translation>Переоценить проект, сохранив принятые решения. Параметры меняют только то, к чему относятся.</translation>
</message>
<message>
<source>Keep in the report</source>
<translation>Включить в отчёт</translation>
</message>
<message>
<source>Keep only rows where</source>
<translation>Оставить строки, где</translation>
</message>
<message>
<source>Keep only rows where %1</source>
<translation>Оставить строки, где %1</translation>
</message>
<message>
<source>Keep only the strongest variable of each correlated group, or of each factor.</source>
<translation>Оставить только сильнейшую переменную каждой коррелированной группы или каждого фактора.</translation>
</message>
<message>
<source>Keep the analysis and its options in the project, and so in its report.</source>
<translation>Сохранить анализ и его параметры в проекте, а значит, и в отчёте.</translation>
</message>
<message>
<source>Keep the automatic bins too. Bins made by hand, or locked, are kept anyway.</source>
<translation>Сохранить и автоматические бины. Ручные и закреплённые бины сохраняются всегда.</translation>
</message>
<message>
<source>Keep the first year out of the central tendency, since it hides earlier defaults.</source>
<translation>Не учитывать первый год в центральной тенденции: в нём не видны более ранние дефолты.</translation>
</message>
<message>
<source>Keep the model's variables, in place of selecting again.</source>
<translation>Сохранить переменные модели, не повторяя отбор.</translation>
</message>
<message>
<source>Keep the strongest of each group</source>
<translation>Оставить сильнейшую в группе</translation>
</message>
<message>
<source>Keep the strongest variable of each correlated group</source>
<translation>Оставить сильнейшую переменную каждой коррелированной группы</translation>
</message>
<message>
<source>Keep the strongest variable of each factor</source>
<translation>Оставить сильнейшую переменную каждого фактора</translation>
</message>
<message>
<source>Keep them</source>
<translation>Оставить</translation>
</message>
<message>
<source>Keep this step's model, whatever the criterion says.</source>
<translation>Оставить модель этого шага независимо от критерия.</translation>
</message>
<message>
<source>Keep variables whose WoE coefficient is not negative.</source>
<translation>Оставлять переменные с неотрицательным коэффициентом при WoE.</translation>
</message>
<message>
<source>Keep weighted rows whole</source>
<translation>Не делить строки с весом</translation>
</message>
<message>
<source>Kept their grade</source>
<translation>Сохранили разряд</translation>
</message>
<message>
<source>Kind</source>
<translation>Вид</translation>
</message>
<message>
<source>Kolmogorov–Smirnov: the widest gap between the cumulative shares of bads and of goods.</source>
<translation>Колмогоров–Смирнов: наибольший разрыв между накопленными долями плохих и хороших.</translation>
</message>
<message>
<source>Kruskal–Wallis H</source>
<translation>H Краскела–Уоллиса</translation>
</message>
<message>
<source>LGD</source>
<translation>LGD</translation>
</message>
<message>
<source>LGD at default</source>
<translation>LGD на дату дефолта</translation>
</message>
<message>
<source>LGD by months in default</source>
<translation>LGD по месяцам в дефолте</translation>
</message>
<message>
<source>LGD by months in default, from the monthly payments on defaulted loans.</source>
<translation>LGD по месяцам в дефолте на основе ежемесячных платежей по дефолтным кредитам.</translation>
</message>
<message>
<source>Label</source>
<translation>Метка</translation>
</message>
<message>
<source>Last step</source>
<translation>Последний шаг</translation>
</message>
<message>
<source>Latest edits:</source>
<translation>Последние правки:</translation>
</message>
<message>
<source>Latest sample</source>
<translation>Последняя выборка</translation>
</message>
<message>
<source>Lay the axis out by value</source>
<translation>Построить ось по значениям</translation>
</message>
<message>
<source>Learnt from training</source>
<translation>Оценено при обучении</translation>
</message>
<message>
<source>Least AIC</source>
<translation>Мин. AIC</translation>
</message>
<message>
<source>Least BIC</source>
<translation>Мин. BIC</translation>
</message>
<message>
<source>Least distance</source>
<translation>Мин. расстояние</translation>
</message>
<message>
<source>Least rows</source>
<translation>Мин. строк</translation>
</message>
<message>
<source>Least share</source>
<translation>Мин. доля</translation>
</message>
<message>
<source>Leave at p over</source>
<translation>Выход при p выше</translation>
</message>
<message>
<source>Leave out the first year</source>
<translation>Без первого года</translation>
</message>
<message>
<source>Leave the password out of the address, since the address is saved with the project. On the command line, put it in SCOREWRIGHT_DB_PASSWORD.</source>
<translation>Не включайте пароль в адрес: адрес сохраняется с проектом. В командной строке задайте пароль в SCOREWRIGHT_DB_PASSWORD.</translation>
</message>
<message>
<source>Left out for length, but in the project: %1.</source>
<translation>Опущено для краткости, но есть в проекте: %1.</translation>
</message>
<message>
<source>Let the search decide</source>
<translation>Решает поиск</translation>
</message>
<message>
<source>Level</source>
<translation>Категория</translation>
</message>
<message>
<source>Levels</source>
<translation>Категории</translation>
</message>
<message>
<source>Levels with fewer rows than this are pooled.</source>
<translation>Категории с меньшим числом строк объединяются.</translation>
</message>
<message>
<source>Levels: %1</source>
<translation>Категорий: %1</translation>
</message>
<message>
<source>Lift</source>
<translation>Лифт</translation>
</message>
<message>
<source>Lift of the models</source>
<translation>Лифт моделей</translation>
</message>
<message>
<source>Light</source>
<translation>Сигнал</translation>
</message>
<message>
<source>Likelihood ratio</source>
<translation>Отношение правдоподобия</translation>
</message>
<message>
<source>Limit</source>
<translation>Предел</translation>
</message>
<message>
<source>Line 1 has an unclosed quote.</source>
<translation>В строке 1 не закрыта кавычка.</translation>
</message>
<message>
<source>Link</source>
<translation>Функция связи</translation>
</message>
<message>
<source>List what changed between two models, and who changes grade.</source>
<translation>Показать, чем различаются две модели и у кого меняется разряд.</translation>
</message>
<message>
<source>Loading</source>
<translation>Надбавка</translation>
</message>
<message>
<source>Loading by confidence</source>
<translation>Надбавка по уровням доверия</translation>
</message>
<message>
<source>Loadings after varimax</source>
<translation>Нагрузки после варимакса</translation>
</message>
<message>
<source>Loan class</source>
<translation>Класс кредита</translation>
</message>
<message>
<source>Loan history</source>
<translation>История кредитов</translation>
</message>
<message>
<source>Loan id</source>
<translation>ID кредита</translation>
</message>
<message>
<source>Loan-months</source>
<translation>Кредито-месяцы</translation>
</message>
<message>
<source>Loan-months left out because their year passes the end of the data.</source>
<translation>Кредито-месяцы, исключённые потому, что их год выходит за конец данных.</translation>
</message>
<message>
<source>Loans</source>
<translation>Кредиты</translation>
</message>
<message>
<source>Loans and bad rate</source>
<translation>Кредиты и доля плохих</translation>
</message>
<message>
<source>Loans and bads are those of the calibration: %1.</source>
<translation>Кредиты и плохие взяты из базы калибровки: %1.</translation>
</message>
<message>
<source>Loans by band of the score</source>
<translation>Кредиты по диапазонам балла</translation>
</message>
<message>
<source>Loans by grade at the start and at the end</source>
<translation>Кредиты по разрядам в начале и в конце</translation>
</message>
<message>
<source>Loans dated on or after this day form the out-of-time sample.</source>
<translation>Кредиты с датой не ранее этого дня образуют выборку out-of-time.</translation>
</message>
<message>
<source>Loans for both to score, to see which change grade.</source>
<translation>Кредиты для скоринга обеими моделями, чтобы увидеть смену разрядов.</translation>
</message>
<message>
<source>Loans in a group</source>
<translation>Кредитов в группе</translation>
</message>
<message>
<source>Loans in the sample "%1" with a value unseen in training: %2. They get a WoE of %3.</source>
<translation>Кредитов в выборке «%1» со значением, которого не было при обучении: %2. Они получают WoE %3.</translation>
</message>
<message>
<source>Loans shown</source>
<translation>Показанные кредиты</translation>
</message>
<message>
<source>Loans so far</source>
<translation>Накопл. кредиты</translation>
</message>
<message>
<source>Loans that change grade</source>
<translation>Кредиты, меняющие разряд</translation>
</message>
<message>
<source>Loans that count as neither good nor bad: %1. Their outcome is missing, indeterminate, or a label that the development data did not have.</source>
<translation>Кредитов, не отнесённых ни к хорошим, ни к плохим: %1. Их исход пропущен, не определён или имеет метку, которой не было в данных разработки.</translation>
</message>
<message>
<source>Loans that default after they were closed, and count as defaults: %1.</source>
<translation>Кредитов с дефолтом после закрытия, которые учтены как дефолты: %1.</translation>
</message>
<message>
<source>Loans that defaulted.</source>
<translation>Кредиты, вышедшие в дефолт.</translation>
</message>
<message>
<source>Loans that did not default.</source>
<translation>Кредиты без дефолта.</translation>
</message>
<message>
<source>Loans, worst first</source>
<translation>Кредиты, от худших</translation>
</message>
<message>
<source>Locate the data…</source>
<translation>Указать данные…</translation>
</message>
<message>
<source>Lock or unlock the bins</source>
<translation>Закрепить или открепить бины</translation>
</message>
<message>
<source>Lock the bins</source>
<translation>Закрепить</translation>
</message>
<message>
<source>Locked bins are kept by Rebin all, and when the project is estimated on new data.</source>
<translation>Закреплённые бины сохраняются при команде «Перестроить все» и при переоценке проекта на новых данных.</translation>
</message>
<message>
<source>Log axis</source>
<translation>Лог. ось</translation>
</message>
<message>
<source>Log-likelihood</source>
<translation>Лог-правдоподобие</translation>
</message>
<message>
<source>Log-likelihood where judged</source>
<translation>Лог-правдоподобие на проверке</translation>
</message>
<message>
<source>Log-odds by score</source>
<translation>Лог-шансы по баллу</translation>
</message>
<message>
<source>Log-odds of bad</source>
<translation>Лог-шансы плохого</translation>
</message>
<message>
<source>Logistic</source>
<translation>Логистический</translation>
</message>
<message>
<source>Logit</source>
<translation>Логит</translation>
</message>
<message>
<source>Logit or probit regression with full inference, and stepwise, forward or backward selection.</source>
<translation>Логит- или пробит-регрессия с полной статистикой и пошаговым, прямым или обратным отбором.</translation>
</message>
<message>
<source>Long debt</source>
<translation>Долгоср. долг</translation>
</message>
<message>
<source>Long run</source>
<translation>Долгосрочная</translation>
</message>
<message>
<source>Long-run rates of the fixed segments</source>
<translation>Долгосрочные уровни постоянных сегментов</translation>
</message>
<message>
<source>Loss</source>
<translation>Потери</translation>
</message>
<message>
<source>Loss distribution</source>
<translation>Распределение потерь</translation>
</message>
<message>
<source>Loss distribution, with the marks of %1</source>
<translation>Распределение потерь с отметками метода «%1»</translation>
</message>
<message>
<source>Loss on a bad</source>
<translation>Потери с плохого</translation>
</message>
<message>
<source>Loss unit</source>
<translation>Единица потерь</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Нижний предел</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Нижний квартиль</translation>
</message>
<message>
<source>Lowest</source>
<translation>Минимум</translation>
</message>
<message>
<source>Lowest score</source>
<translation>Мин. балл</translation>
</message>
<message>
<source>Main factor</source>
<translation>Главный фактор</translation>
</message>
<message>
<source>Make %1 the champion</source>
<translation>Сделать %1 чемпионом</translation>
</message>
<message>
<source>Make it the champion</source>
<translation>Сделать чемпионом</translation>
</message>
<message>
<source>Make the constraints of %1 the default</source>
<translation>Использовать ограничения %1 по умолчанию</translation>
</message>
<message>
<source>Make these constraints the default</source>
<translation>Использовать эти ограничения по умолчанию</translation>
</message>
<message>
<source>Making the test records</source>
<translation>Создание тестовых записей</translation>
</message>
<message>
<source>Mantel–Haenszel</source>
<translation>Мантель–Хензель</translation>
</message>
<message>
<source>Manual</source>
<translation>Руководство</translation>
</message>
<message>
<source>Manual changes</source>
<translation>Ручные изменения</translation>
</message>
<message>
<source>Manual decisions in force</source>
<translation>Действующие ручные решения</translation>
</message>
<message>
<source>Map onto the master scale %1</source>
<translation>Привязать к мастер-шкале %1</translation>
</message>
<message>
<source>Margin</source>
<translation>Маржа</translation>
</message>
<message>
<source>Mark</source>
<translation>Метка</translation>
</message>
<message>
<source>Master scale</source>
<translation>Мастер-шкала</translation>
</message>
<message>
<source>Master scale: change grade %1</source>
<translation>Мастер-шкала: изменить разряд %1</translation>
</message>
<message>
<source>Master scale: remove grade %1</source>
<translation>Мастер-шкала: удалить разряд %1</translation>
</message>
<message>
<source>Matrix accepts</source>
<translation>Матрица одобряет</translation>
</message>
<message>
<source>Maturity in years</source>
<translation>Срок, лет</translation>
</message>
<message>
<source>Maximum</source>
<translation>Максимум</translation>
</message>
<message>
<source>Mean</source>
<translation>Среднее</translation>
</message>
<message>
<source>Mean PD</source>
<translation>Средняя PD</translation>
</message>
<message>
<source>Mean distance</source>
<translation>Среднее расстояние</translation>
</message>
<message>
<source>Mean fitted PD</source>
<translation>Средняя расчётная PD</translation>
</message>
<message>
<source>Mean grade PD</source>
<translation>Средняя PD разрядов</translation>
</message>
<message>
<source>Mean score</source>
<translation>Средний балл</translation>
</message>
<message>
<source>Mean square of the LGD</source>
<translation>Средний квадрат LGD</translation>
</message>
<message>
<source>Median</source>
<translation>Медиана</translation>
</message>
<message>
<source>Merge</source>
<translation>Слить</translation>
</message>
<message>
<source>Merge the selected bins</source>
<translation>Объединить выбранные бины</translation>
</message>
<message>
<source>Merton model</source>
<translation>Модель Мертона</translation>
</message>
<message>
<source>Method</source>
<translation>Метод</translation>
</message>
<message>
<source>Methods</source>
<translation>Методы</translation>
</message>
<message>
<source>Migration</source>
<translation>Миграция</translation>
</message>
<message>
<source>Migration limit</source>
<translation>Предел миграции</translation>
</message>
<message>
<source>Migration matrix</source>
<translation>Матрица миграции</translation>
</message>
<message>
<source>Migration needs each loan's grade of a year before. Choose that column under "Earlier grade".</source>
<translation>Для миграции нужен разряд каждого кредита годом ранее. Выберите этот столбец в поле «Прежний разряд».</translation>
</message>
<message>
<source>Migration needs today's grades (--grade), and PDs and outcomes to put them in order (--pd).</source>
<translation>Для миграции нужны текущие разряды (--grade), а также PD и исходы, чтобы их упорядочить (--pd).</translation>
</message>
<message>
<source>Minimum</source>
<translation>Минимум</translation>
</message>
<message>
<source>Missing</source>
<translation>Пропуски</translation>
</message>
<message>
<source>Missing and special bins come on top.</source>
<translation>Не считая бинов пропусков и особых значений.</translation>
</message>
<message>
<source>Model</source>
<translation>Модель</translation>
</message>
<message>
<source>Model df</source>
<translation>Ст. св. модели</translation>
</message>
<message>
<source>Model name</source>
<translation>Имя модели</translation>
</message>
<message>
<source>Model p</source>
<translation>p модели</translation>
</message>
<message>
<source>Model pack</source>
<translation>Пакет модели</translation>
</message>
<message>
<source>Model packs (*.zip)</source>
<translation>Пакеты моделей (*.zip)</translation>
</message>
<message>
<source>Model χ²</source>
<translation>χ² модели</translation>
</message>
<message>
<source>Model. The regression is fitted by maximum likelihood. Points are linear in its predictor, a higher score is safer, and every measure of the score is taken after rounding.</source>
<translation>Модель. Регрессия оценивается методом максимального правдоподобия. Баллы линейно зависят от её предиктора, более высокий балл означает меньший риск, а все метрики балла считаются после округления.</translation>
</message>
<message>
<source>Models</source>
<translation>Модели</translation>
</message>
<message>
<source>Models compared</source>
<translation>Сравнение моделей</translation>
</message>
<message>
<source>Models compared, by maximum likelihood</source>
<translation>Сравнение моделей по максимальному правдоподобию</translation>
</message>
<message>
<source>Monitoring query</source>
<translation>Запрос мониторинга</translation>
</message>
<message>
<source>Monte Carlo</source>
<translation>Монте-Карло</translation>
</message>
<message>
<source>Monthly hazard</source>
<translation>Месячная интенсивность</translation>
</message>
<message>
<source>Monthly margin</source>
<translation>Месячная маржа</translation>
</message>
<message>
<source>Monthly windows</source>
<translation>Месячные окна</translation>
</message>
<message>
<source>Months followed</source>
<translation>Месяцев наблюдения</translation>
</message>
<message>
<source>Months in default</source>
<translation>Месяцев в дефолте</translation>
</message>
<message>
<source>Months on the books</source>
<translation>Месяцев с выдачи</translation>
</message>
<message>
<source>More</source>
<translation>Ещё</translation>
</message>
<message>
<source>More markers of a missing value, besides NA, NULL and the like.</source>
<translation>Дополнительные обозначения пропуска, помимо NA, NULL и подобных.</translation>
</message>
<message>
<source>More, if prudent</source>
<translation>Консервативная добавка</translation>
</message>
<message>
<source>Mortgage</source>
<translation>Ипотека</translation>
</message>
<message>
<source>Most bins</source>
<translation>Макс. бинов</translation>
</message>
<message>
<source>Most variables</source>
<translation>Макс. переменных</translation>
</message>
<message>
<source>Move the levels to a new group</source>
<translation>Перенести категории в новую группу</translation>
</message>
<message>
<source>Move the levels to the selected bin</source>
<translation>Перенести категории в выбранный бин</translation>
</message>
<message>
<source>Move to bin %1</source>
<translation>Перенести в бин %1</translation>
</message>
<message>
<source>Moves between grades thin out with distance, as they should.</source>
<translation>Переходы между разрядами редеют с расстоянием, как и должно быть.</translation>
</message>
<message>
<source>Multiplier</source>
<translation>Множитель</translation>
</message>
<message>
<source>Multiplies the gain and the loss.</source>
<translation>Множитель дохода и потерь.</translation>
</message>
<message>
<source>NA and NULL are text</source>
<translation>NA и NULL — текст</translation>
</message>
<message>
<source>Nagelkerke R²</source>
<translation>R² Нагелькерке</translation>
</message>
<message>
<source>Name</source>
<translation>Имя</translation>
</message>
<message>
<source>Name a column of probabilities for each class (--probabilities), or the variables of a model (--model-columns).</source>
<translation>Укажите столбец вероятностей для каждого класса (--probabilities) или переменные модели (--model-columns).</translation>
</message>
<message>
<source>Name a command: %1.</source>
<translation>Укажите команду: %1.</translation>
</message>
<message>
<source>Name of bin %1</source>
<translation>Имя бина %1</translation>
</message>
<message>
<source>Name of grade %1</source>
<translation>Имя разряда %1</translation>
</message>
<message>
<source>Name of the model</source>
<translation>Имя модели</translation>
</message>
<message>
<source>Name the bin…</source>
<translation>Назвать бин…</translation>
</message>
<message>
<source>Names</source>
<translation>Имена</translation>
</message>
<message>
<source>Near 1 once the chains agree.</source>
<translation>Близок к 1, когда цепи сошлись.</translation>
</message>
<message>
<source>Negative payments, which count as costs that add to the debt: %1.</source>
<translation>Отрицательные платежи, которые считаются затратами и увеличивают долг: %1.</translation>
</message>
<message>
<source>Neighbouring bins must differ at this p-value; 1 allows any.</source>
<translation>Соседние бины должны различаться при этом p-значении; 1 допускает любые.</translation>
</message>
<message>
<source>Neither used nor saved yet. %1</source>
<translation>Пока не используется и не сохраняется. %1</translation>
</message>
<message>
<source>Neutralise the bin…</source>
<translation>Нейтрализовать бин…</translation>
</message>
<message>
<source>New</source>
<translation>Новая</translation>
</message>
<message>
<source>New data, in place of the project's own.</source>
<translation>Новые данные вместо данных проекта.</translation>
</message>
<message>
<source>New group</source>
<translation>Новая группа</translation>
</message>
<message>
<source>Next</source>
<translation>Далее</translation>
</message>
<message>
<source>Next variable</source>
<translation>Следующая переменная</translation>
</message>
<message>
<source>No borrower is seen in two periods in a row, so there is no migration.</source>
<translation>Ни один заёмщик не встречается в двух периодах подряд, поэтому миграции нет.</translation>
</message>
<message>
<source>No cut-off makes a profit at this gain and loss.</source>
<translation>При таких доходе и потерях ни один порог не даёт прибыли.</translation>
</message>
<message>
<source>No date</source>
<translation>Нет даты</translation>
</message>
<message>
<source>No defaults, so the hazard is taken from the PD.</source>
<translation>Дефолтов нет, поэтому интенсивность получена из PD.</translation>
</message>
<message>
<source>No defaults, so there is no hazard and no price.</source>
<translation>Дефолтов нет, поэтому нет ни интенсивности, ни цены.</translation>
</message>
<message>
<source>No grade has clearly more bads than its PD allows.</source>
<translation>Ни в одном разряде нет явного превышения числа плохих над допустимым по его PD.</translation>
</message>
<message>
<source>No level has fewer than %1 rows.</source>
<translation>Нет категорий с числом строк меньше %1.</translation>
</message>
<message>
<source>No loan has a date in "%1".</source>
<translation>Ни у одного кредита нет даты в «%1».</translation>
</message>
<message>
<source>No loan has an exposure.</source>
<translation>Ни у одного кредита нет задолженности.</translation>
</message>
<message>
<source>No loan has an uncertain loss, so there is no distribution.</source>
<translation>Нет кредитов с неопределёнными потерями, поэтому нет и распределения.</translation>
</message>
<message>
<source>No loan has an uncertain loss, so there is nothing to cover.</source>
<translation>Нет кредитов с неопределёнными потерями, поэтому покрывать нечего.</translation>
</message>
<message>
<source>No loan in the history defaults, so there is no hazard. Take a longer history, or PDs alone.</source>
<translation>В истории нет дефолтов, поэтому нет и интенсивности. Возьмите историю длиннее или только PD.</translation>
</message>
<message>
<source>No loan in the history passes 90 days, so there is nothing to estimate.</source>
<translation>В истории нет кредитов с просрочкой свыше 90 дней, поэтому оценивать нечего.</translation>
</message>
<message>
<source>No loan opens or is repaid after %1. Open loans are taken to perform from then on, which lowers the rates.</source>
<translation>После %1 нет ни выдач, ни погашений. Открытые кредиты далее считаются работающими, что занижает уровни дефолтов.</translation>
</message>
<message>
<source>No loan performs between %1 and %2.</source>
<translation>Между %1 и %2 нет работающих кредитов.</translation>
</message>
<message>
<source>No month of a performing loan has a whole year of data after it. Take a longer history.</source>
<translation>Ни после одного месяца работающего кредита нет полного года данных. Возьмите историю длиннее.</translation>
</message>
<message>
<source>No policy has that acceptance and risk where %1 of the applicants are bad.</source>
<translation>Ни одна политика не даёт такого одобрения и риска, если доля плохих среди заявителей %1.</translation>
</message>
<message>
<source>No row is dated %1 or later, so the out-of-time sample is empty.</source>
<translation>Нет строк с датой %1 или позже, поэтому выборка out-of-time пуста.</translation>
</message>
<message>
<source>No row of the data is left to use.</source>
<translation>В данных не осталось пригодных строк.</translation>
</message>
<message>
<source>No segment's Gini lies clearly below the overall one.</source>
<translation>Ни в одном сегменте Джини не оказался явно ниже общего.</translation>
</message>
<message>
<source>No shift gives a mean PD of %1, since steps with a rate of 0% or 100% do not move. Use the logistic method.</source>
<translation>Никакой сдвиг не даёт среднюю PD %1: ступени с долей 0% или 100% не сдвигаются. Используйте логистический метод.</translation>
</message>
<message>
<source>No target</source>
<translation>Нет исхода</translation>
</message>
<message>
<source>No value of the assets gives the equity of row %1. Check its units.</source>
<translation>Никакая стоимость активов не даёт собственный капитал из строки %1. Проверьте единицы измерения.</translation>
</message>
<message>
<source>No variable enters the model. The nearest is "%1": %2</source>
<translation>Ни одна переменная не входит в модель. Ближе всех «%1»: %2</translation>
</message>
<message>
<source>No variable has clearly shifted.</source>
<translation>Ни одна переменная явно не сместилась.</translation>
</message>
<message>
<source>Nobody starts in these, so they count as exits: %1. If one is a grade, list the grades (--grades).</source>
<translation>В этих состояниях никто не начинает, поэтому они считаются выбытием: %1. Если среди них есть разряд, перечислите разряды (--grades).</translation>
</message>
<message>
<source>Normality of losses</source>
<translation>Нормальность потерь</translation>
</message>
<message>
<source>Normality of the losses in groups of %1 loans</source>
<translation>Нормальность потерь в группах кредитов по %1</translation>
</message>
<message>
<source>Note</source>
<translation>Заметка</translation>
</message>
<message>
<source>Note on "%1"</source>
<translation>Заметка к «%1»</translation>
</message>
<message>
<source>Note on this variable</source>
<translation>Заметка о переменной</translation>
</message>
<message>
<source>Notes</source>
<translation>Заметки</translation>
</message>
<message>
<source>Nothing compares with missing. Write: x is missing.</source>
<translation>С missing сравнивать нельзя. Пишите: x is missing.</translation>
</message>
<message>
<source>Nothing has been changed by hand yet. Each edit will be listed here, with the figures before and after.</source>
<translation>Вручную пока ничего не менялось. Здесь появится каждая правка с показателями до и после.</translation>
</message>
<message>
<source>Nothing was changed by hand.</source>
<translation>Вручную ничего не менялось.</translation>
</message>
<message>
<source>Nudge the boundary down</source>
<translation>Сдвинуть границу вниз</translation>
</message>
<message>
<source>Nudge the boundary up</source>
<translation>Сдвинуть границу вверх</translation>
</message>
<message>
<source>Nudge the cut left	Left</source>
<translation>Сдвинуть границу влево	Left</translation>
</message>
<message>
<source>Nudge the cut right	Right</source>
<translation>Сдвинуть границу вправо	Right</translation>
</message>
<message>
<source>Numbers</source>
<translation>Числа</translation>
</message>
<message>
<source>Numbers enter as they are, and categories as dummies against their most frequent level.</source>
<translation>Числа входят как есть, а категории — как дамми относительно самой частой категории.</translation>
</message>
<message>
<source>Observed</source>
<translation>Факт</translation>
</message>
<message>
<source>Observed against expected bads in ten groups by PD.</source>
<translation>Расхождение наблюдаемого и ожидаемого числа плохих в десяти группах по PD.</translation>
</message>
<message>
<source>Observed against expected bads, summed over the grades.</source>
<translation>Расхождение наблюдаемого и ожидаемого числа плохих, суммарно по разрядам.</translation>
</message>
<message>
<source>Observed rate</source>
<translation>Фактический уровень</translation>
</message>
<message>
<source>Odds</source>
<translation>Шансы</translation>
</message>
<message>
<source>Of</source>
<translation>Из</translation>
</message>
<message>
<source>Of Student's t. By default they are estimated.</source>
<translation>Для t Стьюдента. По умолчанию оцениваются.</translation>
</message>
<message>
<source>Of Student's t. Fewer mean heavier tails.</source>
<translation>Для t Стьюдента. Чем их меньше, тем тяжелее хвосты.</translation>
</message>
<message>
<source>Of each chain, after a quarter as many that are discarded.</source>
<translation>В каждой цепи; перед ними отбрасывается ещё четверть этого числа.</translation>
</message>
<message>
<source>Of which differ</source>
<translation>Из них расходятся</translation>
</message>
<message>
<source>On WoE</source>
<translation>На WoE</translation>
</message>
<message>
<source>On accepted bads, for each applicant.</source>
<translation>По одобренным плохим, на одного заявителя.</translation>
</message>
<message>
<source>On accepted goods, for each applicant.</source>
<translation>По одобренным хорошим, на одного заявителя.</translation>
</message>
<message>
<source>On all samples. Gini and KS are among the applicants who have a record.</source>
<translation>По всем выборкам. Джини и KS — среди заявителей с кредитной историей (КИ).</translation>
</message>
<message>
<source>On the command line</source>
<translation>В командной строке</translation>
</message>
<message>
<source>On the loans chosen for the calibration, the bad rate rises with the score.</source>
<translation>На кредитах, выбранных для калибровки, доля плохих растёт с баллом.</translation>
</message>
<message>
<source>On the test sample.</source>
<translation>На тестовой выборке.</translation>
</message>
<message>
<source>On the training sample, before the points are rounded.</source>
<translation>На обучающей выборке, до округления баллов.</translation>
</message>
<message>
<source>On the training sample.</source>
<translation>На обучающей выборке.</translation>
</message>
<message>
<source>On today's score. By default, the one that accepts as many as the new cut-off.</source>
<translation>По текущему баллу. По умолчанию — тот, что одобряет столько же, сколько новый порог.</translation>
</message>
<message>
<source>One character, or tab, space, comma, semicolon or pipe.</source>
<translation>Один символ либо tab, space, comma, semicolon или pipe.</translation>
</message>
<message>
<source>One for each class, in order. In a project, the ordered model gives them by default.</source>
<translation>По одному на класс, по порядку. В проекте их по умолчанию даёт порядковая модель.</translation>
</message>
<message>
<source>One of the project's samples. The latest is the out-of-time one, or else the test sample.</source>
<translation>Одна из выборок проекта. Последняя — это out-of-time, а если её нет, тестовая.</translation>
</message>
<message>
<source>One query that returns the table's columns with the score, the PD, the grade and the reasons.</source>
<translation>Один запрос, возвращающий столбцы таблицы с баллом, PD, разрядом и причинами.</translation>
</message>
<message>
<source>One zip with every export, the report, and test records with their expected results. It holds no customer's row.</source>
<translation>Один zip-архив со всеми форматами экспорта, отчётом и тестовыми записями с ожидаемыми результатами. Строк клиентов в нём нет.</translation>
</message>
<message>
<source>Only Student's t has degrees of freedom (--df), so they are not used.</source>
<translation>Степени свободы (--df) есть только у t Стьюдента, поэтому они не используются.</translation>
</message>
<message>
<source>Only a project's main data can come from a server. Save the other table as a file.</source>
<translation>С сервера можно брать только основные данные проекта. Сохраните другую таблицу в файл.</translation>
</message>
<message>
<source>Only calibrate and grade again. This needs no development data.</source>
<translation>Повторить только калибровку и разбиение на разряды. Данные разработки не нужны.</translation>
</message>
<message>
<source>Only neighbouring ranges can be merged.</source>
<translation>Объединять можно только соседние диапазоны.</translation>
</message>
<message>
<source>Only the frequency method can use performing days (--days).</source>
<translation>Дни без дефолта (--days) использует только частотный метод.</translation>
</message>
<message>
<source>Only variables with more IV than this are candidates.</source>
<translation>Кандидаты — только переменные с IV выше этого.</translation>
</message>
<message>
<source>Open</source>
<translation>Открыть</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>&amp;Недавние</translation>
</message>
<message>
<source>Open an &amp;example</source>
<translation>Открыть при&amp;мер</translation>
</message>
<message>
<source>Open at the start</source>
<translation>Открыто на начало</translation>
</message>
<message>
<source>Open for re&amp;view…</source>
<translation>Открыть для &amp;проверки…</translation>
</message>
<message>
<source>Open for review</source>
<translation>Открыть для проверки</translation>
</message>
<message>
<source>Open for review: these are the saved results, and the model cannot be changed.</source>
<translation>Открыто для проверки: показаны сохранённые результаты, изменить модель нельзя.</translation>
</message>
<message>
<source>Open or refit the project with its data, or give other loans.</source>
<translation>Откройте или переоцените проект с его данными либо укажите другие кредиты.</translation>
</message>
<message>
<source>Opened</source>
<translation>Выдан</translation>
</message>
<message>
<source>Opened in</source>
<translation>Период выдачи</translation>
</message>
<message>
<source>Operating cost</source>
<translation>Операц. расходы</translation>
</message>
<message>
<source>Optimum</source>
<translation>Оптимум</translation>
</message>
<message>
<source>Or PD</source>
<translation>Или PD</translation>
</message>
<message>
<source>Or cuts</source>
<translation>Или границы</translation>
</message>
<message>
<source>Or equity</source>
<translation>Или собств. капитал</translation>
</message>
<message>
<source>Or keep step</source>
<translation>Или оставить шаг</translation>
</message>
<message>
<source>Or today's acceptance</source>
<translation>Или текущее одобрение</translation>
</message>
<message>
<source>Or today's score</source>
<translation>Или текущий балл</translation>
</message>
<message>
<source>Ordered outcomes</source>
<translation>Порядковые исходы</translation>
</message>
<message>
<source>Ordered outcomes: %1</source>
<translation>Порядковые исходы: %1</translation>
</message>
<message>
<source>Ordinary bins must come first, and no bin may be empty.</source>
<translation>Обычные бины должны идти первыми, и пустых бинов быть не должно.</translation>
</message>
<message>
<source>Other PD</source>
<translation>Другая PD</translation>
</message>
<message>
<source>Other loans to validate the model on.</source>
<translation>Другие кредиты для валидации модели.</translation>
</message>
<message>
<source>Other loans with outcomes to calibrate on, in place of a sample.</source>
<translation>Другие кредиты с исходами для калибровки вместо выборки.</translation>
</message>
<message>
<source>Other loans, or the monitoring query's counts. By default, the project's latest sample.</source>
<translation>Другие кредиты или агрегаты запроса мониторинга. По умолчанию — последняя выборка проекта.</translation>
</message>
<message>
<source>Other retail</source>
<translation>Прочая розница</translation>
</message>
<message>
<source>Other roles</source>
<translation>Другие роли</translation>
</message>
<message>
<source>Other score</source>
<translation>Другой балл</translation>
</message>
<message>
<source>Out of time</source>
<translation>Out-of-time</translation>
</message>
<message>
<source>Out of time from</source>
<translation>Out-of-time с</translation>
</message>
<message>
<source>Outcome</source>
<translation>Результат</translation>
</message>
<message>
<source>Outcome (by default, as in the project)</source>
<translation>Исход (по умолчанию — как в проекте)</translation>
</message>
<message>
<source>Outcome of %1</source>
<translation>Исход для %1</translation>
</message>
<message>
<source>Outliers</source>
<translation>Выбросы</translation>
</message>
<message>
<source>Output</source>
<translation>Вывод</translation>
</message>
<message>
<source>Over time</source>
<translation>Во времени</translation>
</message>
<message>
<source>Overall</source>
<translation>В целом</translation>
</message>
<message>
<source>Override</source>
<translation>Задать WoE</translation>
</message>
<message>
<source>Override the WoE…</source>
<translation>Скорректировать WoE…</translation>
</message>
<message>
<source>Own PD</source>
<translation>Своя PD</translation>
</message>
<message>
<source>Own PD alone</source>
<translation>Только своя PD</translation>
</message>
<message>
<source>PD</source>
<translation>PD</translation>
</message>
<message>
<source>PD by days past due</source>
<translation>PD по дням просрочки</translation>
</message>
<message>
<source>PD by horizon</source>
<translation>PD по горизонтам</translation>
</message>
<message>
<source>PD by logit</source>
<translation>PD по логиту</translation>
</message>
<message>
<source>PD cuts</source>
<translation>Границы PD</translation>
</message>
<message>
<source>PD floor</source>
<translation>Минимум PD</translation>
</message>
<message>
<source>PD from</source>
<translation>PD от</translation>
</message>
<message>
<source>PD of each cell</source>
<translation>PD каждой ячейки</translation>
</message>
<message>
<source>PD of loans that are not past due, by age</source>
<translation>PD кредитов без просрочки по возрасту</translation>
</message>
<message>
<source>PD taken by</source>
<translation>Основа PD</translation>
</message>
<message>
<source>PD through the cycle</source>
<translation>PD на протяжении цикла</translation>
</message>
<message>
<source>PD tolerance</source>
<translation>Допуск PD</translation>
</message>
<message>
<source>PD under</source>
<translation>PD до</translation>
</message>
<message>
<source>PDF (*.pdf)</source>
<translation>PDF (*.pdf)</translation>
</message>
<message>
<source>PDs by days past due, age and amount, and the exposure factor, from a row for each loan and month.</source>
<translation>PD по дням просрочки, возрасту и сумме и коэффициент задолженности по данным со строкой на каждый кредит и месяц.</translation>
</message>
<message>
<source>PDs for any score, shifted to a central tendency.</source>
<translation>PD для любого балла со сдвигом к центральной тенденции.</translation>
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
<translation>PSI последнего периода</translation>
</message>
<message>
<source>PSI of the score</source>
<translation>PSI балла</translation>
</message>
<message>
<source>PSI, amber</source>
<translation>PSI, жёлтый</translation>
</message>
<message>
<source>PSI, red</source>
<translation>PSI, красный</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Страница %1 из %2</translation>
</message>
<message>
<source>Paired z</source>
<translation>Парный z</translation>
</message>
<message>
<source>Pairs</source>
<translation>Пары</translation>
</message>
<message>
<source>Panjer's recursion</source>
<translation>Рекурсия Панджера</translation>
</message>
<message>
<source>Panjer's recursion would take too long at a loss unit of %1. Take a greater one (--unit), or the FFT.</source>
<translation>При единице потерь %1 рекурсия Панджера займёт слишком много времени. Возьмите единицу больше (--unit) или БПФ.</translation>
</message>
<message>
<source>Parameters</source>
<translation>Параметры</translation>
</message>
<message>
<source>Part</source>
<translation>Часть</translation>
</message>
<message>
<source>Partial</source>
<translation>Частная</translation>
</message>
<message>
<source>Parts that differ</source>
<translation>Частей с расхождениями</translation>
</message>
<message>
<source>Password</source>
<translation>Пароль</translation>
</message>
<message>
<source>Payment</source>
<translation>Платёж</translation>
</message>
<message>
<source>Payoff</source>
<translation>Выигрыш</translation>
</message>
<message>
<source>Payoff for each unit lent</source>
<translation>Выигрыш на единицу выдачи</translation>
</message>
<message>
<source>Payoffs were set by hand, so there are no break-even margins.</source>
<translation>Выигрыши заданы вручную, поэтому безубыточная маржа не рассчитывается.</translation>
</message>
<message>
<source>Peak</source>
<translation>Пик</translation>
</message>
<message>
<source>Pearson</source>
<translation>Пирсон</translation>
</message>
<message>
<source>Pearson χ²</source>
<translation>χ² Пирсона</translation>
</message>
<message>
<source>Pearson's r, Cramér's V or the correlation ratio</source>
<translation>r Пирсона, V Крамера или корреляционное отношение</translation>
</message>
<message>
<source>Penalty λ</source>
<translation>Штраф λ</translation>
</message>
<message>
<source>Percentile rank</source>
<translation>Перцентильный ранг</translation>
</message>
<message>
<source>Perfect</source>
<translation>Идеальная</translation>
</message>
<message>
<source>Perfect separation: "%1" tells every good from every bad, so it has no finite coefficient, and no other variable enters the model.</source>
<translation>Полное разделение: «%1» отделяет всех хороших от всех плохих, поэтому конечного коэффициента нет, а другие переменные в модель не входят.</translation>
</message>
<message>
<source>Perfect separation: "%1" tells every good from every bad, so it has no finite coefficient.</source>
<translation>Полное разделение: «%1» отделяет всех хороших от всех плохих, поэтому конечного коэффициента нет.</translation>
</message>
<message>
<source>Perfect separation: "%1" tells goods from bads without error, in all or some of the rows, so it has no finite coefficient.</source>
<translation>Полное разделение: «%1» без ошибок отделяет хороших от плохих во всех или в части строк, поэтому конечного коэффициента нет.</translation>
</message>
<message>
<source>Perfect separation: it tells every good from every bad, so it was probably recorded after the outcome.</source>
<translation>Полное разделение: переменная отделяет всех хороших от всех плохих, так что, вероятно, записана уже после исхода.</translation>
</message>
<message>
<source>Perfect separation: it tells every good from every bad.</source>
<translation>Полное разделение: отделяет всех хороших от всех плохих.</translation>
</message>
<message>
<source>Performance</source>
<translation>Качество</translation>
</message>
<message>
<source>Performing days</source>
<translation>Дни без дефолта</translation>
</message>
<message>
<source>Performing days need the rows of the data. Leave out --keep-points, or give --calibration-data.</source>
<translation>Для дней без дефолта нужны строки данных. Уберите --keep-points или укажите --calibration-data.</translation>
</message>
<message>
<source>Period</source>
<translation>Период</translation>
</message>
<message>
<source>Periods</source>
<translation>Периоды</translation>
</message>
<message>
<source>Periods take the loans of all samples.</source>
<translation>В периоды входят кредиты всех выборок.</translation>
</message>
<message>
<source>Place each group at its median score, in place of its mean.</source>
<translation>Помещать каждую группу в её медианный балл вместо среднего.</translation>
</message>
<message>
<source>Point</source>
<translation>Точка</translation>
</message>
<message>
<source>Points</source>
<translation>Баллы</translation>
</message>
<message>
<source>Points below the best</source>
<translation>Недобор баллов</translation>
</message>
<message>
<source>Points per unit of the linear predictor</source>
<translation>Баллов на единицу линейного предиктора</translation>
</message>
<message>
<source>Points to double</source>
<translation>Баллы удвоения</translation>
</message>
<message>
<source>Polish companies</source>
<translation>Польские компании</translation>
</message>
<message>
<source>Pool levels with fewer loans than</source>
<translation>Объединить категории, где кредитов меньше</translation>
</message>
<message>
<source>Pool rare levels…</source>
<translation>Объединить редкие категории…</translation>
</message>
<message>
<source>Population stability index: how far the distribution has moved from the training sample. Under 0.1 is stable, and over 0.25 a clear shift.</source>
<translation>Индекс стабильности популяции: насколько распределение ушло от обучающей выборки. Ниже 0,1 — стабильно, выше 0,25 — явный сдвиг.</translation>
</message>
<message>
<source>Portfolio</source>
<translation>Портфель</translation>
</message>
<message>
<source>Posterior means</source>
<translation>Апостериорные средние</translation>
</message>
<message>
<source>Posterior of %1</source>
<translation>Апостериорное распределение: %1</translation>
</message>
<message>
<source>Predicted</source>
<translation>Прогноз</translation>
</message>
<message>
<source>Predictors</source>
<translation>Предикторы</translation>
</message>
<message>
<source>Predictors that stay in through any search.</source>
<translation>Предикторы, которые остаются в модели при любом поиске.</translation>
</message>
<message>
<source>Prefix</source>
<translation>Префикс</translation>
</message>
<message>
<source>Preparation</source>
<translation>Подготовка</translation>
</message>
<message>
<source>Preview</source>
<translation>Предпросмотр</translation>
</message>
<message>
<source>Preview of the report</source>
<translation>Предпросмотр отчёта</translation>
</message>
<message>
<source>Preview of the variable</source>
<translation>Предпросмотр переменной</translation>
</message>
<message>
<source>Previous variable</source>
<translation>Предыдущая переменная</translation>
</message>
<message>
<source>Price</source>
<translation>Цена</translation>
</message>
<message>
<source>Price list</source>
<translation>Тарифная сетка</translation>
</message>
<message>
<source>Principal components</source>
<translation>Главные компоненты</translation>
</message>
<message>
<source>Principal components of the correlation matrix, turned by varimax.</source>
<translation>Главные компоненты корреляционной матрицы с вращением варимакс.</translation>
</message>
<message>
<source>Print a project's scorecard and its figures, from the project file alone.</source>
<translation>Вывести скоркарту и её показатели по одному лишь файлу проекта.</translation>
</message>
<message>
<source>Print every table and column. JSON always has them.</source>
<translation>Вывести все таблицы и столбцы. В JSON они есть всегда.</translation>
</message>
<message>
<source>Print one JSON object, with unrounded numbers.</source>
<translation>Вывести один объект JSON с неокруглёнными числами.</translation>
</message>
<message>
<source>Probability columns</source>
<translation>Столбцы вероятностей</translation>
</message>
<message>
<source>Probability of default.</source>
<translation>Вероятность дефолта.</translation>
</message>
<message>
<source>Probit</source>
<translation>Пробит</translation>
</message>
<message>
<source>Problem</source>
<translation>Проблема</translation>
</message>
<message>
<source>Problems</source>
<translation>Проблемы</translation>
</message>
<message>
<source>Profile</source>
<translation>Профиль</translation>
</message>
<message>
<source>Profiling the columns</source>
<translation>Профилирование столбцов</translation>
</message>
<message>
<source>Profit</source>
<translation>Прибыль</translation>
</message>
<message>
<source>Profit AUC</source>
<translation>AUC прибыли</translation>
</message>
<message>
<source>Profit against acceptance</source>
<translation>Прибыль и уровень одобрения</translation>
</message>
<message>
<source>Profit against loss</source>
<translation>Прибыль и потери</translation>
</message>
<message>
<source>Profit if accepted</source>
<translation>Прибыль при одобрении</translation>
</message>
<message>
<source>Profit margin</source>
<translation>Маржа прибыли</translation>
</message>
<message>
<source>Progress</source>
<translation>Ход работы</translation>
</message>
<message>
<source>Projects (%1)</source>
<translation>Проекты (%1)</translation>
</message>
<message>
<source>Projects and data (*.scorewright *.zip %1</source>
<translation>Проекты и данные (*.scorewright *.zip %1</translation>
</message>
<message>
<source>Projects and packs (%1)</source>
<translation>Проекты и пакеты (%1)</translation>
</message>
<message>
<source>Propose again</source>
<translation>Предложить заново</translation>
</message>
<message>
<source>Propose by</source>
<translation>Принцип</translation>
</message>
<message>
<source>Propose the grades again</source>
<translation>Предложить разряды заново</translation>
</message>
<message>
<source>Propose this many grades, with the least squared error.</source>
<translation>Предложить столько разрядов с наименьшей квадратичной ошибкой.</translation>
</message>
<message>
<source>Propose this many grades.</source>
<translation>Предложить столько разрядов.</translation>
</message>
<message>
<source>Proposed, until a cut-off is chosen</source>
<translation>Предложен, пока порог не выбран</translation>
</message>
<message>
<source>Proposed: %1</source>
<translation>Предложен: %1</translation>
</message>
<message>
<source>Prudent reserve</source>
<translation>Консервативный резерв</translation>
</message>
<message>
<source>Purpose, scope, known weaknesses…</source>
<translation>Назначение, область применения, известные недостатки…</translation>
</message>
<message>
<source>Put --language after the command.</source>
<translation>Укажите --language после команды.</translation>
</message>
<message>
<source>Put each weighted row in one sample, in place of dealing out the loans that it stands for.</source>
<translation>Помещать каждую строку с весом в одну выборку, а не распределять стоящие за ней кредиты.</translation>
</message>
<message>
<source>Put the classes in order, best first (--levels). They are %1.</source>
<translation>Упорядочьте классы, начиная с лучшего (--levels). Имеются: %1.</translation>
</message>
<message>
<source>Puts a loan's rows in order. By default the file's order is taken.</source>
<translation>Упорядочивает строки кредита. По умолчанию — порядок в файле.</translation>
</message>
<message>
<source>Python</source>
<translation>Python</translation>
</message>
<message>
<source>Qt's database driver %1 is not installed.</source>
<translation>Драйвер баз данных Qt %1 не установлен.</translation>
</message>
<message>
<source>Queries saved</source>
<translation>Экономия запросов</translation>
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
<translation>ROC моделей</translation>
</message>
<message>
<source>RWA</source>
<translation>RWA</translation>
</message>
<message>
<source>Random</source>
<translation>Случайная</translation>
</message>
<message>
<source>Range</source>
<translation>Диапазон</translation>
</message>
<message>
<source>Range of points</source>
<translation>Размах баллов</translation>
</message>
<message>
<source>Rank by</source>
<translation>Сортировка</translation>
</message>
<message>
<source>Rare under</source>
<translation>Порог редкости</translation>
</message>
<message>
<source>Rates are by the number of loans. EL and K take them by exposure times LGD.</source>
<translation>Уровни даны по числу кредитов. Для EL и K они взвешены по задолженности, умноженной на LGD.</translation>
</message>
<message>
<source>Rating</source>
<translation>Рейтинг</translation>
</message>
<message>
<source>Raw value</source>
<translation>Исходное значение</translation>
</message>
<message>
<source>Read from a data&amp;base…</source>
<translation>Прочитать из &amp;базы данных…</translation>
</message>
<message>
<source>Read from a database</source>
<translation>Чтение из базы данных</translation>
</message>
<message>
<source>Read the target as days past due, with bad over this many, usually 90.</source>
<translation>Читать целевую переменную как дни просрочки: плохой — свыше этого числа, обычно 90.</translation>
</message>
<message>
<source>Read the usual markers of a missing value as ordinary text.</source>
<translation>Читать обычные обозначения пропуска как простой текст.</translation>
</message>
<message>
<source>Reading (these override detection)</source>
<translation>Чтение (вместо автоопределения)</translation>
</message>
<message>
<source>Reading the data</source>
<translation>Чтение данных</translation>
</message>
<message>
<source>Realisation factor</source>
<translation>Коэфф. реализации</translation>
</message>
<message>
<source>Reason</source>
<translation>Причина</translation>
</message>
<message>
<source>Reasons</source>
<translation>Причины</translation>
</message>
<message>
<source>Rebin all</source>
<translation>Перестроить все</translation>
</message>
<message>
<source>Rebin all that are not locked</source>
<translation>Перестроить все незакреплённые бины</translation>
</message>
<message>
<source>Recent projects</source>
<translation>Недавние проекты</translation>
</message>
<message>
<source>Recompute and confirm</source>
<translation>Пересчитать и сверить</translation>
</message>
<message>
<source>Recomputing reads the development data, builds everything again, and checks it against the figures on show. Comparing lists what changed in bins, points and grades.</source>
<translation>Пересчёт читает данные разработки, строит всё заново и сверяет с показанными значениями. Сравнение перечисляет изменения в бинах, баллах и разрядах.</translation>
</message>
<message>
<source>Record my edits as</source>
<translation>Подписывать мои правки как</translation>
</message>
<message>
<source>Records</source>
<translation>Записи</translation>
</message>
<message>
<source>Records from production</source>
<translation>Записи пром. системы</translation>
</message>
<message>
<source>Recover</source>
<translation>Восстановить</translation>
</message>
<message>
<source>Recoveries</source>
<translation>Возмещения</translation>
</message>
<message>
<source>Recovery</source>
<translation>Возмещение</translation>
</message>
<message>
<source>Refine the points</source>
<translation>Уточнить баллы</translation>
</message>
<message>
<source>Refining the points</source>
<translation>Уточнение баллов</translation>
</message>
<message>
<source>Refusals</source>
<translation>Отклонённые</translation>
</message>
<message>
<source>Refuse where the own PD is %1 and the bureau score is %2</source>
<translation>Отклонять, если своя PD: %1, а балл бюро: %2</translation>
</message>
<message>
<source>Refused</source>
<translation>Отклонено</translation>
</message>
<message>
<source>Refused by both</source>
<translation>Отклонены обеими</translation>
</message>
<message>
<source>Refused by hand</source>
<translation>Отклонено вручную</translation>
</message>
<message>
<source>Refused during the search</source>
<translation>Отклонены при поиске</translation>
</message>
<message>
<source>Regression</source>
<translation>Регрессия</translation>
</message>
<message>
<source>Rejected variables</source>
<translation>Отклонённые переменные</translation>
</message>
<message>
<source>Reliability</source>
<translation>Точность калибровки</translation>
</message>
<message>
<source>Remaining</source>
<translation>Осталось</translation>
</message>
<message>
<source>Remove</source>
<translation>Удалить</translation>
</message>
<message>
<source>Remove %1</source>
<translation>Удалить %1</translation>
</message>
<message>
<source>Remove the filter</source>
<translation>Удалить фильтр</translation>
</message>
<message>
<source>Remove the filter %1</source>
<translation>Удалить фильтр %1</translation>
</message>
<message>
<source>Remove the grade</source>
<translation>Удалить разряд</translation>
</message>
<message>
<source>Remove the grade boundary at %1</source>
<translation>Удалить границу разрядов в точке %1</translation>
</message>
<message>
<source>Remove the model</source>
<translation>Удалить модель</translation>
</message>
<message>
<source>Remove the override</source>
<translation>Снять корректировку</translation>
</message>
<message>
<source>Remove the selected boundary, or join the selected grade with the next (Delete)</source>
<translation>Удалить выбранную границу или объединить выбранный разряд со следующим (Delete)</translation>
</message>
<message>
<source>Removed</source>
<translation>Исключено</translation>
</message>
<message>
<source>Rename</source>
<translation>Переименовать</translation>
</message>
<message>
<source>Rename %1 to %2</source>
<translation>Переименовать %1 в %2</translation>
</message>
<message>
<source>Rename grade %1 to %2</source>
<translation>Переименовать разряд %1 в %2</translation>
</message>
<message>
<source>Rename the model…</source>
<translation>Переименовать модель…</translation>
</message>
<message>
<source>Report</source>
<translation>Отчёт</translation>
</message>
<message>
<source>Reproduction</source>
<translation>Воспроизведение</translation>
</message>
<message>
<source>Resamples</source>
<translation>Повторные выборки</translation>
</message>
<message>
<source>Resampling</source>
<translation>Ресэмплинг</translation>
</message>
<message>
<source>Reserve</source>
<translation>Резерв</translation>
</message>
<message>
<source>Reserves and capital</source>
<translation>Резервы и капитал</translation>
</message>
<message>
<source>Reset</source>
<translation>Сбросить</translation>
</message>
<message>
<source>Reset to automatic bins</source>
<translation>Вернуть автоматические бины</translation>
</message>
<message>
<source>Resume</source>
<translation>Продолжить</translation>
</message>
<message>
<source>Review</source>
<translation>Проверка</translation>
</message>
<message>
<source>Review the grade boundaries</source>
<translation>Пересмотреть границы разрядов</translation>
</message>
<message>
<source>Revolving</source>
<translation>Возобновляемые</translation>
</message>
<message>
<source>Right decisions</source>
<translation>Верные решения</translation>
</message>
<message>
<source>Risk</source>
<translation>Риск</translation>
</message>
<message>
<source>Risk cost</source>
<translation>Стоимость риска</translation>
</message>
<message>
<source>Risk cost of each instalment</source>
<translation>Стоимость риска каждого платежа</translation>
</message>
<message>
<source>Risk loading</source>
<translation>Рисковая надбавка</translation>
</message>
<message>
<source>Risk margin</source>
<translation>Риск-маржа</translation>
</message>
<message>
<source>Risk weight</source>
<translation>Риск-вес</translation>
</message>
<message>
<source>Risk-based prices</source>
<translation>Цены с учётом риска</translation>
</message>
<message>
<source>Risk-free rate</source>
<translation>Безрисковая ставка</translation>
</message>
<message>
<source>Risk-weighted assets.</source>
<translation>Активы, взвешенные по риску.</translation>
</message>
<message>
<source>Role</source>
<translation>Роль</translation>
</message>
<message>
<source>Roles</source>
<translation>Роли</translation>
</message>
<message>
<source>Row %1 (line %2) cannot be read: %3</source>
<translation>Не удаётся прочитать строку %1 (строка файла %2): %3</translation>
</message>
<message>
<source>Row %1 ends on %2, before it was opened on %3.</source>
<translation>В строке %1 дата окончания %2 раньше даты выдачи %3.</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3", which is none of the grades %4.</source>
<translation>В строке %1 в «%3» стоит «%2», а это не один из разрядов %4.</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3", which is not among the classes (--levels).</source>
<translation>В строке %1 в «%3» стоит «%2», а такого класса нет (--levels).</translation>
</message>
<message>
<source>Row %1 has "%2" in "%3". It must be corporate, mortgage, revolving or other-retail.</source>
<translation>В строке %1 в «%3» стоит «%2». Допустимы corporate, mortgage, revolving или other-retail.</translation>
</message>
<message>
<source>Row %1 has "%2" in the sample column "%3". It must be train, test or out-of-time.</source>
<translation>В строке %1 в столбце выборки «%3» стоит «%2». Допустимы train, test или out-of-time.</translation>
</message>
<message>
<source>Row %1 has %2 in "%3", but a PD lies between 0 and 1.</source>
<translation>В строке %1 в «%3» стоит %2, но PD лежит между 0 и 1.</translation>
</message>
<message>
<source>Row %1 has %2 in "%3", which must be %4.</source>
<translation>В строке %1 в «%3» стоит %2, а значение должно быть %4.</translation>
</message>
<message>
<source>Row %1 has a negative number of days in "%2".</source>
<translation>В строке %1 в «%2» отрицательное число дней.</translation>
</message>
<message>
<source>Row %1 has no month in "%2".</source>
<translation>В строке %1 нет месяца в «%2».</translation>
</message>
<message>
<source>Row %1 has no rate in "%2".</source>
<translation>В строке %1 нет ставки в «%2».</translation>
</message>
<message>
<source>Row %1 has no value in "%2".</source>
<translation>В строке %1 нет значения в «%2».</translation>
</message>
<message>
<source>Row %1 has no weight in column "%2". Give every row a weight of 0 or more.</source>
<translation>В строке %1 нет веса в столбце «%2». Задайте каждой строке вес не меньше 0.</translation>
</message>
<message>
<source>Row %1 has the negative weight %2 in column "%3". A weight counts loans, so it must be 0 or more.</source>
<translation>В строке %1 в столбце «%3» отрицательный вес %2. Вес — это число кредитов, он должен быть не меньше 0.</translation>
</message>
<message>
<source>Row %1 is %2 days past due, and the history has no such loan.</source>
<translation>В строке %1 просрочка %2 дн., а в истории таких кредитов нет.</translation>
</message>
<message>
<source>Row %1 is a default with no balance. Give the debt at default, before any write-off.</source>
<translation>В строке %1 дефолт без остатка. Укажите долг на момент дефолта, до списания.</translation>
</message>
<message>
<source>Row %1 of column "%2" is not valid text. The file is damaged, or in another encoding (--encoding).</source>
<translation>Строка %1 столбца «%2» не читается как текст. Файл повреждён или имеет другую кодировку (--encoding).</translation>
</message>
<message>
<source>Row %1 of the counts has no score or bin of this model, or impossible numbers of loans.</source>
<translation>В строке %1 агрегатов нет балла или бина этой модели либо недопустимое число кредитов.</translation>
</message>
<message>
<source>Row %1 of the file has no names in it, so it cannot be the header.</source>
<translation>В строке %1 файла нет имён, поэтому она не может быть заголовком.</translation>
</message>
<message>
<source>Row %1 of the outputs names no test record in "%2", or one that came before.</source>
<translation>В строке %1 результатов в «%2» указана несуществующая или уже встречавшаяся тестовая запись.</translation>
</message>
<message>
<source>Row %1 of the sheet has a value to the right of the table's last column.</source>
<translation>В строке %1 листа есть значение правее последнего столбца таблицы.</translation>
</message>
<message>
<source>Rows</source>
<translation>Строки</translation>
</message>
<message>
<source>Rows %1 and %2 are of the same loan at the same time. Remove one of them.</source>
<translation>Строки %1 и %2 относятся к одному кредиту и одному моменту. Удалите одну из них.</translation>
</message>
<message>
<source>Rows %1 and %2 give one case two debts. Give the debt at default on each of its rows.</source>
<translation>В строках %1 и %2 у одного случая разный долг. Укажите долг на дату дефолта в каждой его строке.</translation>
</message>
<message>
<source>Rows in no period, since they have no value in %1: %2.</source>
<translation>Строк вне периодов, так как у них нет значения в %1: %2.</translation>
</message>
<message>
<source>Rows left out</source>
<translation>Исключено строк</translation>
</message>
<message>
<source>Rows left out as indeterminate: %1.</source>
<translation>Исключено неопределённых строк: %1.</translation>
</message>
<message>
<source>Rows left out because they are in no sample: %1.</source>
<translation>Исключено строк, не входящих ни в одну выборку: %1.</translation>
</message>
<message>
<source>Rows left out because they follow their loan's default: %1.</source>
<translation>Исключено строк, идущих после дефолта кредита: %1.</translation>
</message>
<message>
<source>Rows left out because they have no date: %1.</source>
<translation>Исключено строк без даты: %1.</translation>
</message>
<message>
<source>Rows left out because they have no target: %1.</source>
<translation>Исключено строк без целевой переменной: %1.</translation>
</message>
<message>
<source>Rows left out because they have no value in %1: %2.</source>
<translation>Исключено строк без значения в %1: %2.</translation>
</message>
<message>
<source>Rows left out because they lack a value: %1.</source>
<translation>Исключено строк с пропусками: %1.</translation>
</message>
<message>
<source>Rows left out because they lack the class or a variable: %1.</source>
<translation>Исключено строк без класса или переменной: %1.</translation>
</message>
<message>
<source>Rows left out by the project's filters: %1.</source>
<translation>Исключено строк фильтрами проекта: %1.</translation>
</message>
<message>
<source>Rows of the sample "%1" whose borrower is also in the training sample: %2.</source>
<translation>Строк выборки «%1», чей заёмщик есть и в обучающей выборке: %2.</translation>
</message>
<message>
<source>Rows priced at over 100% a year: %1. Such loans raise the loading for all, so leave out those that would be refused.</source>
<translation>Строк со ставкой выше 100% годовых: %1. Такие кредиты повышают надбавку для всех, поэтому исключите те, по которым был бы отказ.</translation>
</message>
<message>
<source>Rows that count as neither good nor bad, since their outcome is missing or indeterminate: %1.</source>
<translation>Строк, не отнесённых ни к хорошим, ни к плохим, так как исход пропущен или не определён: %1.</translation>
</message>
<message>
<source>Rows with no probabilities, and so no decision: %1.</source>
<translation>Строк без вероятностей, а значит, и без решения: %1.</translation>
</message>
<message>
<source>Rules</source>
<translation>Правила</translation>
</message>
<message>
<source>Run on %1.</source>
<translation>Исходные данные: %1.</translation>
</message>
<message>
<source>Run one analysis on any table. Alone, it lists them.</source>
<translation>Выполнить один анализ на любой таблице. Без аргументов выводит их список.</translation>
</message>
<message>
<source>SHA-256</source>
<translation>SHA-256</translation>
</message>
<message>
<source>SHA-256 of the calibration data</source>
<translation>SHA-256 данных калибровки</translation>
</message>
<message>
<source>SHA-256 of the data</source>
<translation>SHA-256 данных</translation>
</message>
<message>
<source>SHA-256 of the validation data</source>
<translation>SHA-256 данных валидации</translation>
</message>
<message>
<source>SQL</source>
<translation>SQL</translation>
</message>
<message>
<source>SQL and C</source>
<translation>SQL и C</translation>
</message>
<message>
<source>SQLite file…</source>
<translation>Файл SQLite…</translation>
</message>
<message>
<source>Sale price</source>
<translation>Цена продажи</translation>
</message>
<message>
<source>Sale price over fair value</source>
<translation>Цена продажи к справедливой стоимости</translation>
</message>
<message>
<source>Sales</source>
<translation>Выручка</translation>
</message>
<message>
<source>Sample</source>
<translation>Выборка</translation>
</message>
<message>
<source>Sample column</source>
<translation>Столбец выборки</translation>
</message>
<message>
<source>Samples</source>
<translation>Выборки</translation>
</message>
<message>
<source>Sampling</source>
<translation>Сэмплирование</translation>
</message>
<message>
<source>Save &amp;as…</source>
<translation>Сохранить &amp;как…</translation>
</message>
<message>
<source>Save as Excel…</source>
<translation>Сохранить в Excel…</translation>
</message>
<message>
<source>Save as HTML…</source>
<translation>Сохранить в HTML…</translation>
</message>
<message>
<source>Save as PDF…</source>
<translation>Сохранить в PDF…</translation>
</message>
<message>
<source>Save chart</source>
<translation>Сохранить график</translation>
</message>
<message>
<source>Save chart as…</source>
<translation>Сохранить график как…</translation>
</message>
<message>
<source>Save table</source>
<translation>Сохранить таблицу</translation>
</message>
<message>
<source>Save table as CSV…</source>
<translation>Сохранить таблицу в CSV…</translation>
</message>
<message>
<source>Save the changes to "%1"?</source>
<translation>Сохранить изменения в «%1»?</translation>
</message>
<message>
<source>Save the figures of each loan</source>
<translation>Сохранить показатели каждого кредита</translation>
</message>
<message>
<source>Save the loans</source>
<translation>Сохранить кредиты</translation>
</message>
<message>
<source>Save the loans…</source>
<translation>Сохранить кредиты…</translation>
</message>
<message>
<source>Save the project</source>
<translation>Сохранить проект</translation>
</message>
<message>
<source>Save the report</source>
<translation>Сохранить отчёт</translation>
</message>
<message>
<source>Save the result</source>
<translation>Сохранить результат</translation>
</message>
<message>
<source>Save the scores</source>
<translation>Сохранить баллы</translation>
</message>
<message>
<source>Saved</source>
<translation>Сохранено</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>Сохранено: %1.</translation>
</message>
<message>
<source>Saved against recomputed</source>
<translation>Сохранённое и пересчитанное</translation>
</message>
<message>
<source>Saved analyses</source>
<translation>Сохранённые анализы</translation>
</message>
<message>
<source>Save…</source>
<translation>Сохранить…</translation>
</message>
<message>
<source>Scale</source>
<translation>Шкала</translation>
</message>
<message>
<source>Scale by</source>
<translation>Шкалирование</translation>
</message>
<message>
<source>Scale either by odds or over a range, not both.</source>
<translation>Шкалируйте либо по шансам, либо по диапазону, но не обоими способами.</translation>
</message>
<message>
<source>Scenarios</source>
<translation>Сценарии</translation>
</message>
<message>
<source>Score</source>
<translation>Балл</translation>
</message>
<message>
<source>Score a file…</source>
<translation>Скоринг файла…</translation>
</message>
<message>
<source>Score and verify</source>
<translation>Скоринг и сверка</translation>
</message>
<message>
<source>Score at even odds</source>
<translation>Балл при шансах 1:1</translation>
</message>
<message>
<source>Score distributions</source>
<translation>Распределения баллов</translation>
</message>
<message>
<source>Score new records with a project's frozen model.</source>
<translation>Оценить новые записи зафиксированной моделью проекта.</translation>
</message>
<message>
<source>Score new records with the champion, or check a pack and what production made of its test records.</source>
<translation>Оцените новые записи чемпионом или проверьте пакет и результаты промышленной системы на его тестовых записях.</translation>
</message>
<message>
<source>Score test</source>
<translation>Score-тест</translation>
</message>
<message>
<source>Scorecard</source>
<translation>Скоркарта</translation>
</message>
<message>
<source>Scorecard for %1</source>
<translation>Скоркарта для %1</translation>
</message>
<message>
<source>Scored</source>
<translation>Итоги скоринга</translation>
</message>
<message>
<source>Scores</source>
<translation>Баллы</translation>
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
Рабочая среда для моделей кредитного риска. Свободное ПО под лицензией GNU GPL версии 3 или более поздней.

Данные примеров:</translation>
</message>
<message>
<source>Scree plot</source>
<translation>График осыпи</translation>
</message>
<message>
<source>Screening</source>
<translation>Отсев</translation>
</message>
<message>
<source>Screening needs at least two candidate variables.</source>
<translation>Для отсева нужно не менее двух переменных-кандидатов.</translation>
</message>
<message>
<source>Screening needs the project's data, which is not loaded.</source>
<translation>Для отсева нужны данные проекта, а они не загружены.</translation>
</message>
<message>
<source>Search levels</source>
<translation>Поиск категорий</translation>
</message>
<message>
<source>Search variables</source>
<translation>Поиск переменных</translation>
</message>
<message>
<source>Second order</source>
<translation>Второй порядок</translation>
</message>
<message>
<source>Sections</source>
<translation>Разделы</translation>
</message>
<message>
<source>Sections to leave out, such as steps,other-variables.</source>
<translation>Какие разделы пропустить, например steps,other-variables.</translation>
</message>
<message>
<source>See who changes grade…</source>
<translation>Кто меняет разряд…</translation>
</message>
<message>
<source>Seed</source>
<translation>Зерно ГСЧ</translation>
</message>
<message>
<source>Segment</source>
<translation>Сегмент</translation>
</message>
<message>
<source>Select a boundary or a grade first.</source>
<translation>Сначала выберите границу или разряд.</translation>
</message>
<message>
<source>Select at least two bins to merge.</source>
<translation>Выберите для объединения не менее двух бинов.</translation>
</message>
<message>
<source>Select the next boundary</source>
<translation>Выбрать следующую границу</translation>
</message>
<message>
<source>Select the next cut</source>
<translation>Выбрать следующую границу</translation>
</message>
<message>
<source>Select the previous boundary</source>
<translation>Выбрать предыдущую границу</translation>
</message>
<message>
<source>Select the previous cut</source>
<translation>Выбрать предыдущую границу</translation>
</message>
<message>
<source>Select this bin</source>
<translation>Выбрать этот бин</translation>
</message>
<message>
<source>Selected variables:</source>
<translation>Выбранные переменные:</translation>
</message>
<message>
<source>Selecting variables</source>
<translation>Отбор переменных</translation>
</message>
<message>
<source>Selection</source>
<translation>Отбор</translation>
</message>
<message>
<source>Sensitivity: the share of bads that are refused.</source>
<translation>Чувствительность: доля отклонённых среди плохих.</translation>
</message>
<message>
<source>Separator</source>
<translation>Разделитель</translation>
</message>
<message>
<source>Setting</source>
<translation>Настройка</translation>
</message>
<message>
<source>Setting the pages</source>
<translation>Вёрстка страниц</translation>
</message>
<message>
<source>Settings</source>
<translation>Настройки</translation>
</message>
<message>
<source>Shape</source>
<translation>Форма</translation>
</message>
<message>
<source>Share</source>
<translation>Доля</translation>
</message>
<message>
<source>Share of each bin</source>
<translation>Доля каждого бина</translation>
</message>
<message>
<source>Share of loans</source>
<translation>Доля кредитов</translation>
</message>
<message>
<source>Share of the class</source>
<translation>Доля класса</translation>
</message>
<message>
<source>Share of variance</source>
<translation>Доля дисперсии</translation>
</message>
<message>
<source>Shares of the bins</source>
<translation>Доли бинов</translation>
</message>
<message>
<source>Sheet</source>
<translation>Лист</translation>
</message>
<message>
<source>Shift</source>
<translation>Сдвиг</translation>
</message>
<message>
<source>Shift in points</source>
<translation>Сдвиг в баллах</translation>
</message>
<message>
<source>Shift in the mean score</source>
<translation>Сдвиг среднего балла</translation>
</message>
<message>
<source>Shift in the mean score, by variable</source>
<translation>Сдвиг среднего балла по переменным</translation>
</message>
<message>
<source>Shifted</source>
<translation>Со сдвигом</translation>
</message>
<message>
<source>Short debt</source>
<translation>Краткоср. долг</translation>
</message>
<message>
<source>Show</source>
<translation>Показать</translation>
</message>
<message>
<source>Show WoE in place of the bad rate</source>
<translation>Показать WoE вместо доли плохих</translation>
</message>
<message>
<source>Show all columns</source>
<translation>Показать все столбцы</translation>
</message>
<message>
<source>Show only variables beyond a limit of that figure, such as &gt; 0.1 or &lt; 5%.</source>
<translation>Показать только переменные за пределом по этому показателю, например &gt; 0.1 или &lt; 5%.</translation>
</message>
<message>
<source>Show the figures of each row, in place of the summary.</source>
<translation>Вывести показатели каждой строки вместо сводки.</translation>
</message>
<message>
<source>Show the variable</source>
<translation>Показать переменную</translation>
</message>
<message>
<source>Sigmoid</source>
<translation>Сигмоида</translation>
</message>
<message>
<source>Simulated with known parameters. No loan in it is real.</source>
<translation>Смоделирован с известными параметрами. Настоящих кредитов в нём нет.</translation>
</message>
<message>
<source>Simulating</source>
<translation>Симуляция</translation>
</message>
<message>
<source>Single loans (--rows) need a table of them (--data).</source>
<translation>Для отдельных кредитов (--rows) нужна их таблица (--data).</translation>
</message>
<message>
<source>Slope</source>
<translation>Наклон</translation>
</message>
<message>
<source>So far</source>
<translation>Накоплено</translation>
</message>
<message>
<source>Some cells are decided by hand, but their bands move with the model. Fix them (--pd-cuts, --external-cuts).</source>
<translation>Некоторые ячейки решены вручную, но их диапазоны меняются вместе с моделью. Закрепите их (--pd-cuts, --external-cuts).</translation>
</message>
<message>
<source>Source</source>
<translation>Источник</translation>
</message>
<message>
<source>Source of the PD</source>
<translation>Источник PD</translation>
</message>
<message>
<source>Spearman</source>
<translation>Спирмен</translation>
</message>
<message>
<source>Special values</source>
<translation>Особые значения</translation>
</message>
<message>
<source>Specificity: the share of goods that are accepted.</source>
<translation>Специфичность: доля одобренных среди хороших.</translation>
</message>
<message>
<source>Spiegelhalter p</source>
<translation>p Шпигельхальтера</translation>
</message>
<message>
<source>Spiegelhalter z</source>
<translation>z Шпигельхальтера</translation>
</message>
<message>
<source>Split</source>
<translation>Разбить</translation>
</message>
<message>
<source>Split at the best place</source>
<translation>Разделить в лучшем месте</translation>
</message>
<message>
<source>Squared error of the curve</source>
<translation>Квадр. ошибка кривой</translation>
</message>
<message>
<source>Squared error of the grades</source>
<translation>Квадр. ошибка разрядов</translation>
</message>
<message>
<source>Stability</source>
<translation>Стабильность</translation>
</message>
<message>
<source>Stability needs something to compare with. Choose a period.</source>
<translation>Для оценки стабильности нужна база сравнения. Выберите период.</translation>
</message>
<message>
<source>Stability of %1</source>
<translation>Стабильность: %1</translation>
</message>
<message>
<source>Stability of the variables</source>
<translation>Стабильность переменных</translation>
</message>
<message>
<source>Stage</source>
<translation>Этап</translation>
</message>
<message>
<source>Start</source>
<translation>В начале</translation>
</message>
<message>
<source>Start of the window</source>
<translation>Начало окна</translation>
</message>
<message>
<source>Status</source>
<translation>Статус</translation>
</message>
<message>
<source>Std. dev.</source>
<translation>Ст. откл.</translation>
</message>
<message>
<source>Std. error</source>
<translation>Ст. ошибка</translation>
</message>
<message>
<source>Std. error of VaR</source>
<translation>Ст. ошибка VaR</translation>
</message>
<message>
<source>Std. error of shortfall</source>
<translation>Ст. ошибка ES</translation>
</message>
<message>
<source>Step</source>
<translation>Шаг</translation>
</message>
<message>
<source>Steps</source>
<translation>Шаги</translation>
</message>
<message>
<source>Steps chart</source>
<translation>График шагов</translation>
</message>
<message>
<source>Steps of the curve</source>
<translation>Ступени кривой</translation>
</message>
<message>
<source>Steps of the selection</source>
<translation>Шаги отбора</translation>
</message>
<message>
<source>Steps. Click one to take its model.</source>
<translation>Шаги. Щёлкните шаг, чтобы взять его модель.</translation>
</message>
<message>
<source>Stepwise</source>
<translation>Пошаговый</translation>
</message>
<message>
<source>Stop using it</source>
<translation>Не использовать</translation>
</message>
<message>
<source>Stop using the bank's master scale</source>
<translation>Не использовать мастер-шкалу банка</translation>
</message>
<message>
<source>Stopped before the results were up to date</source>
<translation>Остановлено до обновления результатов</translation>
</message>
<message>
<source>Strategy curve</source>
<translation>Кривая стратегий</translation>
</message>
<message>
<source>Strongest</source>
<translation>Сильнейшая</translation>
</message>
<message>
<source>Student's t</source>
<translation>t Стьюдента</translation>
</message>
<message>
<source>Such as</source>
<translation>Например</translation>
</message>
<message>
<source>Such as UTF-8, UTF-16 or windows-1250.</source>
<translation>Например, UTF-8, UTF-16 или windows-1250.</translation>
</message>
<message>
<source>Summary and findings</source>
<translation>Резюме и выводы</translation>
</message>
<message>
<source>Swap set against today's policy</source>
<translation>Swap set относительно текущей политики</translation>
</message>
<message>
<source>Swapped in</source>
<translation>Новые одобрения</translation>
</message>
<message>
<source>Swapped out</source>
<translation>Новые отказы</translation>
</message>
<message>
<source>Swing</source>
<translation>Размах</translation>
</message>
<message>
<source>Swing, of RWA</source>
<translation>Размах, от RWA</translation>
</message>
<message>
<source>T&amp;utorial</source>
<translation>&amp;Учебник</translation>
</message>
<message>
<source>Table</source>
<translation>Таблица</translation>
</message>
<message>
<source>Table or query</source>
<translation>Таблица или запрос</translation>
</message>
<message>
<source>Taiwanese credit cards</source>
<translation>Кредитные карты Тайваня</translation>
</message>
<message>
<source>Take all</source>
<translation>Взять все</translation>
</message>
<message>
<source>Take bins from</source>
<translation>Откуда взять бины</translation>
</message>
<message>
<source>Take bins from %1</source>
<translation>Взять бины из %1</translation>
</message>
<message>
<source>Take bins from another project…</source>
<translation>Взять бины из другого проекта…</translation>
</message>
<message>
<source>Take out missing and special values</source>
<translation>Вынести пропуски и особые значения</translation>
</message>
<message>
<source>Take the model of step %1</source>
<translation>Взять модель шага %1</translation>
</message>
<message>
<source>Takes the collateral from the loss in default. Taking it from the mean loss understates.</source>
<translation>Залог вычитается из потерь при дефолте. Вычет из средних потерь занижает резерв.</translation>
</message>
<message>
<source>Target</source>
<translation>Целевая</translation>
</message>
<message>
<source>Target: %1</source>
<translation>Целевая: %1</translation>
</message>
<message>
<source>Target: %1 is bad</source>
<translation>Целевая: %1 — плохой</translation>
</message>
<message>
<source>Target: %1 is good</source>
<translation>Целевая: %1 — хороший</translation>
</message>
<message>
<source>Target: %1 is indeterminate</source>
<translation>Целевая: %1 — неопределённый</translation>
</message>
<message>
<source>Tenths of the loans, from safest to riskiest</source>
<translation>Децили кредитов, от надёжных к рискованным</translation>
</message>
<message>
<source>Term</source>
<translation>Член модели</translation>
</message>
<message>
<source>Term cuts</source>
<translation>Границы срока</translation>
</message>
<message>
<source>Term in months</source>
<translation>Срок, мес.</translation>
</message>
<message>
<source>Term to plot</source>
<translation>Член на графике</translation>
</message>
<message>
<source>Terms</source>
<translation>Состав</translation>
</message>
<message>
<source>Test</source>
<translation>Тест</translation>
</message>
<message>
<source>Test a frozen model, or a score or PD made elsewhere.</source>
<translation>Проверить зафиксированную модель либо внешний балл или PD.</translation>
</message>
<message>
<source>Test on</source>
<translation>База проверки</translation>
</message>
<message>
<source>Test on: %1</source>
<translation>База проверки: %1</translation>
</message>
<message>
<source>Test records scored again</source>
<translation>Пересчитано тестовых записей</translation>
</message>
<message>
<source>Test share</source>
<translation>Доля теста</translation>
</message>
<message>
<source>Tested</source>
<translation>Проверка</translation>
</message>
<message>
<source>Testing each variable's removal</source>
<translation>Проверка исключения каждой переменной</translation>
</message>
<message>
<source>Tests</source>
<translation>Тесты</translation>
</message>
<message>
<source>Tests of each grade</source>
<translation>Тесты по разрядам</translation>
</message>
<message>
<source>Tests of the moves</source>
<translation>Тесты переходов</translation>
</message>
<message>
<source>Tests whether the losses of random groups of loans are normal, as economic capital assumes.</source>
<translation>Проверяет, нормальны ли потери случайных групп кредитов, как предполагает расчёт экономического капитала.</translation>
</message>
<message>
<source>Tests whether the number's mean differs between the levels.</source>
<translation>Проверяет, различается ли среднее числовой переменной между категориями.</translation>
</message>
<message>
<source>Tests whether the number's ranks differ between the levels.</source>
<translation>Проверяет, различаются ли ранги числовой переменной между категориями.</translation>
</message>
<message>
<source>That grade is gone.</source>
<translation>Этого разряда больше нет.</translation>
</message>
<message>
<source>That project has no bins for any unlocked variable of this one.</source>
<translation>В том проекте нет бинов ни для одной незакреплённой переменной этого проекта.</translation>
</message>
<message>
<source>The AUC of the grades at the first validation, for the ECB's test.</source>
<translation>AUC разрядов при первичной валидации, для теста ЕЦБ.</translation>
</message>
<message>
<source>The AUC of the grades has fallen to %1 from %2 (the ECB's test: %3), but within the tolerance.</source>
<translation>AUC разрядов снизился до %1 с %2 (тест ЕЦБ: %3), но в пределах допуска.</translation>
</message>
<message>
<source>The AUC of the grades is %1, against an initial %2 (the ECB's test: %3).</source>
<translation>AUC разрядов равен %1 против исходного %2 (тест ЕЦБ: %3).</translation>
</message>
<message>
<source>The CSV file to write: one row for each input row, in order.</source>
<translation>Файл CSV для записи: по строке на каждую входную строку, в том же порядке.</translation>
</message>
<message>
<source>The ECB's Herfindahl index: 0 if all grades hold the same share, and 1 if one holds everything.</source>
<translation>Индекс Херфиндаля по ЕЦБ: 0, если доли всех разрядов равны, и 1, если всё сосредоточено в одном.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the AUC of the grades has fallen.</source>
<translation>Тест ЕЦБ. Малое значение говорит, что AUC разрядов снизился.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the PD is too low.</source>
<translation>Тест ЕЦБ. Малое значение говорит, что PD занижена.</translation>
</message>
<message>
<source>The ECB's test. A small value says that the loans have crowded into fewer grades.</source>
<translation>Тест ЕЦБ. Малое значение говорит, что кредиты сосредоточились в меньшем числе разрядов.</translation>
</message>
<message>
<source>The Gini has fallen to %1 from %2 (%3), by more than chance explains.</source>
<translation>Джини снизился до %1 с %2 (%3) — сильнее, чем можно объяснить случайностью.</translation>
</message>
<message>
<source>The Gini is %1 against %2 (%3), but so few loans cannot tell that from chance.</source>
<translation>Джини равен %1 против %2 (%3), но при столь малом числе кредитов это не отличить от случайности.</translation>
</message>
<message>
<source>The Gini is %1 against %2 (%3), which is within the tolerance.</source>
<translation>Джини равен %1 против %2 (%3), что в пределах допуска.</translation>
</message>
<message>
<source>The Gini lies clearly below the overall one in these segments: %1.</source>
<translation>Джини явно ниже общего в сегментах: %1.</translation>
</message>
<message>
<source>The Gini of the scores less that of the grades.</source>
<translation>Джини баллов за вычетом Джини разрядов.</translation>
</message>
<message>
<source>The PD at which the next grade begins.</source>
<translation>PD, с которой начинается следующий разряд.</translation>
</message>
<message>
<source>The PD does not fall as the score rises. A higher score must be safer.</source>
<translation>PD не убывает с ростом балла. Более высокий балл должен означать меньший риск.</translation>
</message>
<message>
<source>The PD is the same on both sides of the lower boundary of these grades, as under a floor: %1. Only the score tells them from the next, so consider joining them.</source>
<translation>PD одинакова по обе стороны нижней границы этих разрядов, как бывает при заданном минимуме: %1. От следующих их отличает только балл, поэтому их стоит объединить.</translation>
</message>
<message>
<source>The PD of grade "%1" is %2, outside its bounds of %3 and %4.</source>
<translation>PD разряда «%1» равна %2 и лежит вне его границ %3 и %4.</translation>
</message>
<message>
<source>The PD that every loan of the grade is given.</source>
<translation>PD, присваиваемая каждому кредиту разряда.</translation>
</message>
<message>
<source>The PDF could not be made.</source>
<translation>Не удалось создать PDF.</translation>
</message>
<message>
<source>The PDs are out of order: grade "%1" has %2, which is not above the %3 of "%4".</source>
<translation>Порядок PD нарушен: у разряда «%1» она равна %2, что не выше %3 у разряда «%4».</translation>
</message>
<message>
<source>The PDs are too high: the bad rate is %1, against a mean PD of %2.</source>
<translation>PD завышены: доля плохих равна %1 при средней PD %2.</translation>
</message>
<message>
<source>The PDs are too low: the bad rate is %1, against a mean PD of %2 (Jeffreys: %3).</source>
<translation>PD занижены: доля плохих равна %1 при средней PD %2 (тест Джеффриса: %3).</translation>
</message>
<message>
<source>The PSI is against the first period, and the Gini ranks the bins as that period did.</source>
<translation>PSI считается относительно первого периода, а для Джини бины ранжируются так же, как в нём.</translation>
</message>
<message>
<source>The PSI of any column by period and, with outcomes, its IV and Gini.</source>
<translation>PSI любого столбца по периодам, а при наличии исходов — его IV и Джини.</translation>
</message>
<message>
<source>The amount lent, for bands.</source>
<translation>Выданная сумма, для диапазонов.</translation>
</message>
<message>
<source>The amount lent.</source>
<translation>Выданная сумма.</translation>
</message>
<message>
<source>The analyst's notes</source>
<translation>Заметки аналитика</translation>
</message>
<message>
<source>The analyst's notes, for the report.</source>
<translation>Заметки аналитика для отчёта.</translation>
</message>
<message>
<source>The assets at the horizon</source>
<translation>Активы на горизонте</translation>
</message>
<message>
<source>The bad rate of %1 is in line with the mean PD of %2 (Jeffreys: %3).</source>
<translation>Доля плохих %1 согласуется со средней PD %2 (тест Джеффриса: %3).</translation>
</message>
<message>
<source>The bad rate of %1 is not held against the PD of %2: %3.</source>
<translation>Доля плохих %1 не сопоставляется с PD %2: %3.</translation>
</message>
<message>
<source>The bad rate of the worst loans as a multiple of the mean bad rate.</source>
<translation>Во сколько раз доля плохих среди худших кредитов выше средней.</translation>
</message>
<message>
<source>The bad rates of grades %1 and %2 do not differ at the 5% level.</source>
<translation>Доли плохих в разрядах %1 и %2 не различаются на уровне 5%.</translation>
</message>
<message>
<source>The bad rates stray from the PDs in these grades: %1 (Hosmer–Lemeshow: %2).</source>
<translation>Доли плохих отклоняются от PD в разрядах: %1 (тест Хосмера–Лемешоу: %2).</translation>
</message>
<message>
<source>The bands take at most %1 cuts, and each only once.</source>
<translation>Границ диапазонов может быть не больше %1, и без повторов.</translation>
</message>
<message>
<source>The bank's master scale fixes the grades. Change that scale, or stop using it.</source>
<translation>Разряды заданы мастер-шкалой банка. Измените эту шкалу или откажитесь от неё.</translation>
</message>
<message>
<source>The bank's scale</source>
<translation>Шкала банка</translation>
</message>
<message>
<source>The bank's scale gives these grades a PD below the floor, which it keeps: %1.</source>
<translation>Шкала банка даёт этим разрядам PD ниже нижней границы, и она сохраняется: %1.</translation>
</message>
<message>
<source>The best possible score, when scaling by range.</source>
<translation>Лучший возможный балл при шкалировании по диапазону.</translation>
</message>
<message>
<source>The best scores have no bads, and so a PD of 0. Set a floor (--floor).</source>
<translation>Среди лучших баллов нет плохих, поэтому их PD равна 0. Задайте минимум (--floor).</translation>
</message>
<message>
<source>The binning options do not reach variables with bins or constraints of their own: %1. --rebin frees bins that are not locked.</source>
<translation>Параметры биннинга не действуют на переменные с собственными бинами или ограничениями: %1. --rebin освобождает незакреплённые бины.</translation>
</message>
<message>
<source>The binomial test with an asset correlation of %1.</source>
<translation>Биномиальный тест при корреляции активов %1.</translation>
</message>
<message>
<source>The bins do not suit the variable's type.</source>
<translation>Бины не подходят к типу переменной.</translation>
</message>
<message>
<source>The bins of greatest IV for one column, or your own, with WoE, Gini and KS.</source>
<translation>Бины с наибольшим IV или ваши собственные для одного столбца, с WoE, Джини и KS.</translation>
</message>
<message>
<source>The bins set the best class against all others.</source>
<translation>Бины противопоставляют лучший класс всем остальным.</translation>
</message>
<message>
<source>The bins' cuts. By default, tenths of the first period.</source>
<translation>Границы бинов. По умолчанию — децили первого периода.</translation>
</message>
<message>
<source>The boundaries are as proposed.</source>
<translation>Границы оставлены как предложено.</translation>
</message>
<message>
<source>The boundaries must be fewer than %1 different scores.</source>
<translation>Границы должны быть разными баллами, числом меньше %1.</translation>
</message>
<message>
<source>The boundaries were set by hand.</source>
<translation>Границы заданы вручную.</translation>
</message>
<message>
<source>The bureau score cannot be used in scoring (--combine). %1</source>
<translation>Балл бюро нельзя применить в скоринге (--combine). %1</translation>
</message>
<message>
<source>The bureau score is not among the scorecard's inputs.</source>
<translation>Балла бюро нет среди входных данных скоркарты.</translation>
</message>
<message>
<source>The calibration data has no outcomes in "%1".</source>
<translation>В данных калибровки нет исходов в «%1».</translation>
</message>
<message>
<source>The calibration or the grades are impossible.</source>
<translation>Калибровка или разряды недопустимы.</translation>
</message>
<message>
<source>The capital for each unit of exposure.</source>
<translation>Капитал на единицу задолженности.</translation>
</message>
<message>
<source>The cell %1 cannot be both accepted and refused.</source>
<translation>Ячейка %1 не может быть и одобрена, и отклонена.</translation>
</message>
<message>
<source>The cell's bad rate over the mean own PD of its row.</source>
<translation>Отношение доли плохих в ячейке к средней своей PD её строки.</translation>
</message>
<message>
<source>The cells of the bureau matrix do not match its bands.</source>
<translation>Ячейки матрицы бюро не соответствуют её диапазонам.</translation>
</message>
<message>
<source>The chains have not mixed well for the marked terms. Take more draws (--draws).</source>
<translation>Для отмеченных членов цепи плохо перемешались. Увеличьте число итераций (--draws).</translation>
</message>
<message>
<source>The champion cannot be removed. Make another model the champion first.</source>
<translation>Чемпиона удалить нельзя. Сначала сделайте чемпионом другую модель.</translation>
</message>
<message>
<source>The champion is not among the models.</source>
<translation>Чемпиона нет среди моделей.</translation>
</message>
<message>
<source>The chance of so many bads or more, if the PD is right and loans are independent.</source>
<translation>Вероятность такого или большего числа плохих, если PD верна, а кредиты независимы.</translation>
</message>
<message>
<source>The chance that a good outscores a bad, with ties counting half.</source>
<translation>Вероятность, что балл хорошего выше балла плохого; равенство считается за половину.</translation>
</message>
<message>
<source>The change in the log-odds of bad for each point.</source>
<translation>Изменение лог-шансов плохого на один балл.</translation>
</message>
<message>
<source>The chosen cut-off</source>
<translation>Выбранный порог</translation>
</message>
<message>
<source>The chosen sample (--on) needs a good and a bad.</source>
<translation>В указанной выборке (--on) нужны хороший и плохой кредит.</translation>
</message>
<message>
<source>The class "%1" has no loans among those judged.</source>
<translation>Среди проверяемых кредитов нет класса «%1».</translation>
</message>
<message>
<source>The class "%1" has no loans to learn from. Leave it out (--levels), or join it with a neighbour.</source>
<translation>В классе «%1» нет кредитов для обучения. Исключите его (--levels) или объедините с соседним.</translation>
</message>
<message>
<source>The clipboard holds no text. Copy a range of cells, with its header, and paste again.</source>
<translation>В буфере обмена нет текста. Скопируйте диапазон ячеек с заголовком и вставьте снова.</translation>
</message>
<message>
<source>The coefficient of variation of the grades' shares at the first validation.</source>
<translation>Коэффициент вариации долей разрядов при первичной валидации.</translation>
</message>
<message>
<source>The coefficient of variation of the grades' shares.</source>
<translation>Коэффициент вариации долей разрядов.</translation>
</message>
<message>
<source>The coefficient. On WoE it should be negative, and is -1 for a variable alone.</source>
<translation>Коэффициент. При WoE он должен быть отрицательным, а для единственной переменной равен -1.</translation>
</message>
<message>
<source>The column by which the monitoring query counts. By default, the project's date.</source>
<translation>Столбец, по которому группирует запрос мониторинга. По умолчанию — дата проекта.</translation>
</message>
<message>
<source>The column of each loan's class, such as standard, watch, doubtful and loss.</source>
<translation>Столбец с классом каждого кредита, например стандартный, под наблюдением, сомнительный, безнадёжный.</translation>
</message>
<message>
<source>The column that tells goods from bads.</source>
<translation>Столбец, отличающий хороших от плохих.</translation>
</message>
<message>
<source>The column that tells which rows are of one loan.</source>
<translation>Столбец, указывающий, какие строки относятся к одному кредиту.</translation>
</message>
<message>
<source>The column to bin.</source>
<translation>Столбец для биннинга.</translation>
</message>
<message>
<source>The combination with the bureau score must be learnt again from the data. Leave out --keep-points.</source>
<translation>Объединение с баллом бюро нужно заново обучить на данных. Уберите --keep-points.</translation>
</message>
<message>
<source>The concentration in grades is %1, against an initial %2 (the ECB's test: %3).</source>
<translation>Концентрация в разрядах равна %1 против исходной %2 (тест ЕЦБ: %3).</translation>
</message>
<message>
<source>The correlation of the ranks.</source>
<translation>Корреляция рангов.</translation>
</message>
<message>
<source>The correlation that remains given the other listed numbers.</source>
<translation>Корреляция, остающаяся после учёта прочих указанных числовых столбцов.</translation>
</message>
<message>
<source>The countercyclical buffer, as a share of the risk-weighted assets.</source>
<translation>Антициклический буфер как доля взвешенных по риску активов.</translation>
</message>
<message>
<source>The counts have %1 loans by score, but %2 by the bins of "%3". They are incomplete, or come from another model's query.</source>
<translation>В агрегатах кредитов по баллу: %1, а по бинам «%3»: %2. Агрегаты неполны или получены запросом другой модели.</translation>
</message>
<message>
<source>The course of the bad rate. Auto takes a bend only for 10% more IV.</source>
<translation>Ход доли плохих. В режиме «Авто» изгиб допускается, только если IV выше на 10%.</translation>
</message>
<message>
<source>The curve is flat: the bad rate does not fall as the score rises. A higher score must be safer.</source>
<translation>Кривая плоская: доля плохих не убывает с ростом балла. Более высокий балл должен означать меньший риск.</translation>
</message>
<message>
<source>The curve's steps cannot form %1 grades of at least %2 each. Ask for fewer (--grades), or for less (--min-share).</source>
<translation>Из ступеней кривой не получить столько разрядов (%1) с долей не менее %2 каждый. Уменьшите их число (--grades) или долю (--min-share).</translation>
</message>
<message>
<source>The curve's steps cannot form %1 grades of at most %2 each. Ask for more (--grades), or allow more (--max-share).</source>
<translation>Из ступеней кривой не получить столько разрядов (%1) с долей не более %2 каждый. Увеличьте их число (--grades) или долю (--max-share).</translation>
</message>
<message>
<source>The curves are on the sample "%1".</source>
<translation>Кривые построены на выборке «%1».</translation>
</message>
<message>
<source>The cut-off of %1 accepts %2 of the loans. Check that it is on the scale of these scores.</source>
<translation>Порог %1 одобряет %2 кредитов. Проверьте, задан ли он в шкале этих баллов.</translation>
</message>
<message>
<source>The cut-off was kept. It now accepts %1 of the training sample, against %2 before.</source>
<translation>Порог сохранён. Теперь он одобряет %1 обучающей выборки против прежних %2.</translation>
</message>
<message>
<source>The data does not fix the degrees of freedom, which stand at %1.</source>
<translation>Данные не определяют число степеней свободы; принято %1.</translation>
</message>
<message>
<source>The data does not give the saved figures.</source>
<translation>Данные не дают сохранённых показателей.</translation>
</message>
<message>
<source>The data has changed since the project was saved. The new data was used.</source>
<translation>Данные изменились после сохранения проекта. Использованы новые данные.</translation>
</message>
<message>
<source>The data has changed since the project was saved. These are the saved figures.</source>
<translation>Данные изменились после сохранения проекта. Показаны сохранённые показатели.</translation>
</message>
<message>
<source>The data has changed since the project was saved: %1. These are the saved results.</source>
<translation>Данные изменились после сохранения проекта: %1. Показаны сохранённые результаты.</translation>
</message>
<message>
<source>The data has moved or is missing. These are the saved figures.</source>
<translation>Данные перемещены или отсутствуют. Показаны сохранённые показатели.</translation>
</message>
<message>
<source>The data has moved, or cannot be read: %1. These are the saved results.</source>
<translation>Данные перемещены или не читаются: %1. Показаны сохранённые результаты.</translation>
</message>
<message>
<source>The data has moved: it is not found at "%1". Say where it is (--data).</source>
<translation>Данные перемещены: по пути «%1» их нет. Укажите, где они (--data).</translation>
</message>
<message>
<source>The data has no column "%1", so each row counts once.</source>
<translation>В данных нет столбца «%1», поэтому каждая строка учитывается один раз.</translation>
</message>
<message>
<source>The data is %1, with %2 rows and %3 columns. Rows left out: %4.</source>
<translation>Данные: %1; строк: %2, столбцов: %3. Исключено строк: %4.</translation>
</message>
<message>
<source>The database that will run the query.</source>
<translation>СУБД, которая будет выполнять запрос.</translation>
</message>
<message>
<source>The date format "%1" is unknown. Give dmy, mdy, ymd or a pattern such as DD/MM/YYYY.</source>
<translation>Формат даты «%1» неизвестен. Укажите dmy, mdy, ymd или шаблон вида DD/MM/YYYY.</translation>
</message>
<message>
<source>The day after the span. By default, the day after the last opening or repayment.</source>
<translation>День после конца интервала. По умолчанию — день после последней выдачи или погашения.</translation>
</message>
<message>
<source>The day comes first</source>
<translation>Сначала день</translation>
</message>
<message>
<source>The day of default; empty if there was none.</source>
<translation>День дефолта; пусто, если его не было.</translation>
</message>
<message>
<source>The day of repayment; empty while the loan is open.</source>
<translation>День погашения; пусто, пока кредит открыт.</translation>
</message>
<message>
<source>The day on which each loan was opened.</source>
<translation>День выдачи каждого кредита.</translation>
</message>
<message>
<source>The debt at default over the debt in that month.</source>
<translation>Отношение долга при дефолте к долгу в данном месяце.</translation>
</message>
<message>
<source>The debt at default over today's. Without a history it is 1.</source>
<translation>Отношение долга при дефолте к текущему. Без истории равно 1.</translation>
</message>
<message>
<source>The debt at default, on each of the loan's rows.</source>
<translation>Долг на дату дефолта, в каждой строке кредита.</translation>
</message>
<message>
<source>The decimal mark must be a point or a comma, not "%1".</source>
<translation>Десятичным знаком должна быть точка или запятая, а не «%1».</translation>
</message>
<message>
<source>The decimals of the points.</source>
<translation>Число знаков после запятой в баллах.</translation>
</message>
<message>
<source>The development data no longer gives the saved model, so its samples cannot test that model.</source>
<translation>Данные разработки больше не дают сохранённую модель, поэтому проверить её на их выборках нельзя.</translation>
</message>
<message>
<source>The development data, if it is not where the project says.</source>
<translation>Данные разработки, если их нет по указанному в проекте пути.</translation>
</message>
<message>
<source>The deviance. Lower fits better.</source>
<translation>Девианс. Чем меньше, тем лучше подгонка.</translation>
</message>
<message>
<source>The disk failed while the file was read.</source>
<translation>Сбой диска при чтении файла.</translation>
</message>
<message>
<source>The distance to default and the PD of one firm or a table of them, from their assets or their equity.</source>
<translation>Расстояние до дефолта и PD одной компании или таблицы компаний по их активам или собственному капиталу.</translation>
</message>
<message>
<source>The distribution of the error.</source>
<translation>Распределение ошибки.</translation>
</message>
<message>
<source>The encoding "%1" is unknown. Try UTF-8, UTF-16, windows-1250, windows-1251 or windows-1252.</source>
<translation>Кодировка «%1» неизвестна. Попробуйте UTF-8, UTF-16, windows-1250, windows-1251 или windows-1252.</translation>
</message>
<message>
<source>The entry %1 is absent or has the wrong form.</source>
<translation>Элемент %1 отсутствует или имеет неверный вид.</translation>
</message>
<message>
<source>The exact shift lands on the central tendency. The Bayes shift undoes oversampling, and does not.</source>
<translation>Точный сдвиг приводит ровно к центральной тенденции. Байесовский устраняет эффект оверсэмплинга, но точно к ней не приводит.</translation>
</message>
<message>
<source>The expected yearly return on the assets. By default, the risk-free rate.</source>
<translation>Ожидаемая годовая доходность активов. По умолчанию — безрисковая ставка.</translation>
</message>
<message>
<source>The factor on the odds of bad for each unit of the term.</source>
<translation>Множитель шансов плохого на единицу значения члена.</translation>
</message>
<message>
<source>The fall in −2 ln L from the model with only a constant.</source>
<translation>Снижение −2 ln L относительно модели с одной константой.</translation>
</message>
<message>
<source>The falling curve of the bad rate by score, and the best grades on it.</source>
<translation>Убывающая кривая доли плохих по баллу и лучшие разряды на ней.</translation>
</message>
<message>
<source>The field is in per cent, so type %1 as 50.</source>
<translation>Поле задаётся в процентах, поэтому %1 вводится как 50.</translation>
</message>
<message>
<source>The figure to rank and filter by</source>
<translation>Показатель для сортировки и фильтра</translation>
</message>
<message>
<source>The file has a header but no rows of data.</source>
<translation>В файле есть заголовок, но нет строк данных.</translation>
</message>
<message>
<source>The file is damaged, or of a version that cannot be read: %1.</source>
<translation>Файл повреждён или его версия не поддерживается: %1.</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>Файл пуст.</translation>
</message>
<message>
<source>The file seems to have no header, so its columns are numbered. If it has one, give its row (--header-row).</source>
<translation>Похоже, в файле нет заголовка, поэтому столбцы пронумерованы. Если он есть, укажите его строку (--header-row).</translation>
</message>
<message>
<source>The file to write.</source>
<translation>Файл для записи.</translation>
</message>
<message>
<source>The file unpacks to more than the limit of %1 bytes. If it is genuine, unpack it or save it as CSV first.</source>
<translation>После распаковки файл превышает предел в %1 Б. Если он настоящий, сначала распакуйте его или сохраните как CSV.</translation>
</message>
<message>
<source>The filter "%1"</source>
<translation>Фильтр «%1»</translation>
</message>
<message>
<source>The filter "%1" was not applied, since the data lacks its columns.</source>
<translation>Фильтр «%1» не применён: в данных нет его столбцов.</translation>
</message>
<message>
<source>The firm of row %1 has no debt, so it has no default point.</source>
<translation>У компании в строке %1 нет долга, а значит, и точки дефолта.</translation>
</message>
<message>
<source>The first %1 rows. A column's type is changed on the Columns tab.</source>
<translation>Первые строки (%1). Тип столбца меняется на вкладке «Столбцы».</translation>
</message>
<message>
<source>The first day of the span. By default, the first in the data.</source>
<translation>Первый день интервала. По умолчанию — первый в данных.</translation>
</message>
<message>
<source>The fit did not converge in %1 iterations. Look for extreme values, and cap or bin them.</source>
<translation>Оценка не сошлась (итераций: %1). Найдите экстремальные значения и примените усечение или биннинг.</translation>
</message>
<message>
<source>The fit does not converge. Some variables may separate the classes perfectly, or have extreme values. Take fewer, or code them by their WoE (--woe).</source>
<translation>Оценка не сходится. Возможно, некоторые переменные полностью разделяют классы или имеют экстремальные значения. Возьмите меньше переменных или закодируйте их через WoE (--woe).</translation>
</message>
<message>
<source>The formula is longer than the limit of %1 bytes.</source>
<translation>Длина формулы превышает предел в %1 Б.</translation>
</message>
<message>
<source>The formula is nested deeper than the limit of %1 levels.</source>
<translation>Глубина вложенности формулы превышает предел (%1).</translation>
</message>
<message>
<source>The formula is not valid text.</source>
<translation>Формула не читается как текст.</translation>
</message>
<message>
<source>The formula of "%1"</source>
<translation>Формула переменной «%1»</translation>
</message>
<message>
<source>The formula of "%1" computes with the special value %2 of "%3" as with any number. To avoid that, begin it: if %4 = %2 then missing else …</source>
<translation>Формула переменной «%1» использует особое значение %2 из «%3» как обычное число. Чтобы этого избежать, начните её так: if %4 = %2 then missing else …</translation>
</message>
<message>
<source>The frequency method needs at least two groups that each have a good and a bad.</source>
<translation>Частотному методу нужны хотя бы две группы, в каждой из которых есть хороший и плохой кредит.</translation>
</message>
<message>
<source>The function from the linear predictor to the PD.</source>
<translation>Функция, переводящая линейный предиктор в PD.</translation>
</message>
<message>
<source>The given probabilities</source>
<translation>Заданные вероятности</translation>
</message>
<message>
<source>The grades are taken in this order, best first: %1. Otherwise list them (--grades).</source>
<translation>Принят такой порядок разрядов, от лучшего: %1. Если он неверен, перечислите их (--grades).</translation>
</message>
<message>
<source>The grades are those of the bank's scale.</source>
<translation>Разряды взяты из шкалы банка.</translation>
</message>
<message>
<source>The grades of that PD. Without them, ten groups of equal size are tested.</source>
<translation>Разряды этой PD. Без них проверяются десять равных групп.</translation>
</message>
<message>
<source>The grades with their bounds and PDs, as CSV, Excel or JSON.</source>
<translation>Разряды с границами и PD в формате CSV, Excel или JSON.</translation>
</message>
<message>
<source>The grades' bad rates are near their PDs (Hosmer–Lemeshow: %1).</source>
<translation>Доли плохих в разрядах близки к их PD (тест Хосмера–Лемешоу: %1).</translation>
</message>
<message>
<source>The grades' bad rates differ from their PDs, but within the tolerance (Hosmer–Lemeshow: %1).</source>
<translation>Доли плохих в разрядах отличаются от их PD, но в пределах допуска (тест Хосмера–Лемешоу: %1).</translation>
</message>
<message>
<source>The grades' names, best first. By default they are numbered from 1.</source>
<translation>Имена разрядов, начиная с лучшего. По умолчанию — номера с 1.</translation>
</message>
<message>
<source>The grades, best first. By default, the first grades in rising order.</source>
<translation>Разряды, начиная с лучшего. По умолчанию — начальные разряды по возрастанию.</translation>
</message>
<message>
<source>The greatest profit</source>
<translation>Наибольшая прибыль</translation>
</message>
<message>
<source>The greatest risk that is accepted. By default, the bad rate of the training sample.</source>
<translation>Наибольший допустимый риск. По умолчанию — доля плохих в обучающей выборке.</translation>
</message>
<message>
<source>The greatest share of the loans in a grade.</source>
<translation>Наибольшая доля кредитов в разряде.</translation>
</message>
<message>
<source>The gzip data ends too early. The file was cut short.</source>
<translation>Данные gzip обрываются. Файл неполон.</translation>
</message>
<message>
<source>The gzip data is damaged.</source>
<translation>Данные gzip повреждены.</translation>
</message>
<message>
<source>The header is not valid text. The file is not a table, or is in another encoding (--encoding).</source>
<translation>Заголовок не читается как текст. Файл не является таблицей или имеет другую кодировку (--encoding).</translation>
</message>
<message>
<source>The id %1 is used twice, or was never given out.</source>
<translation>Идентификатор %1 использован дважды или никогда не присваивался.</translation>
</message>
<message>
<source>The input column "%1" is written as "%2", since the output has one of that name.</source>
<translation>Входной столбец «%1» записан как «%2», так как в результате уже есть столбец с таким именем.</translation>
</message>
<message>
<source>The isotonic curve has too few steps (%1) for %2 grades with falling rates. Ask for fewer (--grades).</source>
<translation>У изотонической кривой слишком мало ступеней (%1) для такого числа разрядов (%2) с убывающей долей плохих. Задайте меньше (--grades).</translation>
</message>
<message>
<source>The language changes when Scorewright is next started.</source>
<translation>Язык сменится при следующем запуске Scorewright.</translation>
</message>
<message>
<source>The language of reports and of printed text. JSON and CSV never change.</source>
<translation>Язык отчётов и выводимого текста. JSON и CSV не меняются.</translation>
</message>
<message>
<source>The last row holds the totals of the others, and is left out.</source>
<translation>Последняя строка содержит итоги остальных и исключена.</translation>
</message>
<message>
<source>The later grade. Any other value is an exit, such as default.</source>
<translation>Последующий разряд. Любое другое значение — выбытие, например дефолт.</translation>
</message>
<message>
<source>The least PD in the grade.</source>
<translation>Наименьшая PD в разряде.</translation>
</message>
<message>
<source>The least PD that any score gets.</source>
<translation>Наименьшая PD для любого балла.</translation>
</message>
<message>
<source>The least number of rows in a bin.</source>
<translation>Наименьшее число строк в бине.</translation>
</message>
<message>
<source>The least share of all rows in a bin.</source>
<translation>Наименьшая доля всех строк в бине.</translation>
</message>
<message>
<source>The least share of the loans in a grade.</source>
<translation>Наименьшая доля кредитов в разряде.</translation>
</message>
<message>
<source>The least squared error on the isotonic curve, equal shares of the loans, or PD bands of equal ratio.</source>
<translation>Наименьшая квадратичная ошибка на изотонической кривой, равные доли кредитов или диапазоны PD с равным отношением.</translation>
</message>
<message>
<source>The level of confidence.</source>
<translation>Доверительная вероятность.</translation>
</message>
<message>
<source>The linear correlation.</source>
<translation>Линейная корреляция.</translation>
</message>
<message>
<source>The loan's date, for figures by period and the out-of-time sample.</source>
<translation>Дата кредита, для показателей по периодам и выборки out-of-time.</translation>
</message>
<message>
<source>The loans chosen for the calibration (--calibrate-on) need a good, a bad and two different scores.</source>
<translation>Среди кредитов, выбранных для калибровки (--calibrate-on), нужны хороший, плохой и два разных балла.</translation>
</message>
<message>
<source>The loans from which the PDs and the grades are learnt.</source>
<translation>Кредиты, по которым оцениваются PD и разряды.</translation>
</message>
<message>
<source>The loans have no outcomes, so only stability can be tested.</source>
<translation>У кредитов нет исходов, поэтому проверить можно только стабильность.</translation>
</message>
<message>
<source>The loans that score %1 to %2 have too few performing days for a rate.</source>
<translation>У кредитов с баллом от %1 до %2 слишком мало дней без дефолта для расчёта уровня.</translation>
</message>
<message>
<source>The log-odds of bad at a score of 0.</source>
<translation>Лог-шансы плохого при балле 0.</translation>
</message>
<message>
<source>The logit on the bands has no estimate. %1</source>
<translation>Логит по диапазонам не удалось оценить. %1</translation>
</message>
<message>
<source>The logit on the bands has no estimate. Take wider bands.</source>
<translation>Логит по диапазонам не удалось оценить. Возьмите диапазоны шире.</translation>
</message>
<message>
<source>The long run is so many of the last periods.</source>
<translation>Сколько последних периодов считать долгосрочным горизонтом.</translation>
</message>
<message>
<source>The long-run default rate that the mean PD should meet.</source>
<translation>Долгосрочный уровень дефолтов, которому должна равняться средняя PD.</translation>
</message>
<message>
<source>The loss that is not exceeded with this confidence.</source>
<translation>Потери, которые не будут превышены при данном уровне доверия.</translation>
</message>
<message>
<source>The losses of groups of %1 loans are not normal, so capital from the normal quantile may be too low. Compare it with the loss distribution.</source>
<translation>Потери в группах кредитов по %1 не нормальны, поэтому капитал по нормальному квантилю может быть занижен. Сравните его с распределением потерь.</translation>
</message>
<message>
<source>The lower end of the 95% interval of: %1</source>
<translation>Нижняя граница 95%-го интервала для: %1</translation>
</message>
<message>
<source>The margin of conservatism: 10% turns a PD of 2% into 2.2%.</source>
<translation>Маржа консерватизма: 10% превращают PD 2% в 2,2%.</translation>
</message>
<message>
<source>The marked ones move more than %1 of borrowers, and make the rating follow the cycle.</source>
<translation>Отмеченные перемещают более %1 заёмщиков и заставляют рейтинг следовать за циклом.</translation>
</message>
<message>
<source>The matrix of moves between grades, with the ECB's bandwidths and tests.</source>
<translation>Матрица переходов между разрядами, с шириной миграции и тестами ЕЦБ.</translation>
</message>
<message>
<source>The mean PD</source>
<translation>Средняя PD</translation>
</message>
<message>
<source>The mean by exposure, after the floor.</source>
<translation>Среднее, взвешенное по задолженности, с учётом минимума.</translation>
</message>
<message>
<source>The mean loss in the cases beyond that confidence.</source>
<translation>Средние потери в случаях за пределами этого уровня доверия.</translation>
</message>
<message>
<source>The mean of sale price over fair value.</source>
<translation>Среднее отношение цены продажи к справедливой стоимости.</translation>
</message>
<message>
<source>The mean of the yearly windows' censored rates.</source>
<translation>Среднее цензурированных уровней по годовым окнам.</translation>
</message>
<message>
<source>The mean over windows of twelve months that start each month.</source>
<translation>Среднее по двенадцатимесячным окнам, начинающимся каждый месяц.</translation>
</message>
<message>
<source>The mean own PD is %1, and the bad rate %2. The combined PD follows the bad rate, and so undoes a calibration to another level.</source>
<translation>Средняя своя PD равна %1, а доля плохих — %2. Объединённая PD следует за долей плохих и тем самым отменяет калибровку к другому уровню.</translation>
</message>
<message>
<source>The mean squared gap between each loan's outcome and its own PD. Lower is better.</source>
<translation>Средний квадрат разности между исходом кредита и его PD. Чем меньше, тем лучше.</translation>
</message>
<message>
<source>The model has all the variables it may have.</source>
<translation>В модели уже предельное число переменных.</translation>
</message>
<message>
<source>The model has grades of its own. To map it onto your bank's scale, import one or add its grades, best first.</source>
<translation>У модели свои разряды. Чтобы привязать её к шкале вашего банка, импортируйте шкалу или добавьте её разряды, начиная с лучшего.</translation>
</message>
<message>
<source>The model has not been validated. %1</source>
<translation>Валидация модели не проведена. %1</translation>
</message>
<message>
<source>The model has not been validated. Choose loans to test it on.</source>
<translation>Валидация модели не проведена. Выберите кредиты для её проверки.</translation>
</message>
<message>
<source>The model has too many variables.</source>
<translation>В модели слишком много переменных.</translation>
</message>
<message>
<source>The model must have one segment, which takes every record.</source>
<translation>В модели должен быть один сегмент, охватывающий все записи.</translation>
</message>
<message>
<source>The model of an earlier step was kept.</source>
<translation>Оставлена модель более раннего шага.</translation>
</message>
<message>
<source>The model of step %1 has no variables.</source>
<translation>В модели шага %1 нет переменных.</translation>
</message>
<message>
<source>The model of step %1 is kept.</source>
<translation>Оставлена модель шага %1.</translation>
</message>
<message>
<source>The model was tested on %1.</source>
<translation>Модель проверена на данных: %1.</translation>
</message>
<message>
<source>The model was tested on the out-of-time sample.</source>
<translation>Модель проверена на выборке out-of-time.</translation>
</message>
<message>
<source>The model was tested on the test sample.</source>
<translation>Модель проверена на тестовой выборке.</translation>
</message>
<message>
<source>The model was tested on the training sample only.</source>
<translation>Модель проверена только на обучающей выборке.</translation>
</message>
<message>
<source>The model would have %1 terms, which is too many. Take fewer variables (--columns).</source>
<translation>В модели было бы слишком много членов: %1. Возьмите меньше переменных (--columns).</translation>
</message>
<message>
<source>The model's name in reports, exports and packs.</source>
<translation>Имя модели в отчётах, экспорте и пакетах.</translation>
</message>
<message>
<source>The model's version.</source>
<translation>Версия модели.</translation>
</message>
<message>
<source>The monitoring query cannot use "%1", which is a treatment outside the model.</source>
<translation>Запрос мониторинга не может использовать «%1»: это преобразование вне модели.</translation>
</message>
<message>
<source>The month comes first</source>
<translation>Сначала месяц</translation>
</message>
<message>
<source>The month of the payment, from 1.</source>
<translation>Месяц платежа, начиная с 1.</translation>
</message>
<message>
<source>The monthly hazard of each grade with its bootstrap interval, its risk margin, and a price list.</source>
<translation>Месячная интенсивность дефолтов каждого разряда с бутстреп-интервалом, его риск-маржа и тарифная сетка.</translation>
</message>
<message>
<source>The months since the loan was made.</source>
<translation>Число месяцев с выдачи кредита.</translation>
</message>
<message>
<source>The most days past due of a good loan, usually 30. Those between are indeterminate.</source>
<translation>Наибольшая просрочка хорошего кредита, обычно 30 дней. Промежуточные считаются неопределёнными.</translation>
</message>
<message>
<source>The name "%1" cannot be written in this dialect of SQL (%2).</source>
<translation>Имя «%1» нельзя записать в этом диалекте SQL (%2).</translation>
</message>
<message>
<source>The name after -o must end in .html, .pdf, .xlsx, .json or .txt, which says what to write.</source>
<translation>Имя после -o должно оканчиваться на .html, .pdf, .xlsx, .json или .txt: это задаёт формат.</translation>
</message>
<message>
<source>The names are taken from row %1 of the file. Other rows above the data are skipped: %2.</source>
<translation>Имена взяты из строки %1 файла. Пропущено других строк над данными: %2.</translation>
</message>
<message>
<source>The normal quantile times the deviation of the loss, if loans are independent.</source>
<translation>Квантиль нормального распределения, умноженный на стандартное отклонение потерь, при независимых кредитах.</translation>
</message>
<message>
<source>The number of arguments of %1 must be %2.</source>
<translation>Число аргументов %1 должно быть равно %2.</translation>
</message>
<message>
<source>The number of arguments of %1 must be from %2 to %3.</source>
<translation>Число аргументов %1 должно быть от %2 до %3.</translation>
</message>
<message>
<source>The number of groups of equal size.</source>
<translation>Число групп равного размера.</translation>
</message>
<message>
<source>The number of independent draws that would tell as much.</source>
<translation>Число независимых итераций, которые дали бы столько же информации.</translation>
</message>
<message>
<source>The number of loans, with each row counted by its weight.</source>
<translation>Число кредитов с учётом веса каждой строки.</translation>
</message>
<message>
<source>The number of quantiles tried as cuts.</source>
<translation>Число квантилей, проверяемых в качестве границ.</translation>
</message>
<message>
<source>The number of the sampler's chains.</source>
<translation>Число цепей сэмплера.</translation>
</message>
<message>
<source>The only cuts that the search may choose from.</source>
<translation>Границы, из которых только и может выбирать поиск.</translation>
</message>
<message>
<source>The optimum keeps to this share of the loans in a grade, and a thinner grade is flagged.</source>
<translation>Оптимум соблюдает эту долю кредитов в разряде, а меньший разряд отмечается.</translation>
</message>
<message>
<source>The optimum keeps to this share of the loans in a grade. With no limit, a grade over 30% is flagged.</source>
<translation>Оптимум соблюдает эту долю кредитов в разряде. Без предела отмечается разряд с долей выше 30%.</translation>
</message>
<message>
<source>The outputs need the column "%1", or else one row for each of the %2 test records, in order.</source>
<translation>В результатах нужен столбец «%1» либо по одной строке на каждую тестовую запись (всего %2), по порядку.</translation>
</message>
<message>
<source>The pack has format version %1, from a newer Scorewright. Please update this one.</source>
<translation>Версия формата пакета — %1, он создан более новым Scorewright. Обновите программу.</translation>
</message>
<message>
<source>The pack has no %1. %2</source>
<translation>В пакете отсутствует %1. %2</translation>
</message>
<message>
<source>The pack has no test records.</source>
<translation>В пакете нет тестовых записей.</translation>
</message>
<message>
<source>The pack is damaged</source>
<translation>Пакет повреждён</translation>
</message>
<message>
<source>The pack is damaged. Do not use it.</source>
<translation>Пакет повреждён. Не используйте его.</translation>
</message>
<message>
<source>The pack is damaged: its manifest lacks %1.</source>
<translation>Пакет повреждён: в его манифесте отсутствует %1.</translation>
</message>
<message>
<source>The pack is damaged: its results do not match their checksum.</source>
<translation>Пакет повреждён: результаты не совпадают с контрольной суммой.</translation>
</message>
<message>
<source>The pack is sound, and production agrees with it.</source>
<translation>Пакет исправен, и промышленная система с ним согласуется.</translation>
</message>
<message>
<source>The pack is sound.</source>
<translation>Пакет исправен.</translation>
</message>
<message>
<source>The pack is sound. Production agrees on the outputs that it gave, but some are missing.</source>
<translation>Пакет исправен. Переданные результаты промышленной системы совпадают, но переданы не все.</translation>
</message>
<message>
<source>The pack's manifest is damaged. %1</source>
<translation>Манифест пакета повреждён. %1</translation>
</message>
<message>
<source>The pack's report has no validation. Open or refit the project with its data first.</source>
<translation>В отчёте пакета нет валидации. Сначала откройте или переоцените проект с его данными.</translation>
</message>
<message>
<source>The payoff of granting in each class, in place of the one from the recoveries.</source>
<translation>Выигрыш при выдаче в каждом классе вместо рассчитанного по возмещениям.</translation>
</message>
<message>
<source>The payoff of refusing in each class, in place of the one from the recoveries.</source>
<translation>Выигрыш при отказе в каждом классе вместо рассчитанного по возмещениям.</translation>
</message>
<message>
<source>The payoffs of the model's decisions, with the margins given up by refusing.</source>
<translation>Выигрыши от решений модели с учётом маржи, упущенной при отказах.</translation>
</message>
<message>
<source>The period %1 is left out, since it has no loan with an outcome and an exposure.</source>
<translation>Период %1 исключён: в нём нет кредитов с исходом и задолженностью.</translation>
</message>
<message>
<source>The periods are taken in this order: %1.</source>
<translation>Принят такой порядок периодов: %1.</translation>
</message>
<message>
<source>The points are refined bin by bin, so they are not proportional to the WoE.</source>
<translation>Баллы уточнены по каждому бину, поэтому не пропорциональны WoE.</translation>
</message>
<message>
<source>The points have changed since the grade boundaries were set by hand. The boundaries were kept, and need a review.</source>
<translation>Баллы изменились после того, как границы разрядов были заданы вручную. Границы сохранены, их нужно пересмотреть.</translation>
</message>
<message>
<source>The points of "%1" do not match its bins.</source>
<translation>Баллы переменной «%1» не соответствуют её бинам.</translation>
</message>
<message>
<source>The points of bin %1</source>
<translation>Баллы бина %1</translation>
</message>
<message>
<source>The points of missing</source>
<translation>Баллы пропусков</translation>
</message>
<message>
<source>The points that double the odds.</source>
<translation>Число баллов, удваивающее шансы.</translation>
</message>
<message>
<source>The population's bad rate. Goods are reweighted to meet it, which undoes oversampling.</source>
<translation>Доля плохих в генеральной совокупности. Хорошие перевзвешиваются под неё, что устраняет эффект оверсэмплинга.</translation>
</message>
<message>
<source>The portfolio is too small for this confidence: no loading reaches more than %1. Lower it (--confidence), or add loans.</source>
<translation>Портфель слишком мал для такого уровня доверия: никакая надбавка не даёт больше %1. Снизьте уровень (--confidence) или добавьте кредиты.</translation>
</message>
<message>
<source>The probabilities of row %1 sum to %2, and not to 1.</source>
<translation>Сумма вероятностей в строке %1 равна %2, а не 1.</translation>
</message>
<message>
<source>The profit of C, least loss</source>
<translation>Прибыль как в C, минимум потерь</translation>
</message>
<message>
<source>The project also needs "%1". Put it there, or beside the development data.</source>
<translation>Проекту также нужен файл «%1». Поместите его по этому пути или рядом с данными разработки.</translation>
</message>
<message>
<source>The project file to write.</source>
<translation>Файл проекта для записи.</translation>
</message>
<message>
<source>The project has decisions about columns that the data lacks: %1. If they were renamed, the decisions do not follow them.</source>
<translation>В проекте есть решения по столбцам, которых нет в данных: %1. Если их переименовали, решения на них не переносятся.</translation>
</message>
<message>
<source>The project has format version %1, from a newer Scorewright. This one (%2) reads up to version %3: please update it.</source>
<translation>Версия формата проекта — %1, он создан более новым Scorewright. Эта программа (%2) читает версии до %3 включительно: обновите её.</translation>
</message>
<message>
<source>The project has no scorecard yet. Open it and choose a target.</source>
<translation>В проекте ещё нет скоркарты. Откройте его и выберите целевую переменную.</translation>
</message>
<message>
<source>The project has no such sample: %1.</source>
<translation>В проекте нет такой выборки: %1.</translation>
</message>
<message>
<source>The project has no target yet. Name one (--target).</source>
<translation>В проекте ещё нет целевой переменной. Укажите её (--target).</translation>
</message>
<message>
<source>The project is damaged. %1</source>
<translation>Проект повреждён. %1</translation>
</message>
<message>
<source>The project is now in format version %1. The file as it was, in version %2, is kept as "%3".</source>
<translation>Теперь версия формата проекта — %1. Прежний файл версии %2 сохранён как «%3».</translation>
</message>
<message>
<source>The project's</source>
<translation>Из проекта</translation>
</message>
<message>
<source>The project's data has moved or changed, or is on a server. Refit the project on a file first, or run the analysis on the output of "score".</source>
<translation>Данные проекта перемещены, изменены или находятся на сервере. Сначала переоцените проект на файле или выполните анализ на результате команды «score».</translation>
</message>
<message>
<source>The project's filters are not applied here, so every row of the table counts.</source>
<translation>Фильтры проекта здесь не применяются, поэтому учитывается каждая строка таблицы.</translation>
</message>
<message>
<source>The project's true bad rate is not applied here, so the loans count as they stand in the table.</source>
<translation>Истинная доля плохих из проекта здесь не применяется, и кредиты учитываются так, как они стоят в таблице.</translation>
</message>
<message>
<source>The query must be a single SELECT, with no semicolon inside it.</source>
<translation>Запрос должен быть одним SELECT без точки с запятой внутри.</translation>
</message>
<message>
<source>The random split keeps rows with the same id together.</source>
<translation>При случайном разбиении строки с одним ID остаются вместе.</translation>
</message>
<message>
<source>The ranges of the bins must ascend, with no gap or overlap.</source>
<translation>Диапазоны бинов должны возрастать без разрывов и пересечений.</translation>
</message>
<message>
<source>The ranking cannot be tested, since the loans are all good or all bad.</source>
<translation>Ранжирование проверить нельзя: все кредиты хорошие или все плохие.</translation>
</message>
<message>
<source>The ranking is reversed. Use --score where higher is safer, and --pd where higher is riskier.</source>
<translation>Ранжирование обратное. Используйте --score, если большее значение надёжнее, и --pd, если рискованнее.</translation>
</message>
<message>
<source>The ranking is reversed: bads score higher than goods, with a Gini of %1.</source>
<translation>Ранжирование обратное: у плохих балл выше, чем у хороших, Джини равен %1.</translation>
</message>
<message>
<source>The records to score.</source>
<translation>Записи для скоринга.</translation>
</message>
<message>
<source>The report to write: .html, .pdf or .xlsx.</source>
<translation>Отчёт для записи: .html, .pdf или .xlsx.</translation>
</message>
<message>
<source>The report's name must end in .html, .pdf or .xlsx, which says what to write.</source>
<translation>Имя отчёта должно оканчиваться на .html, .pdf или .xlsx: это задаёт формат.</translation>
</message>
<message>
<source>The reserve and economic capital of today's book, from given figures or from its history, recoveries and collateral sales.</source>
<translation>Резерв и экономический капитал текущего портфеля по заданным показателям или по его истории, возмещениям и продажам залогов.</translation>
</message>
<message>
<source>The reserve as a share of the exposure.</source>
<translation>Резерв как доля задолженности.</translation>
</message>
<message>
<source>The result could not be written to standard output.</source>
<translation>Не удалось записать результат в стандартный вывод.</translation>
</message>
<message>
<source>The result follows every change, is saved with the project, and appears in the report.</source>
<translation>Результат обновляется при каждом изменении, сохраняется с проектом и попадает в отчёт.</translation>
</message>
<message>
<source>The results are not ready yet.</source>
<translation>Результаты ещё не готовы.</translation>
</message>
<message>
<source>The results for "%1" do not fit together.</source>
<translation>Результаты для «%1» не согласуются между собой.</translation>
</message>
<message>
<source>The rise in −2 ln L if the whole variable is removed.</source>
<translation>Рост −2 ln L при исключении всей переменной.</translation>
</message>
<message>
<source>The riskiest bin's points</source>
<translation>Баллы худшего бина</translation>
</message>
<message>
<source>The row of the names, from 1; 0 if there is none.</source>
<translation>Номер строки с именами, начиная с 1; 0, если её нет.</translation>
</message>
<message>
<source>The rule for unseen values does not match the bins.</source>
<translation>Правило для новых значений не соответствует бинам.</translation>
</message>
<message>
<source>The same acceptance, less risk</source>
<translation>То же одобрение, меньше риск</translation>
</message>
<message>
<source>The same risk, more acceptance</source>
<translation>Тот же риск, больше одобрений</translation>
</message>
<message>
<source>The same seed draws the same resamples.</source>
<translation>То же зерно даёт те же повторные выборки.</translation>
</message>
<message>
<source>The same seed draws the same samples.</source>
<translation>То же зерно даёт те же выборки.</translation>
</message>
<message>
<source>The same seed gives the same draws.</source>
<translation>То же зерно даёт те же случайные числа.</translation>
</message>
<message>
<source>The sample "%1" has only one class, so it has no Gini or KS.</source>
<translation>В выборке «%1» только один класс, поэтому у неё нет ни Джини, ни KS.</translation>
</message>
<message>
<source>The saved results did not match their checksum, so they are being estimated again from the decisions.</source>
<translation>Сохранённые результаты не совпали с контрольной суммой, поэтому они пересчитываются по принятым решениям.</translation>
</message>
<message>
<source>The saved validation and analyses were of the old PDs, and are dropped. They return when the project is opened or refitted with its data.</source>
<translation>Сохранённые валидация и анализы относились к прежним PD и удалены. Они вернутся, если открыть или переоценить проект с его данными.</translation>
</message>
<message>
<source>The score at the base odds.</source>
<translation>Балл при базовых шансах.</translation>
</message>
<message>
<source>The score by period</source>
<translation>Балл по периодам</translation>
</message>
<message>
<source>The score separates goods from bads, with a KS of %1 (%2).</source>
<translation>Балл разделяет хороших и плохих: KS равен %1 (%2).</translation>
</message>
<message>
<source>The score test against the model: about what −2 ln L would fall by if the variable entered.</source>
<translation>Скор-тест относительно модели: примерно на столько снизилось бы −2 ln L при включении переменной.</translation>
</message>
<message>
<source>The score test is quick; the likelihood ratio refits for every candidate.</source>
<translation>Скор-тест быстр; отношение правдоподобия переоценивает модель для каждого кандидата.</translation>
</message>
<message>
<source>The score that decides today. Higher is safer.</source>
<translation>Балл, по которому решают сейчас. Чем выше, тем надёжнее.</translation>
</message>
<message>
<source>The score to combine with. Higher is safer, and empty means no record.</source>
<translation>Балл для объединения. Чем выше, тем надёжнее; пусто — нет кредитной истории.</translation>
</message>
<message>
<source>The scorecard has no variables, or an impossible scaling.</source>
<translation>В скоркарте нет переменных или её шкалирование недопустимо.</translation>
</message>
<message>
<source>The scorecard predicts "%1" from %2 of %3 candidate variables. It was developed on %4 loans, of which %5 are bad, and its master scale has %6 grades.</source>
<translation>Скоркарта прогнозирует «%1»; отобрано переменных-кандидатов: %2 из %3. Кредитов в данных разработки: %4, из них плохих: %5. Разрядов в мастер-шкале: %6.</translation>
</message>
<message>
<source>The scores are mapped onto this scale through the calibration. Type in a cell to change it.</source>
<translation>Баллы привязаны к этой шкале через калибровку. Чтобы изменить шкалу, введите значение в ячейку.</translation>
</message>
<message>
<source>The scores are stable, with a PSI of %1 against %2.</source>
<translation>Баллы стабильны: PSI равен %1 (база сравнения: %2).</translation>
</message>
<message>
<source>The scores at which grades begin, in place of a proposal. A score on one has the better grade.</source>
<translation>Баллы, с которых начинаются разряды, вместо предложенных. Балл на границе получает лучший разряд.</translation>
</message>
<message>
<source>The scores at which groups begin.</source>
<translation>Баллы, с которых начинаются группы.</translation>
</message>
<message>
<source>The scores cannot be spread over that range.</source>
<translation>Баллы нельзя распределить по такому диапазону.</translation>
</message>
<message>
<source>The scores have a PSI of %1 against %2, but so few loans cannot tell that from chance.</source>
<translation>PSI баллов равен %1 (база сравнения: %2), но при столь малом числе кредитов это не отличить от случайности.</translation>
</message>
<message>
<source>The scores have shifted, with a PSI of %1 against %2.</source>
<translation>Баллы сместились: PSI равен %1 (база сравнения: %2).</translation>
</message>
<message>
<source>The search stops at this many variables.</source>
<translation>Поиск останавливается на этом числе переменных.</translation>
</message>
<message>
<source>The segment "%1" is not in "%2", so it takes the figures of all segments.</source>
<translation>Сегмента «%1» нет в «%2», поэтому для него взяты показатели по всем сегментам.</translation>
</message>
<message>
<source>The separator must be one character, or tab, space, comma, semicolon or pipe, not "%1".</source>
<translation>Разделитель — это один символ либо tab, space, comma, semicolon или pipe, а не «%1».</translation>
</message>
<message>
<source>The share by which each risk margin is raised, so that the margins cover the loss with this confidence.</source>
<translation>Доля, на которую повышается каждая риск-маржа, чтобы маржа покрыла потери с данным уровнем доверия.</translation>
</message>
<message>
<source>The share of all loans in the sample.</source>
<translation>Доля от всех кредитов выборки.</translation>
</message>
<message>
<source>The share of an instalment that a default takes.</source>
<translation>Доля платежа, теряемая при дефолте.</translation>
</message>
<message>
<source>The share of applicants of whom the bureau has a record.</source>
<translation>Доля заявителей, о которых у бюро есть сведения.</translation>
</message>
<message>
<source>The share of applicants who are accepted today.</source>
<translation>Доля заявителей, которых одобряют сейчас.</translation>
</message>
<message>
<source>The share of applicants who are accepted.</source>
<translation>Доля одобренных заявителей.</translation>
</message>
<message>
<source>The share of applicants who are refused before the bureau is asked.</source>
<translation>Доля заявителей, получающих отказ до запроса в бюро.</translation>
</message>
<message>
<source>The share of borrowers whose bin differs from that of the period before.</source>
<translation>Доля заёмщиков, чей бин отличается от бина в предыдущем периоде.</translation>
</message>
<message>
<source>The share of goods and of bads drawn for the test sample.</source>
<translation>Доля хороших и плохих, отбираемая в тестовую выборку.</translation>
</message>
<message>
<source>The share of its fair value that collateral brings, from past sales.</source>
<translation>Доля справедливой стоимости, выручаемая за залог, по прошлым продажам.</translation>
</message>
<message>
<source>The share of loan-months that reach default in that month or the next eleven.</source>
<translation>Доля кредито-месяцев с выходом в дефолт в том же месяце или в следующие одиннадцать.</translation>
</message>
<message>
<source>The share of loan-months whose cell takes the PD of a coarser one.</source>
<translation>Доля кредито-месяцев, чья ячейка берёт PD из более крупной.</translation>
</message>
<message>
<source>The share of loans at or above the cut-off.</source>
<translation>Доля кредитов с баллом не ниже порога.</translation>
</message>
<message>
<source>The share of pairs of a good and a bad in which the good is ranked safer and pays a rate at least as high.</source>
<translation>Доля пар «хороший — плохой», в которых хороший оценён как более надёжный и платит ставку не ниже.</translation>
</message>
<message>
<source>The share of that month's debt that is never paid.</source>
<translation>Доля долга данного месяца, которая так и не будет выплачена.</translation>
</message>
<message>
<source>The share of the column's variance that the factors explain.</source>
<translation>Доля дисперсии столбца, объясняемая факторами.</translation>
</message>
<message>
<source>The share of the exposure that a default loses.</source>
<translation>Доля задолженности, теряемая при дефолте.</translation>
</message>
<message>
<source>The share of the instalment that is expected to be lost.</source>
<translation>Ожидаемая доля потерь в платеже.</translation>
</message>
<message>
<source>The share of the performing balance that defaults in a month.</source>
<translation>Доля работающего остатка, выходящая в дефолт за месяц.</translation>
</message>
<message>
<source>The share of the way from granting to all to hindsight.</source>
<translation>Пройденная доля пути от выдачи всем до решений при известных исходах.</translation>
</message>
<message>
<source>The share that comes back in each class. By default they fall evenly from 1 to 0.</source>
<translation>Возвращаемая доля в каждом классе. По умолчанию равномерно убывает от 1 до 0.</translation>
</message>
<message>
<source>The sheet "%1" could not be written.</source>
<translation>Не удалось записать лист «%1».</translation>
</message>
<message>
<source>The sheet "%1" is empty.</source>
<translation>Лист «%1» пуст.</translation>
</message>
<message>
<source>The sheet "%1" is read, of these: %2. To read another, name it (--sheet).</source>
<translation>Прочитан лист «%1» из следующих: %2. Чтобы прочитать другой, укажите его (--sheet).</translation>
</message>
<message>
<source>The special value %1 of "%2" counts as an ordinary score here.</source>
<translation>Особое значение %1 в «%2» считается здесь обычным баллом.</translation>
</message>
<message>
<source>The standard error of the AUC, by DeLong's method.</source>
<translation>Стандартная ошибка AUC по методу Делонга.</translation>
</message>
<message>
<source>The strength of association of two categories, from 0 to 1.</source>
<translation>Сила связи двух категориальных переменных, от 0 до 1.</translation>
</message>
<message>
<source>The sum of squared standardised residuals. It is near the number of loans in a sound model.</source>
<translation>Сумма квадратов стандартизованных остатков. В адекватной модели близка к числу кредитов.</translation>
</message>
<message>
<source>The sums of the groups (%1) are too few, or too alike, for a test of normality. Take smaller groups (--group-size).</source>
<translation>Сумм по группам (%1) слишком мало или они слишком близки для теста на нормальность. Возьмите группы меньше (--group-size).</translation>
</message>
<message>
<source>The swing as a share of the risk-weighted assets at the low point, which is how the buffer is measured.</source>
<translation>Размах как доля взвешенных по риску активов в нижней точке: так измеряется буфер.</translation>
</message>
<message>
<source>The swing of capital, against the countercyclical buffer</source>
<translation>Размах капитала и антициклический буфер</translation>
</message>
<message>
<source>The table that the query reads, such as loans or risk.loans.</source>
<translation>Таблица, которую читает запрос, например loans или risk.loans.</translation>
</message>
<message>
<source>The table's columns that the query returns. By default, all.</source>
<translation>Столбцы таблицы, которые возвращает запрос. По умолчанию — все.</translation>
</message>
<message>
<source>The target "%1" has no value "%2".</source>
<translation>У целевой переменной «%1» нет значения «%2».</translation>
</message>
<message>
<source>The target "%1" has no value "%2". Its values are %3.</source>
<translation>У целевой переменной «%1» нет значения «%2». Её значения: %3.</translation>
</message>
<message>
<source>The target "%1" has no values.</source>
<translation>У целевой переменной «%1» нет значений.</translation>
</message>
<message>
<source>The target "%1" has only one class in %2: there are no bads.</source>
<translation>У целевой переменной «%1» только один класс (%2): нет плохих.</translation>
</message>
<message>
<source>The target "%1" has only one class in %2: there are no goods.</source>
<translation>У целевой переменной «%1» только один класс (%2): нет хороших.</translation>
</message>
<message>
<source>The target "%1" has only one class: every value is "%2". A model needs both goods and bads.</source>
<translation>У целевой переменной «%1» только один класс: все значения — «%2». Модели нужны и хорошие, и плохие.</translation>
</message>
<message>
<source>The target "%1" has the values %2. Say which of them is bad (--bad).</source>
<translation>Значения целевой переменной «%1»: %2. Укажите, какое из них плохое (--bad).</translation>
</message>
<message>
<source>The target's values that mean bad. A target of 0 and 1 needs none: 1 is bad.</source>
<translation>Значения целевой переменной, означающие «плохой». Для 0 и 1 не нужны: плохой — это 1.</translation>
</message>
<message>
<source>The target's values whose rows are left out.</source>
<translation>Значения целевой переменной, строки с которыми исключаются.</translation>
</message>
<message>
<source>The test of normality sums the losses of so many loans.</source>
<translation>В тесте на нормальность суммируются потери по такому числу кредитов.</translation>
</message>
<message>
<source>The test records do not come out as expected.</source>
<translation>Тестовые записи не дают ожидаемых результатов.</translation>
</message>
<message>
<source>The test statistic. The larger it is, the less chance explains what was seen.</source>
<translation>Статистика критерия. Чем она больше, тем труднее объяснить наблюдаемое случайностью.</translation>
</message>
<message>
<source>The tests are not of this model, but of %1.</source>
<translation>Тесты относятся не к этой модели. Проверено: %1.</translation>
</message>
<message>
<source>The text is not UTF-8, and is read as %1. If letters look wrong, name the encoding (--encoding).</source>
<translation>Текст не в UTF-8 и прочитан как %1. Если буквы искажены, укажите кодировку (--encoding).</translation>
</message>
<message>
<source>The text is not valid %1. Name its encoding (--encoding).</source>
<translation>Текст не соответствует кодировке %1. Укажите его кодировку (--encoding).</translation>
</message>
<message>
<source>The training sample needs a good and a bad, and the test sample a loan.</source>
<translation>В обучающей выборке нужны хороший и плохой кредит, а в тестовой — хотя бы один кредит.</translation>
</message>
<message>
<source>The two projects read different rows from the data.</source>
<translation>Два проекта читают из данных разные строки.</translation>
</message>
<message>
<source>The two were developed on different data.</source>
<translation>Модели разработаны на разных данных.</translation>
</message>
<message>
<source>The upper end of the 95% interval of: %1</source>
<translation>Верхняя граница 95%-го интервала для: %1</translation>
</message>
<message>
<source>The value "%1" holds a zero byte, which SQL cannot express.</source>
<translation>В значении «%1» есть нулевой байт, который нельзя записать в SQL.</translation>
</message>
<message>
<source>The variables are too nearly dependent for Bayesian sampling. Take fewer.</source>
<translation>Переменные слишком близки к линейной зависимости для байесовского сэмплирования. Возьмите меньше.</translation>
</message>
<message>
<source>The variables by period</source>
<translation>Переменные по периодам</translation>
</message>
<message>
<source>The variables of the model.</source>
<translation>Переменные модели.</translation>
</message>
<message>
<source>The weights are fractional or very large, so the intervals take each loan as one draw.</source>
<translation>Веса дробные или очень большие, поэтому в интервалах каждый кредит считается одним наблюдением.</translation>
</message>
<message>
<source>The weights stand for too many loans to simulate. So fine a book is what ASRF is for (--method).</source>
<translation>За весами стоит слишком много кредитов для симуляции. Для столь гранулярного портфеля предназначен ASRF (--method).</translation>
</message>
<message>
<source>The workbook could not be written: %1</source>
<translation>Не удалось записать книгу: %1</translation>
</message>
<message>
<source>The workbook declares a document type, which no spreadsheet does.</source>
<translation>В книге объявлен тип документа, чего не бывает в электронных таблицах.</translation>
</message>
<message>
<source>The workbook has no sheets.</source>
<translation>В книге нет листов.</translation>
</message>
<message>
<source>The workbook is damaged</source>
<translation>Книга повреждена</translation>
</message>
<message>
<source>The workbook is damaged, or protected by a password (FreeXL's error %1).</source>
<translation>Книга повреждена или защищена паролем (ошибка FreeXL %1).</translation>
</message>
<message>
<source>The workbook is damaged: %1.</source>
<translation>Книга повреждена: %1.</translation>
</message>
<message>
<source>The workbook is damaged: row %1 has an impossible cell.</source>
<translation>Книга повреждена: в строке %1 недопустимая ячейка.</translation>
</message>
<message>
<source>The workbook is damaged: the sheet "%1" is absent.</source>
<translation>Книга повреждена: лист «%1» отсутствует.</translation>
</message>
<message>
<source>The workbook is protected by a password. Save a copy without one.</source>
<translation>Книга защищена паролем. Сохраните копию без пароля.</translation>
</message>
<message>
<source>The workbook's sheet, by name or by number from 1.</source>
<translation>Лист книги: имя или номер, начиная с 1.</translation>
</message>
<message>
<source>The worst possible score, when scaling by range.</source>
<translation>Худший возможный балл при шкалировании по диапазону.</translation>
</message>
<message>
<source>The yearly PD, for where there are no defaults to count.</source>
<translation>Годовая PD на случай, когда дефолтов для подсчёта нет.</translation>
</message>
<message>
<source>The yearly contract rate less the rate of return of the expected instalments.</source>
<translation>Годовая ставка по договору за вычетом доходности ожидаемых платежей.</translation>
</message>
<message>
<source>The yearly cost of the money lent.</source>
<translation>Годовая стоимость выданных средств.</translation>
</message>
<message>
<source>The yearly default rate from performing days, which allows for loans that come and go.</source>
<translation>Годовой уровень дефолтов по дням без дефолта, с учётом появления и выбытия кредитов.</translation>
</message>
<message>
<source>The yearly rate of a loan with no risk.</source>
<translation>Годовая ставка по безрисковому кредиту.</translation>
</message>
<message>
<source>The zip file could not be written: %1.</source>
<translation>Не удалось записать zip-файл: %1.</translation>
</message>
<message>
<source>Their bad rate</source>
<translation>Из них плохих</translation>
</message>
<message>
<source>Their market value.</source>
<translation>Их рыночная стоимость.</translation>
</message>
<message>
<source>There are %1 bins, and the limit is %2.</source>
<translation>Бинов: %1, а предел — %2.</translation>
</message>
<message>
<source>There are %1 classes, but %2 columns of probabilities.</source>
<translation>Классов: %1, а столбцов вероятностей: %2.</translation>
</message>
<message>
<source>There are %1 columns, and the limit is %2.</source>
<translation>Столбцов: %1, а предел — %2.</translation>
</message>
<message>
<source>There are more columns than the limit of %1.</source>
<translation>Число столбцов превышает предел (%1).</translation>
</message>
<message>
<source>There are more rows than the limit of %1.</source>
<translation>Число строк превышает предел (%1).</translation>
</message>
<message>
<source>There are no partial correlations or VIFs: "%1" is constant, or follows exactly from the numbers before it.</source>
<translation>Частных корреляций и VIF нет: столбец «%1» постоянен или точно выражается через предыдущие.</translation>
</message>
<message>
<source>There are no rows with an outcome in %1.</source>
<translation>Нет строк с исходом (%1).</translation>
</message>
<message>
<source>There are over %1 end states that are no grades, such as %2.</source>
<translation>Число конечных состояний, не являющихся разрядами, больше %1; например, %2.</translation>
</message>
<message>
<source>There can be at most %1 candidate cuts.</source>
<translation>Границ-кандидатов может быть не больше %1.</translation>
</message>
<message>
<source>There can be at most 100 special values.</source>
<translation>Особых значений может быть не больше 100.</translation>
</message>
<message>
<source>There is a column "%1" already. Give the derived variable another name.</source>
<translation>Столбец «%1» уже есть. Дайте производной переменной другое имя.</translation>
</message>
<message>
<source>There is a column of that name already.</source>
<translation>Столбец с таким именем уже есть.</translation>
</message>
<message>
<source>There is a gap after grade "%1": PDs from %2 have no grade. Let it end at 100%.</source>
<translation>После разряда «%1» разрыв: у PD от %2 нет разряда. Закончите его на 100%.</translation>
</message>
<message>
<source>There is a gap before grade "%1": PDs under %2 have no grade. Let it begin at 0%.</source>
<translation>Перед разрядом «%1» разрыв: у PD ниже %2 нет разряда. Начните его с 0%.</translation>
</message>
<message>
<source>There is a gap between grades "%1" and "%2": one ends at %3, and the next begins at %4.</source>
<translation>Между разрядами «%1» и «%2» разрыв: один кончается на %3, а следующий начинается с %4.</translation>
</message>
<message>
<source>There is no analysis "%1". Did you mean "%2"?</source>
<translation>Анализа «%1» нет. Возможно, имелся в виду «%2»?</translation>
</message>
<message>
<source>There is no analysis "%1". The analyses are %2.</source>
<translation>Анализа «%1» нет. Есть анализы: %2.</translation>
</message>
<message>
<source>There is no bin to split at %1.</source>
<translation>Нет бина, который можно разделить в точке %1.</translation>
</message>
<message>
<source>There is no calibration. %1</source>
<translation>Калибровки нет. %1</translation>
</message>
<message>
<source>There is no central tendency, since the span leaves no whole year.</source>
<translation>Центральной тенденции нет: в интервале не остаётся полного года.</translation>
</message>
<message>
<source>There is no column "%1". Did you mean "%2"?</source>
<translation>Столбца «%1» нет. Возможно, имелся в виду «%2»?</translation>
</message>
<message>
<source>There is no column "%1". Text goes in single quotes.</source>
<translation>Столбца «%1» нет. Текст пишется в одинарных кавычках.</translation>
</message>
<message>
<source>There is no column "%1". The columns are %2.</source>
<translation>Столбца «%1» нет. Есть столбцы: %2.</translation>
</message>
<message>
<source>There is no command "%1". Did you mean "%2"?</source>
<translation>Команды «%1» нет. Возможно, имелась в виду «%2»?</translation>
</message>
<message>
<source>There is no command "%1". The commands are %2.</source>
<translation>Команды «%1» нет. Есть команды: %2.</translation>
</message>
<message>
<source>There is no comparison with %1. %2</source>
<translation>Сравнение с %1 не выполнено. %2</translation>
</message>
<message>
<source>There is no cross-validation, because of fold %1. %2</source>
<translation>Кросс-валидация не выполнена из-за фолда %1. %2</translation>
</message>
<message>
<source>There is no display to open the window on. The commands need none: see --help.</source>
<translation>Нет дисплея, чтобы открыть окно. Командам он не нужен: см. --help.</translation>
</message>
<message>
<source>There is no example "%1". The examples are %2.</source>
<translation>Примера «%1» нет. Есть примеры: %2.</translation>
</message>
<message>
<source>There is no format version %1.</source>
<translation>Версии формата %1 не существует.</translation>
</message>
<message>
<source>There is no function "%1". The functions are %2.</source>
<translation>Функции «%1» нет. Есть функции: %2.</translation>
</message>
<message>
<source>There is no loan history, so the monthly hazard is derived from the yearly PD, as 1 − (1 − PD)^(1/12).</source>
<translation>Истории кредитов нет, поэтому месячная интенсивность получена из годовой PD как 1 − (1 − PD)^(1/12).</translation>
</message>
<message>
<source>There is no model "%1". The models are %2.</source>
<translation>Модели «%1» нет. Есть модели: %2.</translation>
</message>
<message>
<source>There is no option %1.</source>
<translation>Параметра %1 нет.</translation>
</message>
<message>
<source>There is no option %1. Did you mean %2?</source>
<translation>Параметра %1 нет. Возможно, имелся в виду %2?</translation>
</message>
<message>
<source>There is no predictor: every column has another role, is ignored or was set aside.</source>
<translation>Предикторов нет: все столбцы имеют другую роль, не используются или отложены.</translation>
</message>
<message>
<source>There is no predictor: every other column has a role, is ignored or was set aside.</source>
<translation>Предикторов нет: все прочие столбцы имеют роль, не используются или отложены.</translation>
</message>
<message>
<source>There is no score while this cannot be read: %1</source>
<translation>Балла нет, пока не удаётся прочитать: %1</translation>
</message>
<message>
<source>There is no sheet "%1". The sheets are %2.</source>
<translation>Листа «%1» нет. Есть листы: %2.</translation>
</message>
<message>
<source>There is no such file: "%1".</source>
<translation>Нет такого файла: «%1».</translation>
</message>
<message>
<source>There is not enough memory for this data.</source>
<translation>Для этих данных не хватает памяти.</translation>
</message>
<message>
<source>There is one bin only: %1.</source>
<translation>Бин только один: %1.</translation>
</message>
<message>
<source>These are the bins of "%1".</source>
<translation>Это бины модели «%1».</translation>
</message>
<message>
<source>These are the saved results. The data comes from %1.</source>
<translation>Показаны сохранённые результаты. Источник данных: %1.</translation>
</message>
<message>
<source>These are the saved results. The project can be changed once its data is loaded.</source>
<translation>Показаны сохранённые результаты. Проект можно будет менять после загрузки его данных.</translation>
</message>
<message>
<source>These bins were made or fixed by hand.</source>
<translation>Эти бины созданы или зафиксированы вручную.</translation>
</message>
<message>
<source>These bins were set by hand. Changing a constraint replaces them with automatic ones.</source>
<translation>Эти бины заданы вручную. Изменение ограничения заменит их автоматическими.</translation>
</message>
<message>
<source>These cells were decided by hand, but the matrix lacks them: %1.</source>
<translation>По этим ячейкам решение принято вручную, но в матрице их нет: %1.</translation>
</message>
<message>
<source>These classes differ from those of the ordered model. Choose them there.</source>
<translation>Эти классы отличаются от классов порядковой модели. Выберите их там.</translation>
</message>
<message>
<source>These figures are not of the table's rows, so no column can be kept (--keep).</source>
<translation>Эти показатели не относятся к строкам таблицы, поэтому оставить столбцы нельзя (--keep).</translation>
</message>
<message>
<source>These grades have clearly more bads than their PDs allow: %1.</source>
<translation>В этих разрядах плохих явно больше, чем допускают их PD: %1.</translation>
</message>
<message>
<source>These moves between grades are clearly more common than shorter ones: %1.</source>
<translation>Эти переходы между разрядами встречаются явно чаще более коротких: %1.</translation>
</message>
<message>
<source>These outputs were not given, and so not checked: %1.</source>
<translation>Эти результаты не переданы и потому не проверены: %1.</translation>
</message>
<message>
<source>These settings need the development data, which is not at "%1". Give other loans to test on, or put it there.</source>
<translation>Для этих настроек нужны данные разработки, а по пути «%1» их нет. Укажите для проверки другие кредиты или верните данные на место.</translation>
</message>
<message>
<source>These settings need the development data, which is on a server and is not loaded.</source>
<translation>Для этих настроек нужны данные разработки, а они находятся на сервере и не загружены.</translation>
</message>
<message>
<source>These tests give no lights: %1.</source>
<translation>Эти тесты не дают сигналов: %1.</translation>
</message>
<message>
<source>These values of "%1" all count as good: %2.</source>
<translation>Все эти значения «%1» считаются хорошими: %2.</translation>
</message>
<message>
<source>They get %1 points, by the rule "%2".</source>
<translation>По правилу «%2» они получают баллы: %1.</translation>
</message>
<message>
<source>Thin below</source>
<translation>Порог малости</translation>
</message>
<message>
<source>Thin, so a reserve takes the figure of all segments.</source>
<translation>Мало данных, поэтому для резерва берётся показатель по всем сегментам.</translation>
</message>
<message>
<source>This analysis has no figures for single loans (--rows).</source>
<translation>В этом анализе нет показателей по отдельным кредитам (--rows).</translation>
</message>
<message>
<source>This analysis has no result. %1</source>
<translation>У этого анализа нет результата. %1</translation>
</message>
<message>
<source>This analysis needs the project's data, which is not loaded.</source>
<translation>Для этого анализа нужны данные проекта, а они не загружены.</translation>
</message>
<message>
<source>This analysis takes no weights, so each row counts once.</source>
<translation>Этот анализ не учитывает веса, поэтому каждая строка считается один раз.</translation>
</message>
<message>
<source>This builds on "%1", which has no result. %2</source>
<translation>Этот анализ опирается на «%1», а там нет результата. %2</translation>
</message>
<message>
<source>This confidence needs at least %1 scenarios (--scenarios).</source>
<translation>Для такого уровня доверия число сценариев должно быть не меньше %1 (--scenarios).</translation>
</message>
<message>
<source>This is %1, where %2 is needed.</source>
<translation>Здесь %1, а требуется %2.</translation>
</message>
<message>
<source>This is no address of a database, and no SQLite file.</source>
<translation>Это не адрес базы данных и не файл SQLite.</translation>
</message>
<message>
<source>This is not a Scorewright project, or it is damaged.</source>
<translation>Это не проект Scorewright, или он повреждён.</translation>
</message>
<message>
<source>This is not a model pack: it has no %1.</source>
<translation>Это не пакет модели: в нём отсутствует %1.</translation>
</message>
<message>
<source>This is not a number. A name that begins with a digit needs double quotes.</source>
<translation>Это не число. Имя, начинающееся с цифры, пишется в двойных кавычках.</translation>
</message>
<message>
<source>This is not a table of a known kind: it holds binary data.</source>
<translation>Это не таблица известного вида: файл содержит двоичные данные.</translation>
</message>
<message>
<source>This learns from the training sample, so choose the target first.</source>
<translation>Преобразование строится по обучающей выборке, поэтому сначала выберите целевую переменную.</translation>
</message>
<message>
<source>This model is open for review, and cannot be changed.</source>
<translation>Модель открыта для проверки, изменить её нельзя.</translation>
</message>
<message>
<source>This needs a table of its own. Choose it under "Table", on the right.</source>
<translation>Здесь нужна своя таблица. Выберите её справа, в поле «Таблица».</translation>
</message>
<message>
<source>This page is of the champion, "%1", and not of "%2".</source>
<translation>Эта страница относится к чемпиону «%1», а не к «%2».</translation>
</message>
<message>
<source>This quote is never closed.</source>
<translation>Эта кавычка не закрыта.</translation>
</message>
<message>
<source>This zip file is not an .xlsx workbook. Unpack it, or save the workbook as .xlsx.</source>
<translation>Этот zip-файл не является книгой .xlsx. Распакуйте его или сохраните книгу как .xlsx.</translation>
</message>
<message>
<source>Through the cycle</source>
<translation>Цикличность</translation>
</message>
<message>
<source>Time (UTC)</source>
<translation>Время (UTC)</translation>
</message>
<message>
<source>To</source>
<translation>До</translation>
</message>
<message>
<source>Today</source>
<translation>Сейчас</translation>
</message>
<message>
<source>Today's accepted bads, as a share of all applicants.</source>
<translation>Одобряемые сейчас плохие как доля всех заявителей.</translation>
</message>
<message>
<source>Today's cut-off</source>
<translation>Текущий порог</translation>
</message>
<message>
<source>Today's decision</source>
<translation>Текущее решение</translation>
</message>
<message>
<source>Today's operating point, and the better ones</source>
<translation>Текущая рабочая точка и точки лучше неё</translation>
</message>
<message>
<source>Today's risk</source>
<translation>Текущий риск</translation>
</message>
<message>
<source>Today, taken as accepting all</source>
<translation>Сейчас (принято, что одобряют всех)</translation>
</message>
<message>
<source>Too good to be true? Its Gini alone is %1. Check that it was known when the loan was granted.</source>
<translation>Подозрительно хорошо? Джини одной этой переменной — %1. Проверьте, была ли она известна при выдаче кредита.</translation>
</message>
<message>
<source>Too good to be true? Its IV is %1. Check that it was known when the loan was granted.</source>
<translation>Подозрительно хорошо? IV этой переменной — %1. Проверьте, была ли она известна при выдаче кредита.</translation>
</message>
<message>
<source>Too recent</source>
<translation>Слишком свежие</translation>
</message>
<message>
<source>Topic</source>
<translation>Тема</translation>
</message>
<message>
<source>Topics of the validation</source>
<translation>Темы валидации</translation>
</message>
<message>
<source>Trace of %1</source>
<translation>Траектория: %1</translation>
</message>
<message>
<source>Traffic lights</source>
<translation>Светофор</translation>
</message>
<message>
<source>Train</source>
<translation>Обучение</translation>
</message>
<message>
<source>Training loans</source>
<translation>Кредиты для обучения</translation>
</message>
<message>
<source>True bad rate</source>
<translation>Истинная доля плохих</translation>
</message>
<message>
<source>Two grades are named "%1".</source>
<translation>Два разряда названы «%1».</translation>
</message>
<message>
<source>Type</source>
<translation>Тип</translation>
</message>
<message>
<source>Type exact cuts, in any order. A value equal to a cut goes in the bin above it.</source>
<translation>Введите точные границы в любом порядке. Значение, равное границе, попадает в верхний бин.</translation>
</message>
<message>
<source>Type the cuts</source>
<translation>Ввести границы</translation>
</message>
<message>
<source>Unsaved changes</source>
<translation>Не сохранено</translation>
</message>
<message>
<source>Unsaved work on "%1" was left at %2.</source>
<translation>Осталась несохранённая работа над «%1» от %2.</translation>
</message>
<message>
<source>Unsecured share</source>
<translation>Необеспеченная доля</translation>
</message>
<message>
<source>Unseen values</source>
<translation>Новые значения</translation>
</message>
<message>
<source>Unseen values get</source>
<translation>Новым значениям</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Верхний предел</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Верхний квартиль</translation>
</message>
<message>
<source>Use at most this many threads. The results are the same.</source>
<translation>Наибольшее число потоков. На результаты не влияет.</translation>
</message>
<message>
<source>Use in scoring</source>
<translation>Применять в скоринге</translation>
</message>
<message>
<source>Use other &amp;data…</source>
<translation>Взять другие &amp;данные…</translation>
</message>
<message>
<source>Use the example</source>
<translation>Взять пример</translation>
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
<translation>VaR за вычетом ожидаемых потерь.</translation>
</message>
<message>
<source>VaR, expected shortfall and each segment's part in them, by the Gaussian, ASRF, Monte Carlo and CreditRisk+ methods.</source>
<translation>VaR, потери в хвосте (ES) и вклад в них каждого сегмента методами: гауссовым, ASRF, Монте-Карло и CreditRisk+.</translation>
</message>
<message>
<source>Validating</source>
<translation>Валидация</translation>
</message>
<message>
<source>Validation</source>
<translation>Валидация</translation>
</message>
<message>
<source>Validation on %1</source>
<translation>Валидация: %1</translation>
</message>
<message>
<source>Validation tests</source>
<translation>Валидационные тесты</translation>
</message>
<message>
<source>Validation. The binomial and Jeffreys tests are one-sided: a small p means that the PD is too low. PSI is the sum of (share now − share in training) × ln(share now / share in training). The tests of the AUC, of concentration and of migration follow the ECB's instructions for reporting validation results (February 2019). A light turns only for a change that is both large and significant.</source>
<translation>Валидация. Биномиальный тест и тест Джеффриса односторонние: малое p означает, что PD занижена. PSI — сумма величин (доля сейчас − доля при обучении) × ln(доля сейчас / доля при обучении). Тесты AUC, концентрации и миграции следуют инструкциям ЕЦБ по отчётности о результатах валидации (февраль 2019 г.). Сигнал меняется, только если изменение одновременно велико и значимо.</translation>
</message>
<message>
<source>Valley</source>
<translation>Впадина</translation>
</message>
<message>
<source>Value</source>
<translation>Значение</translation>
</message>
<message>
<source>Values more than three interquartile ranges outside the quartiles.</source>
<translation>Значения дальше трёх межквартильных размахов от квартилей.</translation>
</message>
<message>
<source>Variable</source>
<translation>Переменная</translation>
</message>
<message>
<source>Variable list</source>
<translation>Список переменных</translation>
</message>
<message>
<source>Variables</source>
<translation>Переменные</translation>
</message>
<message>
<source>Variables changed</source>
<translation>Изменено переменных</translation>
</message>
<message>
<source>Variables left out</source>
<translation>Не вошедшие переменные</translation>
</message>
<message>
<source>Variables of the model</source>
<translation>Переменные модели</translation>
</message>
<message>
<source>Variables that are binned, but kept out of the model.</source>
<translation>Переменные, которые разбиваются на бины, но не входят в модель.</translation>
</message>
<message>
<source>Variables that enter by their value, in place of their WoE.</source>
<translation>Переменные, которые входят своим значением вместо WoE.</translation>
</message>
<message>
<source>Variables that enter with a dummy for each bin.</source>
<translation>Переменные, которые входят с дамми для каждого бина.</translation>
</message>
<message>
<source>Variables that may drive migration</source>
<translation>Возможные причины миграции</translation>
</message>
<message>
<source>Variables that must be in the model.</source>
<translation>Переменные, которые обязаны войти в модель.</translation>
</message>
<message>
<source>Variables whose WoE correlates more than this are one group.</source>
<translation>Переменные, чьи WoE коррелируют сильнее, образуют одну группу.</translation>
</message>
<message>
<source>Variance</source>
<translation>Дисперсия</translation>
</message>
<message>
<source>Variance inflation</source>
<translation>Инфляция дисперсии</translation>
</message>
<message>
<source>Variance inflation factor. Over 5, the other terms largely explain this one.</source>
<translation>Фактор инфляции дисперсии. Выше 5 — этот член во многом объясняется остальными.</translation>
</message>
<message>
<source>Variation of the shares</source>
<translation>Вариация долей</translation>
</message>
<message>
<source>Verify a pack…</source>
<translation>Проверить пакет…</translation>
</message>
<message>
<source>Verify production's results…</source>
<translation>Сверить пром. результаты…</translation>
</message>
<message>
<source>Version</source>
<translation>Версия</translation>
</message>
<message>
<source>Views of the model</source>
<translation>Разделы модели</translation>
</message>
<message>
<source>Views of the scale</source>
<translation>Разделы шкалы</translation>
</message>
<message>
<source>Vintages</source>
<translation>Винтажи</translation>
</message>
<message>
<source>Volatility of the assets</source>
<translation>Волатильность активов</translation>
</message>
<message>
<source>Volatility of the equity</source>
<translation>Волатильность капитала</translation>
</message>
<message>
<source>Volatility of the factor</source>
<translation>Волатильность фактора</translation>
</message>
<message>
<source>Waiting for the results, to save them with the project…</source>
<translation>Ожидание результатов, чтобы сохранить их с проектом…</translation>
</message>
<message>
<source>Wald</source>
<translation>Вальд</translation>
</message>
<message>
<source>Warnings</source>
<translation>Замечания</translation>
</message>
<message>
<source>Waterfall</source>
<translation>Воронка</translation>
</message>
<message>
<source>Way</source>
<translation>Способ</translation>
</message>
<message>
<source>Ways of combining</source>
<translation>Способы объединения</translation>
</message>
<message>
<source>Weight</source>
<translation>Вес</translation>
</message>
<message>
<source>Weight of evidence: ln(share of goods / share of bads). Above 0 is safer than average.</source>
<translation>Weight of evidence: ln(доля от всех хороших / доля от всех плохих). Выше 0 — надёжнее среднего.</translation>
</message>
<message>
<source>Weight of zero</source>
<translation>Нулевой вес</translation>
</message>
<message>
<source>Weights count loans, so a row can lend loans to both the training and the test sample. If they are sampling weights, keep rows whole (--whole-rows), or the test figures will flatter the model.</source>
<translation>Вес — это число кредитов, поэтому строка может отдать кредиты и в обучающую, и в тестовую выборку. Если это выборочные веса, не делите строки (--whole-rows), иначе тестовые показатели будут завышены.</translation>
</message>
<message>
<source>What a bad loan loses: a sum, or a share if an amount is given.</source>
<translation>Что теряется на плохом кредите: сумма или доля, если задана сумма кредита.</translation>
</message>
<message>
<source>What a good loan earns: a sum, or a margin if an amount is given.</source>
<translation>Что приносит хороший кредит: сумма или маржа, если задана сумма кредита.</translation>
</message>
<message>
<source>What a loan that is repaid earns, for each unit lent.</source>
<translation>Доход с погашенного кредита на единицу выдачи.</translation>
</message>
<message>
<source>What each loan lost.</source>
<translation>Потери по каждому кредиту.</translation>
</message>
<message>
<source>What each loan owes, with its interest.</source>
<translation>Долг по каждому кредиту вместе с процентами.</translation>
</message>
<message>
<source>What is added to the log-odds to meet the central tendency.</source>
<translation>Добавка к лог-шансам для выхода на центральную тенденцию.</translation>
</message>
<message>
<source>What it gives</source>
<translation>Что даёт</translation>
</message>
<message>
<source>What production computed for the pack's test records.</source>
<translation>Результаты промышленной системы на тестовых записях пакета.</translation>
</message>
<message>
<source>What the collateral was valued at.</source>
<translation>Во сколько был оценён залог.</translation>
</message>
<message>
<source>What the loan owes in that month.</source>
<translation>Долг по кредиту в данном месяце.</translation>
</message>
<message>
<source>What the sale brought.</source>
<translation>Сколько принесла продажа.</translation>
</message>
<message>
<source>What the training Gini would gain, for the twelve strongest.</source>
<translation>Возможный прирост Джини на обучении, для двенадцати сильнейших.</translation>
</message>
<message>
<source>What to write.</source>
<translation>Что записать.</translation>
</message>
<message>
<source>What to write. The master scale is .csv, .xlsx or .json, by its name.</source>
<translation>Что записать. Мастер-шкала пишется в .csv, .xlsx или .json, по имени файла.</translation>
</message>
<message>
<source>What was paid in that month.</source>
<translation>Сколько выплачено в данном месяце.</translation>
</message>
<message>
<source>When the debt falls due.</source>
<translation>Когда наступает срок погашения долга.</translation>
</message>
<message>
<source>Where bands of the amount begin. By default there are three of about equal size.</source>
<translation>Где начинаются диапазоны суммы. По умолчанию их три, примерно равного размера.</translation>
</message>
<message>
<source>Where bands of the bureau score begin. By default there are five of about equal size.</source>
<translation>Где начинаются диапазоны балла бюро. По умолчанию их пять, примерно равного размера.</translation>
</message>
<message>
<source>Where bands of the own PD begin. By default there are five of about equal size.</source>
<translation>Где начинаются диапазоны своей PD. По умолчанию их пять, примерно равного размера.</translation>
</message>
<message>
<source>Where bands of the term begin.</source>
<translation>Где начинаются диапазоны срока.</translation>
</message>
<message>
<source>Where production differs</source>
<translation>Расхождения промышленной системы</translation>
</message>
<message>
<source>Where the PDs come from</source>
<translation>Откуда взяты PD</translation>
</message>
<message>
<source>Where the loans of each grade go</source>
<translation>Куда переходят кредиты каждого разряда</translation>
</message>
<message>
<source>Where the pack's model and its test records differ</source>
<translation>Расхождения модели пакета с его тестовыми записями</translation>
</message>
<message>
<source>Which loans to count, where there is a sample column.</source>
<translation>Какие кредиты учитывать, если есть столбец выборки.</translation>
</message>
<message>
<source>Which step's model is kept.</source>
<translation>Модель какого шага оставить.</translation>
</message>
<message>
<source>Which tests</source>
<translation>Что проверяет</translation>
</message>
<message>
<source>Which variables drive migration</source>
<translation>Какие переменные вызывают миграцию</translation>
</message>
<message>
<source>Who answers for the model.</source>
<translation>Кто отвечает за модель.</translation>
</message>
<message>
<source>Whose trace and posterior are drawn. By default, the one that mixes worst.</source>
<translation>Для него строятся траектория и апостериорное распределение. По умолчанию — тот, что хуже всех перемешивается.</translation>
</message>
<message>
<source>With</source>
<translation>В паре с</translation>
</message>
<message>
<source>With --keep-points, only the options of the calibration and the grades, and the cut-off, can be given.</source>
<translation>С --keep-points можно задать только параметры калибровки и разрядов и порог отсечения.</translation>
</message>
<message>
<source>With a PD over 50% taken as bad.</source>
<translation>Плохими считаются кредиты с PD выше 50%.</translation>
</message>
<message>
<source>With all of them, the headline figures are those of Monte Carlo.</source>
<translation>Если выбраны все, основные показатели берутся по методу Монте-Карло.</translation>
</message>
<message>
<source>With hindsight</source>
<translation>При известных исходах</translation>
</message>
<message>
<source>With margin and floor</source>
<translation>С маржой и минимумом</translation>
</message>
<message>
<source>With no calendar month (--month), each loan's last row counts as its end. Loans that are still open make the PDs too low.</source>
<translation>Без календарного месяца (--month) последняя строка кредита считается его концом. Ещё открытые кредиты занижают PD.</translation>
</message>
<message>
<source>With the project file and this data, "scorewright reproduce" computes every figure again and compares it with the saved one. The results do not depend on the number of threads.</source>
<translation>По файлу проекта и этим данным команда «scorewright reproduce» пересчитывает каждый показатель и сравнивает его с сохранённым. Результаты не зависят от числа потоков.</translation>
</message>
<message>
<source>With the strongest variable of its group.</source>
<translation>С сильнейшей переменной её группы.</translation>
</message>
<message>
<source>With these settings it is only a study, and does not change how the model scores.</source>
<translation>С этими настройками это лишь исследование, и на скоринг модели оно не влияет.</translation>
</message>
<message>
<source>With warnings</source>
<translation>С замечаниями</translation>
</message>
<message>
<source>WoE</source>
<translation>WoE</translation>
</message>
<message>
<source>WoE of %1 set to %2</source>
<translation>WoE для %1 задан равным %2</translation>
</message>
<message>
<source>WoE of bin %1</source>
<translation>WoE бина %1</translation>
</message>
<message>
<source>WoE of each bin</source>
<translation>WoE каждого бина</translation>
</message>
<message>
<source>Working</source>
<translation>Идёт расчёт</translation>
</message>
<message>
<source>Write a date as date('2024-01-31').</source>
<translation>Дата пишется так: date('2024-01-31').</translation>
</message>
<message>
<source>Write a note…</source>
<translation>Написать заметку…</translation>
</message>
<message>
<source>Write each loan's two scores, PDs and grades to a CSV file.</source>
<translation>Записать оба балла, PD и разряда каждого кредита в файл CSV.</translation>
</message>
<message>
<source>Write the development and validation report.</source>
<translation>Записать отчёт о разработке и валидации.</translation>
</message>
<message>
<source>Write the figures for each loan to a CSV file, where there are any.</source>
<translation>Записать показатели по каждому кредиту, если они есть, в файл CSV.</translation>
</message>
<message>
<source>Write the file…</source>
<translation>Записать файл…</translation>
</message>
<message>
<source>Write the frozen model as code, as a master scale, or as a whole model pack.</source>
<translation>Записать зафиксированную модель как код, мастер-шкалу или полный пакет модели.</translation>
</message>
<message>
<source>Write the man page, or the completion script for bash.</source>
<translation>Записать man-страницу или скрипт автодополнения для bash.</translation>
</message>
<message>
<source>Write what is on show to a file.</source>
<translation>Записать показанное в файл.</translation>
</message>
<message>
<source>Writing the exports</source>
<translation>Запись файлов экспорта</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Запись отчёта</translation>
</message>
<message>
<source>Yearly rate</source>
<translation>Годовая ставка</translation>
</message>
<message>
<source>Yearly windows</source>
<translation>Годовые окна</translation>
</message>
<message>
<source>Yearly. By default the margin is that of a loan at the price itself.</source>
<translation>Годовая. По умолчанию маржа считается для кредита со ставкой, равной самой цене.</translation>
</message>
<message>
<source>Your name</source>
<translation>Ваше имя</translation>
</message>
<message>
<source>[%1, %2)</source>
<translation>[%1; %2)</translation>
</message>
<message>
<source>a database</source>
<translation>база данных</translation>
</message>
<message>
<source>a date</source>
<translation>дата</translation>
</message>
<message>
<source>a field is longer than the limit of %1 bytes.</source>
<translation>длина поля превышает предел в %1 Б.</translation>
</message>
<message>
<source>a number</source>
<translation>число</translation>
</message>
<message>
<source>a whole number from %1 to %2</source>
<translation>целым числом от %1 до %2</translation>
</message>
<message>
<source>above 0</source>
<translation>больше 0</translation>
</message>
<message>
<source>accept</source>
<translation>одобрить</translation>
</message>
<message>
<source>added</source>
<translation>добавлено</translation>
</message>
<message>
<source>after</source>
<translation>после</translation>
</message>
<message>
<source>age &gt;= 18 and product &lt;&gt; 'staff'</source>
<translation>age &gt;= 18 and product &lt;&gt; 'staff'</translation>
</message>
<message>
<source>age and amount</source>
<translation>возраст и сумма</translation>
</message>
<message>
<source>all</source>
<translation>все</translation>
</message>
<message>
<source>all ages</source>
<translation>все возрасты</translation>
</message>
<message>
<source>all segments</source>
<translation>все сегменты</translation>
</message>
<message>
<source>all values</source>
<translation>все значения</translation>
</message>
<message>
<source>amber</source>
<translation>жёлтый</translation>
</message>
<message>
<source>as observed</source>
<translation>по факту</translation>
</message>
<message>
<source>at least %1</source>
<translation>не меньше %1</translation>
</message>
<message>
<source>at most one bin is allowed (--max-bins)</source>
<translation>допускается не более одного бина (--max-bins)</translation>
</message>
<message>
<source>automatic</source>
<translation>авто</translation>
</message>
<message>
<source>bad</source>
<translation>плохой</translation>
</message>
<message>
<source>best split: %1</source>
<translation>лучшая граница: %1</translation>
</message>
<message>
<source>category</source>
<translation>категория</translation>
</message>
<message>
<source>challenger</source>
<translation>претендент</translation>
</message>
<message>
<source>champion</source>
<translation>чемпион</translation>
</message>
<message>
<source>changed</source>
<translation>изменено</translation>
</message>
<message>
<source>chart</source>
<translation>график</translation>
</message>
<message>
<source>choose the table</source>
<translation>выбрать таблицу</translation>
</message>
<message>
<source>comma</source>
<translation>запятая</translation>
</message>
<message>
<source>covers it</source>
<translation>покрывает</translation>
</message>
<message>
<source>crowded</source>
<translation>переполнен</translation>
</message>
<message>
<source>cut at %1</source>
<translation>задать границы %1</translation>
</message>
<message>
<source>date</source>
<translation>дата</translation>
</message>
<message>
<source>day, month, year</source>
<translation>день, месяц, год</translation>
</message>
<message>
<source>derived in another way</source>
<translation>другое определение</translation>
</message>
<message>
<source>df</source>
<translation>Ст. св.</translation>
</message>
<message>
<source>differs</source>
<translation>отличается</translation>
</message>
<message>
<source>dmy, mdy, ymd, or a pattern such as DD/MM/YYYY.</source>
<translation>dmy, mdy, ymd или шаблон вида DD/MM/YYYY.</translation>
</message>
<message>
<source>dummies</source>
<translation>дамми</translation>
</message>
<message>
<source>enter</source>
<translation>включение</translation>
</message>
<message>
<source>every level has fewer than %1 rows, so all are pooled (--rare-rows)</source>
<translation>в каждой категории строк меньше %1, поэтому все они объединены (--rare-rows)</translation>
</message>
<message>
<source>exp(b)</source>
<translation>exp(b)</translation>
</message>
<message>
<source>falls short</source>
<translation>не покрывает</translation>
</message>
<message>
<source>forced in</source>
<translation>обязательна</translation>
</message>
<message>
<source>forced out</source>
<translation>запрещена</translation>
</message>
<message>
<source>from %1</source>
<translation>от %1</translation>
</message>
<message>
<source>from %1 to %2</source>
<translation>от %1 до %2</translation>
</message>
<message>
<source>good</source>
<translation>хороший</translation>
</message>
<message>
<source>green</source>
<translation>зелёный</translation>
</message>
<message>
<source>grey</source>
<translation>серый</translation>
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
<translation>не используется</translation>
</message>
<message>
<source>in</source>
<translation>в модели</translation>
</message>
<message>
<source>in default</source>
<translation>в дефолте</translation>
</message>
<message>
<source>indeterminate</source>
<translation>неопределённый</translation>
</message>
<message>
<source>it has %1 fields where %2 are expected. Look for a stray or missing separator or quote.</source>
<translation>полей в ней %1, а ожидается %2. Поищите лишний или пропущенный разделитель или кавычку.</translation>
</message>
<message>
<source>it has an unclosed quote. Close it, or double a quote that belongs to the text.</source>
<translation>в ней не закрыта кавычка. Закройте её или удвойте кавычку, которая относится к тексту.</translation>
</message>
<message>
<source>it is longer than the limit of %1 bytes. It may have an unclosed quote.</source>
<translation>её длина превышает предел в %1 Б. Возможно, в ней не закрыта кавычка.</translation>
</message>
<message>
<source>keep in the report</source>
<translation>включить в отчёт</translation>
</message>
<message>
<source>kept</source>
<translation>выбран</translation>
</message>
<message>
<source>leave out of the report</source>
<translation>исключить из отчёта</translation>
</message>
<message>
<source>like %1</source>
<translation>как %1</translation>
</message>
<message>
<source>ln L</source>
<translation>ln L</translation>
</message>
<message>
<source>lock the bins</source>
<translation>закрепить бины</translation>
</message>
<message>
<source>mean %1, standard deviation %2</source>
<translation>среднее %1, стандартное отклонение %2</translation>
</message>
<message>
<source>merge bins %1 and %2</source>
<translation>объединить бины %1 и %2</translation>
</message>
<message>
<source>missing</source>
<translation>пропуск</translation>
</message>
<message>
<source>month of age</source>
<translation>возраст в месяцах</translation>
</message>
<message>
<source>month, day, year</source>
<translation>месяц, день, год</translation>
</message>
<message>
<source>move %1 to a new group</source>
<translation>перенести %1 в новую группу</translation>
</message>
<message>
<source>move %1 to bin %2</source>
<translation>перенести %1 в бин %2</translation>
</message>
<message>
<source>move cut %1 to %2</source>
<translation>перенести границу %1 в %2</translation>
</message>
<message>
<source>move missing or special values from bin %1 to bin %2</source>
<translation>перенести пропуски или особые значения из бина %1 в бин %2</translation>
</message>
<message>
<source>name bin %1 "%2"</source>
<translation>назвать бин %1 «%2»</translation>
</message>
<message>
<source>no</source>
<translation>нет</translation>
</message>
<message>
<source>no cut gives bins that differ at p ≤ %1 (--max-p)</source>
<translation>ни одна граница не даёт бинов, различающихся при p ≤ %1 (--max-p)</translation>
</message>
<message>
<source>no cut gives the bad rate the shape "%1" (--shape)</source>
<translation>ни одна граница не даёт доле плохих форму «%1» (--shape)</translation>
</message>
<message>
<source>no cut leaves %1 of the rows on each side (--min-share)</source>
<translation>ни одна граница не оставляет по %1 строк с каждой стороны (--min-share)</translation>
</message>
<message>
<source>no cut leaves %1 rows on each side (--min-rows)</source>
<translation>ни одна граница не оставляет с каждой стороны нужное число строк: %1 (--min-rows)</translation>
</message>
<message>
<source>no cut leaves a good and a bad on each side</source>
<translation>ни одна граница не оставляет хороших и плохих с каждой стороны</translation>
</message>
<message>
<source>no limit</source>
<translation>без предела</translation>
</message>
<message>
<source>no record</source>
<translation>нет КИ</translation>
</message>
<message>
<source>no row</source>
<translation>нет строки</translation>
</message>
<message>
<source>no score gets it</source>
<translation>нет таких баллов</translation>
</message>
<message>
<source>none</source>
<translation>нет</translation>
</message>
<message>
<source>note "%1"</source>
<translation>заметка «%1»</translation>
</message>
<message>
<source>number</source>
<translation>число</translation>
</message>
<message>
<source>of %1</source>
<translation>из %1</translation>
</message>
<message>
<source>other bins</source>
<translation>другие бины</translation>
</message>
<message>
<source>other points</source>
<translation>другие баллы</translation>
</message>
<message>
<source>out</source>
<translation>вне модели</translation>
</message>
<message>
<source>out of order</source>
<translation>инверсия</translation>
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
<translation>p при исключении</translation>
</message>
<message>
<source>p of KS</source>
<translation>p для KS</translation>
</message>
<message>
<source>p of its fall</source>
<translation>p снижения</translation>
</message>
<message>
<source>p of its rise</source>
<translation>p роста</translation>
</message>
<message>
<source>p of normality</source>
<translation>p нормальности</translation>
</message>
<message>
<source>p of the pair</source>
<translation>p пары</translation>
</message>
<message>
<source>p, amber</source>
<translation>p, жёлтый</translation>
</message>
<message>
<source>p, red</source>
<translation>p, красный</translation>
</message>
<message>
<source>pipe</source>
<translation>верт. черта</translation>
</message>
<message>
<source>point</source>
<translation>точка</translation>
</message>
<message>
<source>pool levels under %1 loans</source>
<translation>объединить категории, где кредитов меньше %1</translation>
</message>
<message>
<source>postgresql://user@host:port/database, or odbc: and a data source's name or connection string, or the path of an SQLite file.</source>
<translation>postgresql://user@host:port/database, либо odbc: и имя источника данных или строка подключения, либо путь к файлу SQLite.</translation>
</message>
<message>
<source>predictor</source>
<translation>предиктор</translation>
</message>
<message>
<source>raw value</source>
<translation>исходное значение</translation>
</message>
<message>
<source>red</source>
<translation>красный</translation>
</message>
<message>
<source>refuse</source>
<translation>отказать</translation>
</message>
<message>
<source>remove</source>
<translation>исключение</translation>
</message>
<message>
<source>remove the override of bin %1</source>
<translation>снять корректировку бина %1</translation>
</message>
<message>
<source>removed</source>
<translation>удалено</translation>
</message>
<message>
<source>reset to automatic bins</source>
<translation>вернуть автоматические бины</translation>
</message>
<message>
<source>result</source>
<translation>результат</translation>
</message>
<message>
<source>same</source>
<translation>совпадает</translation>
</message>
<message>
<source>sample</source>
<translation>выборка</translation>
</message>
<message>
<source>semicolon</source>
<translation>точка с запятой</translation>
</message>
<message>
<source>set aside</source>
<translation>отложен</translation>
</message>
<message>
<source>set the WoE of bin %1 to %2, because: %3</source>
<translation>задать WoE бина %1 равным %2, причина: %3</translation>
</message>
<message>
<source>space</source>
<translation>пробел</translation>
</message>
<message>
<source>special %1</source>
<translation>особое %1</translation>
</message>
<message>
<source>split at %1</source>
<translation>разделить в точке %1</translation>
</message>
<message>
<source>split bin %1</source>
<translation>разделить бин %1</translation>
</message>
<message>
<source>start</source>
<translation>начало</translation>
</message>
<message>
<source>tab</source>
<translation>табуляция</translation>
</message>
<message>
<source>take missing and special values out of bin %1</source>
<translation>вынести пропуски и особые значения из бина %1</translation>
</message>
<message>
<source>target</source>
<translation>целевая</translation>
</message>
<message>
<source>test</source>
<translation>тест</translation>
</message>
<message>
<source>text</source>
<translation>текст</translation>
</message>
<message>
<source>the data</source>
<translation>данные</translation>
</message>
<message>
<source>the other model</source>
<translation>другая модель</translation>
</message>
<message>
<source>the rows that have a value in %1</source>
<translation>строки со значением в %1</translation>
</message>
<message>
<source>the training sample</source>
<translation>обучающая выборка</translation>
</message>
<message>
<source>there is no place to cut</source>
<translation>негде провести границу</translation>
</message>
<message>
<source>these are development loans, and the PDs were set to another default rate on purpose</source>
<translation>это кредиты из данных разработки, а PD намеренно приведены к другому уровню дефолтов</translation>
</message>
<message>
<source>thin</source>
<translation>мал</translation>
</message>
<message>
<source>to</source>
<translation>до</translation>
</message>
<message>
<source>unlock the bins</source>
<translation>открепить бины</translation>
</message>
<message>
<source>unseen</source>
<translation>новые</translation>
</message>
<message>
<source>unseen values get: %1</source>
<translation>новым значениям: %1</translation>
</message>
<message>
<source>up to %2</source>
<translation>до %2</translation>
</message>
<message>
<source>weight</source>
<translation>вес</translation>
</message>
<message>
<source>worst</source>
<translation>худшие</translation>
</message>
<message>
<source>year of age</source>
<translation>возраст в годах</translation>
</message>
<message>
<source>year, month, day</source>
<translation>год, месяц, день</translation>
</message>
<message>
<source>yes</source>
<translation>да</translation>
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
<translation>χ² равен %1, степеней свободы: %2.</translation>
</message>
<message>
<source>−2 ln L</source>
<translation>−2 ln L</translation>
</message>
<message>
<source>−2 ln L plus 2 for each term. Lower is better.</source>
<translation>−2 ln L плюс 2 за каждый член. Чем меньше, тем лучше.</translation>
</message>
<message>
<source>−2 ln L plus ln(loans) for each term. Lower is better.</source>
<translation>−2 ln L плюс ln(число кредитов) за каждый член. Чем меньше, тем лучше.</translation>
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
