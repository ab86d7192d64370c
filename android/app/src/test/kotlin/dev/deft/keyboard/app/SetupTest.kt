package dev.deft.keyboard.app

import android.provider.Settings.ACTION_INPUT_METHOD_SETTINGS
import android.provider.Settings.Secure
import android.view.inputmethod.InputMethodInfo
import android.view.inputmethod.InputMethodManager
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf

/** Does what the user does in Android's own settings. */
internal fun enableKeyboard() = shadowOf(app.getSystemService(InputMethodManager::class.java))
    .setEnabledInputMethodInfoList(listOf(InputMethodInfo(app.packageName, "${app.packageName}.DeftService", "Deft", null)))

/** Does what the user does in Android's keyboard picker. */
internal fun chooseKeyboard() {
    Secure.putString(app.contentResolver, Secure.DEFAULT_INPUT_METHOD, "${app.packageName}/.DeftService")
    app.contentResolver.notifyChange(Secure.getUriFor(Secure.DEFAULT_INPUT_METHOD), null)
    settle()
}

@RunWith(RobolectricTestRunner::class)
class SetupTest {
    @Test
    fun firstLeadsToAndroidsListOfKeyboards() {
        val screen = launch()
        assertFalse(screen.row("Choose Deft").isClickable)
        screen.tap("Switch Deft on")
        assertEquals(ACTION_INPUT_METHOD_SETTINGS, shadowOf(screen).nextStartedActivity.action)
    }

    @Test
    fun thenWaitsForTheChoiceAndOffersAField() {
        enableKeyboard()
        val screen = launch()
        assertEquals("Done", screen.summary("Switch Deft on"))
        assertFalse("Deft is your keyboard" in screen.titles())
        assertTrue(screen.row("Choose Deft").isClickable)

        chooseKeyboard()
        assertTrue("Deft is your keyboard" in screen.titles())
        touch(screen.field)
        assertTrue(screen.field.isFocused)
    }
}
