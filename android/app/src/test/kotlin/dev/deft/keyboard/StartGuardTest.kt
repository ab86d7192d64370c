package dev.deft.keyboard

import dev.deft.keyboard.app.Storage
import dev.deft.keyboard.app.addWord
import dev.deft.keyboard.app.app
import dev.deft.keyboard.app.launch
import dev.deft.keyboard.app.restartedStorage
import dev.deft.keyboard.app.settingsPage
import dev.deft.keyboard.app.summary
import dev.deft.keyboard.app.tap
import dev.deft.keyboard.app.titles
import org.junit.After
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Before
import org.junit.Test
import org.junit.runner.Description
import org.junit.runner.RunWith
import org.junit.runners.model.Statement
import org.robolectric.RobolectricTestRunner
import java.io.File

private const val WARNING = "Something needs your attention"
private const val NOTICE = "Deft crashed. Open its app to retry."

/** A crash that nothing can catch does not repeat for ever. A process that dies leaves its files as they are at that moment. */
@RunWith(RobolectricTestRunner::class)
internal class StartGuardTest {
    private val record get() = File(app.createDeviceProtectedStorageContext().noBackupFilesDir, StartGuard.FILE)

    @Before
    @After
    fun releaseTheLibrary() {
        Bridge.withheld = false
    }

    /** Starts the keyboard as a new process would, and ends it without warning as soon as [use] returns. */
    private fun process(use: Phone.() -> Unit) {
        val phone = Phone()
        var left: ByteArray? = null
        val life = object : Statement() {
            override fun evaluate() {
                Storage::class.java.getDeclaredField("instance").apply { isAccessible = true }.set(null, null)
                phone.open().use()
                left = record.takeIf(File::isFile)?.readBytes()
            }
        }
        phone.apply(life, Description.EMPTY).evaluate()
        phone.idle(10_000)
        left?.let(record::writeBytes)
    }

    private fun dieOnAKey() = process { assertEquals("thank ", type("thaml ").text) }

    @Test
    fun afterTwoDeathsPlainKeysTypeAndSayHowToRetry() {
        repeat(2) { dieOnAKey() }
        repeat(2) {
            process {
                assertFalse(Bridge.available)
                assertEquals("thaml ", type("thaml ").text)
                find(NOTICE)
                screenshot("keyboard-after-crashes")
                idle(10_000)
            }
        }
    }

    @Test
    fun theAppRetriesAndNothingWasLost() {
        process { settingsPage("Learned words").addWord("zorblat") }
        dieOnAKey()
        process {
            val screen = launch()
            assertTrue("Tap here to try again" in screen.summary(WARNING))
            screen.tap(WARNING)
            assertFalse(WARNING in screen.titles())
            assertEquals("thank zorblat ", open().type("thaml zorblar ").text)
            assertEquals(emptyList<Any>(), findAll(NOTICE))
        }
        dieOnAKey()
    }

    @Test
    fun deathsWhileTheDataLoadsCount() {
        repeat(2) { restartedStorage() }
        assertTrue("crashed twice" in restartedStorage().problem.orEmpty())
    }

    @Test
    fun aPauseBeforeTheFatalKeyDoesNotHideIt() {
        repeat(2) {
            process {
                idle(60_000)
                type("a")
            }
        }
        process { find(NOTICE) }
    }

    @Test
    fun aProcessThatIsEndedWhileIdleHasSurvived() {
        dieOnAKey()
        process { type("so ").idle(5_000) }
        repeat(2) { dieOnAKey() }
    }

    @Test
    fun aStartThatHasTypedForAWhileHasSurvived() {
        dieOnAKey()
        process { type("a⌫".repeat(100)) }
        repeat(2) { dieOnAKey() }
    }

    @Test
    fun anUpdateTriesAgain() {
        repeat(2) { dieOnAKey() }
        // The record ends with the install that it belongs to.
        record.writeBytes(record.readBytes().also { it[it.lastIndex]++ })
        dieOnAKey()
    }

    @Test
    fun aRecordOfVersion1IsRead() {
        val install = app.packageCodePath.hashCode()
        record.writeBytes(byteArrayOf(1, 2) + ByteArray(4) { (install shr 24 - 8 * it).toByte() })
        process { find(NOTICE) }
    }

    @Test
    fun aRecordThatCannotBeReadOrWrittenStopsNothing() {
        for (damaged in listOf(byteArrayOf(), byteArrayOf(1, 2), ByteArray(6) { -1 }, ByteArray(100) { 2 })) {
            record.writeBytes(damaged)
            dieOnAKey()
        }
        assertTrue(record.delete() && record.mkdir())
        repeat(3) { dieOnAKey() }
    }
}
