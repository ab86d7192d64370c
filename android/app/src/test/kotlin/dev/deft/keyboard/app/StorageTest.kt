package dev.deft.keyboard.app

import android.content.Intent
import android.os.Looper
import android.os.UserManager
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertNull
import org.junit.Assert.assertTrue
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf
import java.io.File
import java.util.concurrent.CountDownLatch

@RunWith(RobolectricTestRunner::class)
class StorageTest {
    @Test
    fun beforeTheFirstUnlockOnlySettingsAndPacksAreThere() {
        settingsPage("Learned words").addWord("Zorblat")
        Storage.get(app).run {
            set("number_row", true)
            noteEmoji("🙂")
            save()
        }
        settle()
        assertFalse(deviceFolder.holds("Zorblat") || deviceFolder.holds("🙂"))

        val user = shadowOf(app.getSystemService(UserManager::class.java))
        user.setUserUnlocked(false)
        val storage = restartedStorage()
        assertTrue(storage.settings.flag("number_row"))
        assertEquals("English", storage.languages.single().name)
        assertEquals(emptyList<String>(), storage.recentEmoji)
        assertNull(storage.problem)
        storage.save()
        settle()

        user.setUserUnlocked(true)
        app.sendBroadcast(Intent(Intent.ACTION_USER_UNLOCKED))
        settle()
        assertEquals(listOf("🙂"), storage.recentEmoji)
        assertTrue("Zorblat" in settingsPage("Learned words").titles())
    }

    @Test
    fun theMainThreadNeitherTouchesNorWaitsForFiles() {
        val slowDisk = CountDownLatch(1)
        Storage.executor.execute(slowDisk::await)
        try {
            Robolectric.buildActivity(SetupActivity::class.java).setup()
            Robolectric.buildActivity(SettingsActivity::class.java).setup()
            Storage.get(app).run {
                assertTrue(settings.flag("glide"))
                set("glide", false)
                save()
            }
            shadowOf(Looper.getMainLooper()).idle()
            assertFalse(deviceFolder.exists() || privateFolder.exists())
        } finally {
            slowDisk.countDown()
        }
        assertFalse(restartedStorage().settings.flag("glide"))
    }

    @Test
    fun aDamagedStoreIsSetAsideAndTheUserIsTold() {
        settingsPage("Learned words").addWord("Zorblat")
        File(privateFolder, "user.deft").appendText("?")
        restartedStorage()
        assertTrue("has set it aside" in launch().summary("Something needs your attention"))
        assertTrue(File(privateFolder, "user.deft.damaged-1").holds("Zorblat"))
    }
}
