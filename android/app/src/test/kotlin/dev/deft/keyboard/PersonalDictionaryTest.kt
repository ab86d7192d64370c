package dev.deft.keyboard

import android.content.ContentProvider
import android.content.ContentValues
import android.database.MatrixCursor
import android.net.Uri
import android.provider.UserDictionary
import org.junit.Assert.assertEquals
import org.junit.Assert.assertFalse
import org.junit.Assert.assertTrue
import org.junit.Rule
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner

/** Android's personal dictionary, for which a provider here stands in. */
@RunWith(RobolectricTestRunner::class)
internal class PersonalDictionaryTest {
    @get:Rule val phone = Phone()

    class Dictionary : ContentProvider() {
        /** Null while it fails. */
        var words: List<String>? = listOf("thaml", "Zorblat")

        override fun query(uri: Uri, columns: Array<String>?, where: String?, arguments: Array<String>?, order: String?) =
            MatrixCursor(columns).apply { checkNotNull(words).forEach { addRow(arrayOf(it)) } }

        override fun onCreate() = true

        override fun getType(uri: Uri) = null

        override fun insert(uri: Uri, values: ContentValues?) = null

        override fun delete(uri: Uri, where: String?, arguments: Array<String>?) = 0

        override fun update(uri: Uri, values: ContentValues?, where: String?, arguments: Array<String>?) = 0
    }

    private fun offersZorblat() = "Zorblat" in phone.open().type("zorb").suggestions

    @Test
    fun itsWordsAreTheUsersOwnForAsLongAsItHoldsThem() {
        val dictionary = Robolectric.setupContentProvider(Dictionary::class.java, UserDictionary.AUTHORITY)
        fun change(words: List<String>?) {
            dictionary.words = words
            phone.service.contentResolver.notifyChange(UserDictionary.Words.CONTENT_URI, null)
            repeat(2) { phone.settle() }
        }
        assertTrue(offersZorblat())
        change(null)
        assertTrue(offersZorblat())
        assertEquals("thaml", phone.open().type("thaml").state.bar.single { it.marked }.text)
        change(listOf("Zorblat"))
        assertEquals("thank ", phone.open().type("thaml ").text)
        phone.set("system_dictionary", false)
        assertFalse(offersZorblat())
    }
}
