package jointure.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jointure.Calls;
import jointure.Tools;
import jointure.data.Library;
import jointure.functions.Calculator;
import jointure.functions.Catalogue;
import jointure.functions.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page, in real Chromium. Screenshots are left in target/screenshots to be looked at. */
class PageTest {
  private static final String KEY = "desk-key-42";
  private static final double PATIENCE_MILLIS = 120_000;

  @TempDir static Path folder;
  private static Service service;
  private static Playwright playwright;
  private static Browser browser;

  private final List<String> complaints = new ArrayList<>();
  private Page page;

  @BeforeAll
  static void start() {
    Path chromium = Tools.onPath("chromium", "chromium-browser", "google-chrome");
    service =
        Service.start(
            new Calculator(Library.of(List.of(folder.resolve("data")))),
            Service.Options.local(0).withKey(KEY));
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(chromium)
                    .setArgs(List.of("--disable-quic")));
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS / 4);
  }

  @AfterAll
  static void stop() {
    if (playwright != null) {
      playwright.close();
      service.close();
    }
  }

  @BeforeEach
  void open() {
    page =
        browser.newPage(new Browser.NewPageOptions().setViewportSize(1280, 900).setLocale("en-US"));
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.onPageError(complaints::add);
    page.onRequest(
        request ->
            complaints.addAll(
                request.url().contains(service.url()) ? List.of() : List.of(request.url())));
    page.navigate(service.url());
    assertThat(page.locator("#result")).containsText("key is missing");
    page.fill("#key", KEY);
    page.click("#key-form button");
    assertThat(page.locator("#result .value")).isVisible();
  }

  @AfterEach
  void hadNoScriptErrorAndLoadedNothingFromElsewhere() {
    page.close();
    assertThat(complaints).isEmpty();
  }

  private void screenshot(String name, String selector) {
    page.locator(selector)
        .screenshot(
            new Locator.ScreenshotOptions()
                .setPath(Path.of("target", "screenshots", name + ".png")));
  }

  private Path download(String button) {
    com.microsoft.playwright.Download download = page.waitForDownload(() -> page.click(button));
    Path file = folder.resolve(download.suggestedFilename());
    download.saveAs(file);
    return file;
  }

  @Test
  void formGivesTheValueOrMarksTheBadField() {
    page.fill("#call-form [name=x]", "70,5");
    assertThat(page.locator("#result .value")).isHidden();
    page.click("#call-form button");
    double benefit =
        Calls.number(
            "benefit?x=70.5&y=62&status=last&value=250000&share=0.5&basis=lower-silesia-gumbel");
    assertThat(page.locator("#result .value"))
        .containsText(String.format(Locale.US, "%,.6f", benefit).substring(0, 9));
    assertThat(page.locator("#library")).containsText("stand-in");
    assertThat(page.locator("#call-form [name=copula] option:checked")).hasText("(gumbel)");
    page.click("#formulas button");
    assertThat(page.locator("#formulas button")).hasText("Copied");
    screenshot("page", "body");

    page.fill("#call-form [name=share]", "<b>50</b>");
    page.click("#call-form button");
    assertThat(page.locator("#result .error")).containsText("share=<b>50</b> is refused");
    assertThat(page.locator("#call-form [name=share]")).hasAttribute("aria-invalid", "true");
    assertThat(page.locator("#formula-box")).isHidden();
  }

  @Test
  void everyFunctionsExampleShowsAResult() {
    for (Function function : Catalogue.functions()) {
      page.selectOption("#function", function.name());
      page.click("#call-form button");
      assertThat(page.locator("#formula-box")).isVisible();
      if (List.of("cashflow", "grid", "distribution").contains(function.name())) {
        assertThat(page.locator("#result svg .line").first()).isVisible();
        screenshot(function.name(), "#explore");
      }
    }
  }

  @Test
  void copiedFormulasGiveTheSameNumbersInAWorkbook() throws IOException {
    String single = page.locator("#formulas code").innerText();
    page.selectOption("#separator", ";");
    assertThat(page.locator("#formulas code")).hasText(single.replace("),W", ");W"));
    page.selectOption("#separator", ",");
    page.selectOption("#function", "grid");
    assertThat(page.locator("#formulas code")).hasCount(2);
    List<String> grid = page.locator("#formulas code").allInnerTexts();
    Path file = folder.resolve("pasted.xlsx");
    try (Workbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = workbook.createSheet();
      List<String> formulas =
          List.of(grid.get(0), grid.get(1), grid.get(1).replace(":A2", ":A3"), single);
      for (int row = 0; row < formulas.size(); row++) {
        sheet
            .createRow(row)
            .createCell(0)
            .setCellFormula(
                formulas.get(row).substring(1).replace("WEBSERVICE", "_xlfn.WEBSERVICE"));
      }
      workbook.write(out);
    }
    page.setInputFiles("#fill-form input", file);
    try (Workbook filled =
        WorkbookFactory.create(download("#fill-form button").toFile(), null, true)) {
      String terms = "&status=last&share=0.5&basis=lower-silesia-gumbel";
      assertThat(
              IntStream.rangeClosed(1, 3)
                  .mapToDouble(
                      row -> filled.getSheetAt(0).getRow(row).getCell(0).getNumericCellValue())
                  .toArray())
          .containsExactly(
              Stream.of(
                      "x=60&y=60&value=100000", "x=65&y=60&value=100000", "x=65&y=62&value=250000")
                  .mapToDouble(own -> Calls.number("benefit?" + own + terms))
                  .toArray(),
              within(1e-9));
    }
  }

  @Test
  void templateComesPointedAtTheServiceAndGoesBackToBeFilled() throws IOException {
    Path live = download("#template-quote button.primary");
    assertThat(named(live, "in_server")).isEqualTo(service.url());
    assertThat(named(live, "in_key")).isEmpty();
    assertThat(download("#template-yield-curve button:not(.primary)"))
        .hasFileName("yield-curve-filled.xlsx");
    page.setInputFiles("#fill-form input", live);
    page.fill("#fill-form textarea", "value=300000\ninterest=5");
    assertThat(named(download("#fill-form button"), "in_value")).isEqualTo("300000.0");
    assertThat(page.locator("#fill-status .error")).containsText("interest=5 is refused");
  }

  @Test
  void uploadedTableIsShownBeforeItIsSaved() throws IOException {
    String rows =
        IntStream.range(0, 45)
            .mapToObj(
                k ->
                    String.format(
                        Locale.GERMANY,
                        "%d;%.6f;%.6f",
                        60 + k,
                        0.01 * Math.pow(1.1, k),
                        0.006 * Math.pow(1.11, k)))
            .collect(Collectors.joining("\n"));
    page.setInputFiles(
        "#import-file",
        Files.writeString(
            folder.resolve("Tafel.csv"), "Sterbetafel\n\nAlter;qx Männer;qx Frauen\n" + rows));
    page.fill("#import-form [name=as]", "tafel");
    page.click("#import-form button.primary");
    assertThat(page.locator("#import-status")).containsText("Nothing is saved yet");
    assertThat(folder.resolve("data/tafel.csv")).doesNotExist();
    page.click("#import-save");
    assertThat(page.locator("#library")).containsText("Tafel.csv");
    assertThat(Http.get(service.url() + "/v1/q?x=60&sex_x=female&table=tafel&key=" + KEY).body())
        .isEqualTo("6E-3");
    screenshot("import", "#data");
  }

  @Test
  void bookComesBackPricedWithItsBadRowsCounted() throws IOException {
    page.setInputFiles(
        "#price-form [type=file]",
        Files.writeString(folder.resolve("book.csv"), "id,x,y\nA,65,62\nB,old,62\n"));
    page.fill("#price-form textarea", "basis=lower-silesia-gumbel\nstatus=last");
    List<String> lines = Files.readAllLines(download("#price-form button"));
    assertThat(Double.parseDouble(lines.get(1).split(",", -1)[3]))
        .isCloseTo(
            Calls.number("annuity?x=65&y=62&status=last&basis=lower-silesia-gumbel"), within(1e-8));
    assertThat(page.locator("#price-status .error")).containsText("1 of 2");
    screenshot("files", "#files");
  }

  private static String named(Path file, String name) throws IOException {
    try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
      CellReference place = new CellReference(workbook.getName(name).getRefersToFormula());
      Cell cell =
          workbook.getSheet(place.getSheetName()).getRow(place.getRow()).getCell(place.getCol());
      return cell == null ? "" : cell.toString();
    }
  }
}
