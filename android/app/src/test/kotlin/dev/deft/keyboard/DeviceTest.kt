package dev.deft.keyboard

import android.graphics.Color
import android.graphics.Insets
import android.graphics.RectF
import android.os.Build
import android.os.LocaleList
import android.os.UserManager
import android.text.InputType
import android.view.KeyEvent
import android.view.View
import android.view.WindowInsets
import android.view.inputmethod.EditorInfo
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Assume.assumeTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf

/** Screens, colours, locks, languages and hardware keyboards. */
@RunWith(RobolectricTestRunner::class)
internal class DeviceTest {
    @get:Rule val phone = Phone()

    private fun isDark() = Color.luminance(phone.picture().getPixel(0, 0)) < 0.1

    private fun hit(vararg codes: Int, meta: Int = 0) = codes.map {
        phone.hardware(it, true, meta).also { _ -> phone.hardware(it, false, meta) }
    }

    @Test
    fun beforeTheFirstUnlockTheKeyboardTypesAndCorrects() {
        shadowOf(RuntimeEnvironment.getApplication().getSystemService(UserManager::class.java)).setUserUnlocked(false)
        assertEquals("thank ", phone.open().type("thaml ").text)
        phone.press("Tools")
        assertEquals(emptyList<View>(), phone.findAll("Settings"))
    }

    @Test
    fun rotationKeepsTheCursorAndFillsTheWidth() {
        phone.open().type("window").app { setSelection(3) }
        phone.reconfigure(SIDEWAYS)
        assertEquals("winx¦dow", phone.type("x").marked)
        assertEquals(phone.view.width / phone.view.keys.dp, phone.key("p").rect.right, 5f)
        assertTrue(phone.key("p").rect.right > 800)
        assertFalse(phone.service.isFullscreenMode)
    }

    @Test
    @NewerApi
    fun everyKeyIsClearOfSystemBarsAndCutouts() {
        assumeTrue(Build.VERSION.SDK_INT >= Build.VERSION_CODES.VANILLA_ICE_CREAM)
        phone.open()
        for ((screen, cutout) in listOf(UPRIGHT to 0, SIDEWAYS to 90)) {
            phone.reconfigure(screen)
            val insets = WindowInsets.Builder()
                .setInsets(WindowInsets.Type.navigationBars(), Insets.of(0, 0, cutout / 2, 48))
                .setInsets(WindowInsets.Type.captionBar(), Insets.of(0, 0, 0, 96))
                .setInsets(WindowInsets.Type.displayCutout(), Insets.of(cutout, 0, 0, 0))
            val view = phone.view
            view.dispatchApplyWindowInsets(insets.build())
            phone.settle()
            val keys = RectF().apply { phone.scene.keys.forEach { union(it.rect) } }
            assertTrue(view.keys.left + keys.left * view.keys.dp >= cutout)
            assertTrue(view.keys.left + keys.right * view.keys.dp <= view.width - cutout / 2)
            assertTrue(view.keys.top + keys.bottom * view.keys.dp <= view.height - 96)
            assertTrue(phone.type("qp").text.endsWith("qp"))
        }
    }

    @Test
    fun coloursFollowTheSystemUnlessChosen() {
        phone.open()
        assertFalse(isDark())
        phone.screenshot("keyboard-system-day-${Build.VERSION.SDK_INT}")
        phone.set("theme", "dark")
        assertTrue(isDark())
        phone.set("theme", "system").reconfigure("+night")
        assertTrue(isDark())
        phone.screenshot("keyboard-system-night-${Build.VERSION.SDK_INT}")
        assertEquals(Color.BLACK, phone.set("theme", "black").picture().getPixel(0, 0))
        phone.set("theme", "light")
        assertFalse(isDark())
        assertEquals("thank ", phone.type("thaml ").text)
    }

    @Test
    fun withoutBordersAKeyHasTheGroundsColour() {
        val (x, y) = phone.open().key("g").rect.run { phone.service.px(left + 6) to phone.service.px(centerY() + BAR_DP) }
        assertEquals(phone.view.palette.key, phone.picture().getPixel(x, y))
        assertEquals(phone.view.palette.background, phone.set("key_borders", false).picture().getPixel(x, y))
    }

    @Test
    fun heightAndTheNumberRowChangeTheKeys() {
        val usual = phone.open().view.keys.height
        assertEquals(usual * 1.25f, phone.set("height_percent", 125).view.keys.height.toFloat(), 2f)
        assertEquals("a1", phone.set("number_row", true).type("a1").text)
    }

    @Test
    fun aTabletGetsTallerKeys() {
        val usual = phone.open().view.keys.height
        phone.reconfigure("w1280dp-h800dp-land-xhdpi")
        assertTrue(phone.view.keys.height > usual)
        phone.screenshot("keyboard-system-tablet-${Build.VERSION.SDK_INT}")
        assertEquals("thank ", phone.type("thaml ").text)
    }

    @Test
    fun theSwitchKeyAsksTheSystemForAnotherKeyboard() {
        phone.open().set("switch_key", true)
        val calls = phone.systemCalls { phone.tap("next_keyboard") }
        assertTrue("$calls", "switchToNextInputMethod" in calls)
        assertTrue(phone.systemCalls { phone.hold("next_keyboard") }.any { it.startsWith("showInputMethodPicker") })
    }

    @Test
    fun theSpaceBarSwitchesLanguageAndLayout() {
        phone.open().set("languages", listOf("en", "de", "ru"))
        assertEquals("English", phone.key("space").face.label)
        phone.hold("space")
        assertEquals("Deutsch", phone.key("space").face.label)
        assertTrue(phone.at("z").y < phone.at("y").y)
        phone.type("f").choose("u", "ü")
        phone.type("r ").choose("space", "Русский")
        assertEquals("für да", phone.type("да").text)
    }

    @Test
    fun theGlobeAndTheSpaceBarEachVisitEveryLanguage() {
        assertTrue(phone.open().scene.keys.none { it.face.role == "next_language" })
        phone.set("languages", listOf("en", "de", "ru"))
        for (step in listOf<Phone.() -> Unit>({ hold("space") }, { tap("next_language") }, { use("Language") })) {
            val visited = List(3) {
                phone.step()
                phone.settle()
                phone.key("space").face.label
            }
            assertEquals(listOf("Deutsch", "Русский", "English"), visited)
        }
    }

    @Test
    fun aFieldCanAskForALanguageOrForAscii() {
        phone.open().set("languages", listOf("en", "ru"))
        assertEquals("да", phone.open { hintLocales = LocaleList.forLanguageTags("ja,ru-RU") }.type("да").text)
        assertEquals("id", phone.open { imeOptions = EditorInfo.IME_FLAG_FORCE_ASCII }.type("id").text)
    }

    @Test
    fun turkishCapitalsAreShownAndTyped() {
        phone.open().set("languages", listOf("tr")).type("⇧")
        assertEquals("İ", phone.key("i").face.label(phone.state))
        assertEquals("İI", phone.type("i⇧ı").text)
    }

    @Test
    fun aChosenLayoutCorrectsByItsOwnNeighbours() {
        // On Dvorak, `l` lies beside `r`.
        assertEquals("great ", phone.open().set("layout", "dvorak").type("gleat ").text)
    }

    @Test
    fun aHardwareKeyboardsKeysReachTheAppAndTheBarStillHelps() {
        phone.open().reconfigure("+keysexposed-qwerty")
        assertFalse(phone.view.keys.isShown)
        val keys = listOf("C", "O", "M", "P", "U", "X", "DEL").map { KeyEvent::class.java.getField("KEYCODE_$it").getInt(null) }
        assertEquals(keys.map { false }, hit(*keys.toIntArray()))
        phone.press("computer")
        assertEquals("computer", phone.text.trim())
    }

    @Test
    fun correctedHardwareKeysAndTheirEnterTravelOneWay() {
        phone.open().set("correct_hardware_keys", true)
        val keys = intArrayOf(KeyEvent.KEYCODE_T, KeyEvent.KEYCODE_E, KeyEvent.KEYCODE_H, KeyEvent.KEYCODE_SPACE, KeyEvent.KEYCODE_ENTER)
        assertEquals(keys.map { true }, hit(*keys))
        assertEquals("the \n" to listOf(KeyEvent.KEYCODE_ENTER), phone.text to phone.field.keyCodes)
        assertEquals(listOf(false), hit(KeyEvent.KEYCODE_Z, meta = KeyEvent.META_CTRL_ON))
        assertEquals(listOf(false), hit(KeyEvent.KEYCODE_DPAD_LEFT))
    }

    @Test
    fun withAHardwareKeyboardAPasswordFieldHasTheBarForAutofill() {
        phone.open(inputType = InputType.TYPE_CLASS_TEXT or InputType.TYPE_TEXT_VARIATION_PASSWORD).reconfigure("+keysexposed-qwerty")
        assertTrue(phone.service.onEvaluateInputViewShown())
        assertFalse(phone.open(inputType = InputType.TYPE_NULL).service.onEvaluateInputViewShown())
    }

    @Test
    fun hardwareKeysGoStraightToATerminal() {
        phone.open(inputType = InputType.TYPE_NULL)
        assertEquals(listOf(false, false), hit(KeyEvent.KEYCODE_A, KeyEvent.KEYCODE_DEL))
    }
}
