package dev.deft.keyboard.app

import android.graphics.Bitmap
import android.graphics.Canvas
import android.graphics.Color
import android.graphics.Rect
import android.os.Build
import android.view.View
import android.view.WindowInsets
import android.widget.TextView
import dev.deft.keyboard.LARGEST_FONT
import dev.deft.keyboard.R
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import org.robolectric.annotation.Config
import java.io.File

/** Draws every screen onto a contact sheet, and checks that each keeps clear of the system's bars. */
@RunWith(RobolectricTestRunner::class)
class ScreensLookTest {
    @Test
    @Config(qualifiers = "w392dp-h850dp-port-notnight-hdpi")
    fun lightUpright() = drawAll("light-upright", dark = false, bars = Rect(0, 36, 0, 36))

    @Test
    @Config(qualifiers = "w392dp-h850dp-port-night-hdpi")
    fun darkUprightAtTheLargestFont() = drawAll("dark-upright", dark = true, bars = Rect(0, 36, 0, 36), LARGEST_FONT)

    @Test
    @Config(qualifiers = "w850dp-h392dp-land-notnight-mdpi")
    fun lightSidewaysAtTheLargestFont() = drawAll("light-sideways", dark = false, bars = Rect(40, 24, 48, 0), LARGEST_FONT)

    @Test
    @Config(qualifiers = "w640dp-h360dp-land-night-mdpi")
    fun darkSidewaysOnASmallPhone() = drawAll("dark-sideways", dark = true, bars = Rect(40, 24, 48, 0))

    private fun drawAll(name: String, dark: Boolean, bars: Rect, fontScale: Float = 1f) {
        RuntimeEnvironment.setFontScale(fontScale)
        val shots = mutableListOf<Bitmap>()
        fun shoot(screen: Screen, withDialog: Boolean = false) {
            val shot = draw(screen, bars)
            assertEquals(dark, Color.luminance(shot.getPixel(1, shot.height / 2)) < 0.5f)
            if (withDialog) drawDialog(shot)
            shots += shot
        }

        val setup = launch()
        shoot(setup)
        enableKeyboard()
        chooseKeyboard()
        shoot(setup)
        val home = setup.open("Settings").also(::shoot)
        val rows = "\tZorblat\t\n\tÉowyn\t\n\tsam@example.org\t\nomw\ton my way\t\nbrb\tbe right back\t\nbad\n"
        val backup = home.open("Backup and import").apply { pick("Import a Gboard dictionary", gboardZip(rows)) }
        shoot(backup, withDialog = true)
        dialog.press("Import the rest")
        home.open("Languages").tap("Deutsch")
        for (page in Page.entries - Page.HOME) shoot(home.open(app.getString(page.title)))
        shoot(home.open("Shortcuts").apply { tap("omw") }, withDialog = true)
        shoot(home.open("Layout").apply { tap("Arrangement of the letters") }, withDialog = true)
        for ((page, row) in listOf("Layout" to "Floating", "Look and feel" to "Vibrate", "Languages" to "Import a word list")) {
            shoot(home.open(page).apply { row(row) })
        }
        save(shots, "app-$name-${Build.VERSION.SDK_INT}.png")
    }

    private fun draw(screen: Screen, bars: Rect): Bitmap {
        val column = screen.findViewById<View>(R.id.screen_column)
        column.dispatchApplyWindowInsets(WindowInsets::class.java.getConstructor(Rect::class.java).newInstance(bars))
        settle()
        val window = screen.window.decorView
        assertEquals("the screen reaches the edges", window.width to window.height, column.width to column.height)
        val clear = Rect(bars.left, bars.top, window.width - bars.right, window.height - bars.bottom)
        for (text in column.all<TextView>()) {
            val place = Rect()
            if (text.getGlobalVisibleRect(place)) assertTrue("“${text.text}” is at $place", clear.contains(place))
        }
        window.jumpDrawablesToCurrentState()
        return Bitmap.createBitmap(window.width, window.height, Bitmap.Config.ARGB_8888).also { window.draw(Canvas(it)) }
    }

    private fun drawDialog(shot: Bitmap) = Canvas(shot).run {
        val view = checkNotNull(dialog.window).decorView.apply { jumpDrawablesToCurrentState() }
        drawColor(Color.argb(128, 0, 0, 0))
        translate((width - view.width) / 2f, (height - view.height) / 2f)
        view.draw(this)
    }

    private fun save(shots: List<Bitmap>, name: String) {
        val (width, height) = shots[0].run { width + GAP to height + GAP }
        val columns = if (width < height) 8 else 3
        val sheet = Bitmap.createBitmap(columns * width, (shots.size + columns - 1) / columns * height, Bitmap.Config.ARGB_8888)
        val canvas = Canvas(sheet).apply { drawColor(Color.GRAY) }
        shots.forEachIndexed { i, shot -> canvas.drawBitmap(shot, (i % columns * width).toFloat(), (i / columns * height).toFloat(), null) }
        File(System.getProperty("deft.screenshots"), name).outputStream().use { sheet.compress(Bitmap.CompressFormat.PNG, 100, it) }
    }

    private companion object {
        const val GAP = 12
    }
}
