package org.lsar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.lsar.cli.Sheet.assertRead;
import static org.lsar.cli.Sheet.clean;
import static org.lsar.cli.Sheet.date;
import static org.lsar.cli.Sheet.dated;
import static org.lsar.cli.Sheet.fit;
import static org.lsar.cli.Sheet.rows;
import static org.lsar.cli.Sheet.value;
import static org.lsar.cli.Sheet.values;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.Test;

/** Encodings, separators, headers, footers and the choice of the column. */
public class LayoutTest {
  @Test
  public void cleanFileHasNoWarning() {
    assertEquals("", assertRead(clean()).err());
  }

  @Test
  public void separatorsAndPadding() {
    for (String separator : List.of(";", "\t", "|", " ", "    ", ", ", " ; ", ",\t")) {
      assertRead(clean().replace(",", separator), "--column load");
    }
    assertRead("sep=~\n" + clean().replace(",", "~"));
    assertRead(clean().replace(",", "^"), "--separator ^");
    assertRead("\"date\",\"load\"\n" + rows(i -> "\"" + date(i) + "\", \" " + value(i) + " \""));
    assertRead(clean().replace("\n", ",,\n") + ",,,\n,,,\n");
  }

  @Test
  public void lineEnds() {
    for (String end : List.of("\r\n", "\r", "\r\r\n")) {
      assertRead(("load\n" + rows(Sheet::value)).replace("\n", end));
    }
    assertRead(clean().strip());
    assertRead(clean() + "\n\n \n\u001a");
  }

  @Test
  public void encodings() {
    String file = clean().replace("load", "Größe");
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      byte[] marked = ("\ufeff" + file).getBytes(Charset.forName(name));
      assertRead(values(), Run.piped(marked, Sheet.FIT + "--column Größe --time date"));
    }
    for (String name : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
      assertRead(
          values(), Run.piped(file.getBytes(Charset.forName(name)), Sheet.FIT + "--column Größe"));
    }
    byte[] russian = clean().replace("load", "Цена").getBytes(Charset.forName("windows-1251"));
    assertRead(values(), Run.piped(russian, Sheet.FIT));
    Run.piped(russian, Sheet.FIT + "--column Цена").refuses("--encoding");
    assertRead(values(), Run.piped(russian, Sheet.FIT + "--column Цена --encoding windows-1251"));
  }

  @Test
  public void titlesUnitsAndDetailsAboveTheData() {
    assertRead("Load, daily; \"raw\n\n" + clean(), "--skip 1");
    assertRead("Daily load\n\n" + clean(), "--column load").warns("line 1 (\"Daily load\")");
    assertRead("Source,grid\nRows,400\n\n" + clean(), "--column load").warns("Skipped 2 lines");
    assertRead("date,load\n,(MW)\n" + rows(Sheet::dated), "--column load");
    assertRead("date,load\n,-\n" + rows(Sheet::dated), "--time date").warns("line 2");
    assertRead("when,what\n" + clean(), "--column load");
    assertRead("Daily load\nload\n" + rows(Sheet::value), "--column load");
    assertRead("# made by a logger\n# t load\n" + rows(i -> i + " " + value(i)), "--column load");
    fit("region,2024\n" + rows(i -> "north," + value(i)), "").warns("--header");
    assertRead("Source,grid\nRows,400\n\nregion,load\n" + rows(i -> "north," + value(i)));
  }

  @Test
  public void noHeader() {
    assertRead(rows(Sheet::value));
    assertRead(rows(Sheet::dated));
    assertRead(rows(i -> (i + 1) + "," + value(i)));
    assertRead(rows(i -> value(i) + "," + value(399 - i)), "--column 1");
    assertRead("2024\n" + rows(Sheet::value), "--header");
    assertRead(",0\n" + rows(i -> i + "," + value(i)));
    fit("0\n" + rows(Sheet::value), "").warns("--header");
  }

  @Test
  public void rowNamesOfR() {
    assertRead("\"load\"\n" + rows(i -> "\"" + (i + 1) + "\" " + value(i)), "--column load");
    assertRead("\"\",\"x\"\n" + rows(i -> "\"" + (i + 1) + "\"," + value(i)));
  }

  @Test
  public void footersAndTotals() {
    double sum = Arrays.stream(values()).sum();
    assertRead(clean() + "\nSource: the grid, 2022\n").warns("below the data", "line 403");
    assertRead(clean() + "Total," + sum + "\n").warns("line 402");
    assertRead(clean() + "," + sum + "\n").warns("line 402");
    assertRead("site,load\n" + rows(i -> "a," + value(i)) + "Total,1\nThe end\n").warns("line 402");
    assertRead("site,load\n" + rows(i -> (i < 200 ? "a," : "Total,") + value(i)));
    assertRead("```csv\n" + clean() + "```\n");
    double[] positive = Arrays.stream(values()).map(Math::abs).toArray();
    String summed = rows(i -> positive[i]) + Arrays.stream(positive).sum();
    assertRead(positive, fit(summed, "")).warns("line 401", "sums up");
  }

  @Test
  public void damagedRowsAreNoFootersOrTitles() {
    fit(clean() + "2022-02-05,about 5\n", "").refuses("Line 402", "about 5");
    fit("load\nabout 5\n" + rows(Sheet::value), "").refuses("Line 2", "about 5");
    fit("load\n" + rows(Sheet::value) + "5.2.1\n", "").refuses("Line 402");
    fit("date,load\n2020-12-31,oops\n" + rows(Sheet::dated), "").refuses("Line 2", "oops");
    fit("2020-12-31,oops\n" + rows(Sheet::dated), "").refuses("Line 1", "oops");
    fit(clean() + clean(), "").refuses("Line 402");
    fit("site,load\n" + rows(i -> i == 9 ? "a note" : "a," + value(i)), "").refuses("Line 11");
  }

  @Test
  public void emptyRowsAreMissingOnlyInOneColumn() {
    assertRead("date,load\n\n" + rows(i -> i % 50 == 7 ? "\n,\n# note\n" + dated(i) : dated(i)));
    double[] gappy = values();
    gappy[7] = Double.NaN;
    gappy[8] = Double.NaN;
    for (String gap : List.of("", "\"\"", "  ")) {
      String file = "load\n" + rows(i -> Double.isNaN(gappy[i]) ? gap : gappy[i]) + "\n\n";
      assertRead(gappy, fit(file, "")).warns("2 missing values");
      fit(file, "--missing fail").refuses("line 9");
    }
  }

  @Test
  public void rowsOfAnotherWidth() {
    fit("date,load\n" + rows(i -> date(i) + "," + Sheet.withComma(i)), "")
        .refuses("Line 2", "3 cells");
    fit("a b\n" + rows(i -> i == 5 ? "7" : value(i) + " 2.5"), "--column a").refuses("Line 7");
    fit("date,load\n" + rows(i -> i == 5 ? date(i) : dated(i)), "").warns("fewer cells", "line 7");
  }

  @Test
  public void quotedTextMayHoldAnything() {
    String file = "note,load\n" + rows(i -> "\"a; \"\"b\"\",\nc\"," + value(i));
    assertRead(file);
    fit(file + "x,inf\n", "").refuses("line 802");
    fit("note,load\n" + rows(i -> (i == 350 ? "\"a," : "a,") + value(i)), "")
        .refuses("Line 352", "quotation");
  }

  @Test
  public void datesYearsAndCountersAreNoCandidates() {
    assertRead("year,load\n" + rows(i -> (1600 + i) + "," + value(i)));
    assertRead("n,load,site\n" + rows(i -> (i + 1) + "," + value(i) + ",north"));
    assertRead("time,load\n" + rows(i -> 0.25 * i + "," + value(i)));
    assertRead(
        "Year,Month,load\n" + rows(i -> (1980 + i / 12) + "," + (i % 12 + 1) + "," + value(i)));
    assertRead("id,time\n" + rows(i -> i + "," + value(i)));
    assertEquals(400, fit("t,y\n" + rows(i -> i + "," + i), "").forecast("mean")[0], 1e-9);
    fit("a,b\n" + rows(i -> value(i) + "," + value(399 - i)), "")
        .refuses("\"a\", \"b\"", "--column");
    fit("n,load\n" + rows(i -> i + "," + value(i) + " kg"), "").refuses("Line 2", "kg");
    fit("year,load\n" + rows(i -> (1600 + i) + ","), "").refuses();
  }

  @Test
  public void namesMatchLoosely() {
    assertRead(clean().replace("load", " Peak Load "), "--column peak_load");
    fit(clean(), "--column lode").refuses("no column \"lode\"", "\"date\", \"load\"");
    fit("a,a\n" + rows(i -> value(i) + ",1"), "--column a").refuses("position");
    fit(clean(), "--column load --group load").refuses("twice");
  }

  @Test
  public void filesThatHoldNoTable() {
    fit("", "").refuses("empty");
    fit("date,load\n", "").refuses("0 rows");
    fit("one\ntwo\nthree\n", "").refuses("Line 2", "not a number");
    fit("PK\3\4 and so on", "").refuses("workbook");
    Run.piped(new byte[] {0x1f, (byte) 0x8b, 8, 0}, Sheet.FIT).refuses("gzip");
    Run.piped(new byte[100], Sheet.FIT).refuses("binary");
    Run.piped("1.5,".repeat(1_000_000).getBytes(UTF_8), Sheet.FIT).refuses("Line 1", "1 MB");
    fit(clean() + "x".repeat(1_100_000) + "\n", "").refuses("Line 402", "1 MB");
    fit("1.5,".repeat(20_000), "").refuses("10000 columns");
    fit("time\n" + rows(i -> date(i) + " 18:00"), "").refuses("columns are \"time\".");
    Run.of("fit nowhere.csv").refuses("does not exist");
    Run.of("fit .").refuses("folder");
  }

  @Test
  public void commentsAboveAndAmongTheData() {
    assertRead(
        "# a \"quote, and; more\n#station: 7\n" + "# 1,2\n".repeat(400) + clean(), "--column load");
    assertRead("# say \"hello\n" + rows(i -> i + " " + value(i)), "--column 2");
    assertRead(
        "date,load\n" + rows(i -> (i == 7 ? "#checked\n# " + dated(i) + "\n" : "") + dated(i)));
    assertRead("site,load\n" + rows(i -> (i == 7 ? "# a,5\n" : "") + "a," + value(i)))
        .warns("1 row of data as comments");
    assertRead("ticket,load\n" + rows(i -> "# " + i + "," + value(i)), "--column load");
  }

  @Test
  public void headersOfSeveralRows() {
    String prices =
        "Price,Close,Close\nTicker,A,B\nDate,,\n" + rows(i -> date(i) + ",1.5," + value(i));
    assertRead(prices, "--time Date --column Close_B");
    assertRead(
        "time,depth,load\nUTC,1,MW\n" + rows(i -> date(i) + ",1," + value(i)), "--column load");
  }

  private static List<String> groups(Run run) {
    return run.json().getAsJsonArray("groups").asList().stream()
        .map(each -> each.getAsJsonObject().get("group").getAsString())
        .toList();
  }

  @Test
  public void groupNamesStayAsTheyAreWritten() {
    List<String> names = List.of("# 1", "\"A \"", "\"A\"", "-b");
    String file = "site,load\n" + rows(i -> names.get(i % 4) + "," + value(i));
    assertEquals(
        List.of("# 1", "A ", "A", "-b"), groups(fit(file, "--group site").warns("only in spaces")));
    String table =
        Run.piped(file, "leverage - --group site --order 1 --table rows --verbatim").text();
    assertEquals(List.of("# 1", "A ", "A", "-b"), groups(fit(table, "--group site --column load")));
  }

  @Test
  public void groupNamesInALegacyCodePageGetAHint() {
    byte[] file =
        ("site,load\n" + rows(i -> "Омск," + value(i))).getBytes(Charset.forName("windows-1251"));
    Run.piped(file, Sheet.FIT + "--group site").warns("--encoding");
    assertEquals(
        List.of("Омск"),
        groups(Run.piped(file, Sheet.FIT + "--group site --encoding windows-1251")));
  }

  @Test
  public void theShortCutForManyGroupsReadsWhatTheGeneralReaderDoes() {
    Random random = new Random(1);
    List<String> names = List.of("a", "ab", "\"a,b\"", "b", "", "Total");
    List<String> odd = List.of("", "NA", " 7", "\"8\"", "-99", "1e2");
    for (boolean interleaved : new boolean[] {false, true}) {
      StringBuilder file = new StringBuilder("site,note,date,till,load\n");
      for (int row = 0; row < 4800; row++) {
        int group = interleaved ? row % 12 : row / 400;
        int day = interleaved ? row / 12 : row % 400;
        Object cell = random.nextInt(40) == 0 ? odd.get(random.nextInt(odd.size())) : value(day);
        file.append(names.get(group / 2))
            .append(row % 97 == 0 ? ",\"x,\ny\"," : ",z,")
            .append(date(day))
            .append(',')
            .append(group % 2 * 10 + 1)
            .append(',')
            .append(cell)
            .append(row % 5 == 0 ? "\r\n" : row % 501 == 0 ? "\n\n" : "\n");
      }
      String options = "--group till,site --column load --na=-99";
      // A space at the start of each row keeps it from the short cut.
      String padded = file.toString().replaceAll("(?m)^(?!y\")(?=.)", " ");
      assertEquals(fit(padded, options).text(), fit(file.toString(), options).text());
    }
  }

  @Test
  public void theShortCutAgreesOnAnyOrderOfColumnsAndAnySpelling() {
    List<String> names =
        List.of(
            "7",
            "\"7\"",
            "north warehouse 1",
            "north warehouse 12",
            "\"q\"\"r\"",
            "\" s\"",
            "u\"v",
            "\"two\nlines\"");
    List<String> faults = List.of("\n", ",,,\n", "# note\n", "7\n", "7,7,7,7,7\n", "\r");
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      List<Integer> order = Arrays.asList(0, 1, 2, 3);
      Collections.shuffle(order, random);
      Function<List<String>, String> line =
          cells -> order.stream().map(cells::get).collect(Collectors.joining(","));
      String quote = seed % 3 == 0 ? "\"" : "";
      int groups = 3 + random.nextInt(names.size() - 2);
      StringBuilder plain =
          new StringBuilder(line.apply(List.of("site", "date", "load", "note")) + "\n");
      StringBuilder padded = new StringBuilder(plain);
      for (int row = 0; row < 400 * groups; row++) {
        int group = seed % 2 == 0 ? row % groups : row / 400;
        // The first two names are one group, so they take turns.
        int day = (seed % 2 == 0 ? row / groups : row % 400) + (group == 1 ? 400 : 0);
        String text =
            line.apply(
                    List.of(
                        names.get(group),
                        quote + date(day) + quote,
                        String.valueOf(value(day % 400)),
                        "1"))
                + (seed % 5 == 0 ? "\r\n" : "\n");
        String fault = row == 1000 ? faults.get(random.nextInt(faults.size())) : "";
        if (random.nextInt(150) > 0) {
          plain.append(fault).append(text);
          padded.append(fault).append(' ').append(text);
        }
      }
      String options = "--group site --column load" + (seed % 7 == 0 ? " --time none" : "");
      assertEquals("seed " + seed, fit(padded.toString(), options), fit(plain.toString(), options));
    }
  }

  @Test
  public void theShortCutTakesNoSeparatorForADecimalComma() {
    String rows =
        rows(day -> "a," + date(day) + (day == 350 ? ",5,6" : ",\"" + Sheet.withComma(day) + "\""));
    fit("site,date,load\n" + rows, "--group site").refuses("Line 352 has 4 cells");
  }

  @Test
  public void aCommentedHeaderMayStandAmongOtherComments() {
    for (String head :
        List.of(
            "# date,load\n#\n",
            "# date,load\n# ----\n",
            "Title\n# date,load\n",
            "#\n# date,load\n#\n\n",
            "## x\n#date,load\n## y\n")) {
      assertRead(head + rows(Sheet::dated), "--column load");
    }
  }

  @Test
  public void valuesThatLookLikeYearsAcrossAreData() {
    assertRead(
        "load,a,b,c\n" + rows(i -> value(i) + (i == 0 ? ",1950,1951,1952" : ",1,2,3")),
        "--column load");
    assertRead(
        rows(i -> value(i) + (i == 0 ? ",1950,1951,1952" : ",1951,1954,1962")), "--column 1");
  }
}
