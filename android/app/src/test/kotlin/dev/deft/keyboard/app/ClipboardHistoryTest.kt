package dev.deft.keyboard.app

import android.app.KeyguardManager
import android.content.ClipData
import android.content.ClipboardManager
import android.os.PersistableBundle
import org.json.JSONObject
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Before
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf

@RunWith(RobolectricTestRunner::class)
class ClipboardHistoryTest {
    private val history get() = Storage.get(app).clipboard

    private fun texts() = history.clips().map { it.text }

    private fun copy(text: String, sensitive: Boolean = false) {
        val clip = ClipData.newPlainText("", text)
        clip.description.extras = PersistableBundle().apply { putBoolean("android.content.extra.IS_SENSITIVE", sensitive) }
        app.getSystemService(ClipboardManager::class.java).setPrimaryClip(clip)
        settle()
    }

    @Before
    fun start() {
        history.start()
        settle()
    }

    @Test
    fun pinsComeFirstAndOutliveTheProcess() {
        listOf("one 🙂", "two", "half \uD83D", "three").forEach(::copy)
        history.pin("one 🙂", true)
        history.remove("two")
        restartedStorage()
        assertEquals(listOf("one 🙂", "three", "half ?"), texts())
    }

    @Test
    fun aSensitiveClipIsNeverKept() {
        copy("hunter2", sensitive = true)
        copy("plain")
        assertEquals(listOf("plain"), texts())
        assertFalse(privateFolder.holds("hunter2"))
    }

    @Test
    fun theLockScreenShowsNothing() {
        copy("plain")
        val keyguard = shadowOf(app.getSystemService(KeyguardManager::class.java))
        keyguard.setKeyguardLocked(true)
        assertEquals(emptyList<String>(), texts())
        keyguard.setKeyguardLocked(false)
        assertEquals(listOf("plain"), texts())
    }

    @Test
    fun aClipThatExpiredWhileThePhoneSleptIsNotShown() {
        fun clip(text: String, pinned: Boolean, ageS: Int) =
            JSONObject().put("text", text).put("pinned", pinned).put("copied_s", System.currentTimeMillis() / 1000 - ageS)
        history.show(listOf(clip("fresh", false, 3500), clip("stale", false, 3700), clip("pinned", true, 3700)))
        assertEquals(listOf("pinned", "fresh"), texts())
    }

    @Test
    fun thePrivacyPageStopsAndDeletesIt() {
        listOf("pinned", "loose").forEach(::copy)
        history.pin("pinned", true)
        val page = settingsPage("Privacy")
        page.tap("Keep what I copy")
        copy("later")
        assertEquals(listOf("pinned"), texts())
        page.tap("Delete all clips")
        dialog.press("Delete")
        assertEquals(emptyList<String>(), texts())
    }
}
