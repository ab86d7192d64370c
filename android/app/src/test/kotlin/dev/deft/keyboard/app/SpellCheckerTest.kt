package dev.deft.keyboard.app

import android.content.ContentProvider
import android.content.ContentValues
import android.content.Context
import android.content.Intent
import android.content.pm.PackageManager
import android.content.pm.ResolveInfo
import android.database.MatrixCursor
import android.net.Uri
import android.os.Bundle
import android.provider.UserDictionary
import android.service.textservice.SpellCheckerService
import android.view.textservice.SentenceSuggestionsInfo
import android.view.textservice.SpellCheckerInfo
import android.view.textservice.SuggestionsInfo
import android.view.textservice.TextInfo
import com.android.internal.textservice.ISpellCheckerService
import com.android.internal.textservice.ISpellCheckerServiceCallback
import com.android.internal.textservice.ISpellCheckerSession
import com.android.internal.textservice.ISpellCheckerSessionListener
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.junit.runner.RunWith
import org.robolectric.Robolectric
import org.robolectric.RobolectricTestRunner
import org.robolectric.Shadows.shadowOf
import java.lang.reflect.Proxy

/** Talks to the service through its binder, as Android's text services do. */
@RunWith(RobolectricTestRunner::class)
class SpellCheckerTest {
    private var reply: Any? = null

    private fun session(locale: String = "en_US"): ISpellCheckerSession {
        val binder = Robolectric.setupService(SpellChecker::class.java).onBind(Intent()) as ISpellCheckerService
        val arguments = mutableListOf(locale, replying<ISpellCheckerSessionListener>(), Bundle(), replying<ISpellCheckerServiceCallback>())
        val connect = ISpellCheckerService::class.java.methods.single { it.name == "getISpellCheckerSession" }
        // Android 12 added the result flags that the app understands.
        if (connect.parameterCount > arguments.size) arguments.add(3, -1)
        connect.invoke(binder, *arguments.toTypedArray())
        settle()
        return reply as ISpellCheckerSession
    }

    /** A callback that keeps its argument in [reply]. */
    private inline fun <reified T> replying(): Any = Proxy.newProxyInstance(javaClass.classLoader, arrayOf(T::class.java)) { _, _, values ->
        reply = values?.first()
        null
    }

    /** The underlined words of [text], each with its first correction. */
    private fun ISpellCheckerSession.typos(text: String): Map<String, String> {
        onGetSentenceSuggestionsMultiple(arrayOf(TextInfo(text, 7, 9)), 5)
        val sentence = (reply as Array<*>).single() as SentenceSuggestionsInfo
        return (0 until sentence.suggestionsCount).mapNotNull { i ->
            val word = sentence.getSuggestionsInfoAt(i)
            assertEquals(7 to 9, word.cookie to word.sequence)
            if (word.suggestionsAttributes and SuggestionsInfo.RESULT_ATTR_LOOKS_LIKE_TYPO == 0) return@mapNotNull null
            text.drop(sentence.getOffsetAt(i)).take(sentence.getLengthAt(i)) to
                if (word.suggestionsCount > 0) word.getSuggestionAt(0) else ""
        }.toMap()
    }

    @Test
    fun androidFindsItWithEveryShippedLanguage() {
        val intent = Intent(SpellCheckerService.SERVICE_INTERFACE).setPackage(app.packageName)
        val service = app.packageManager.queryIntentServices(intent, PackageManager.GET_META_DATA).single()
        assertEquals("android.permission.BIND_TEXT_SERVICE", service.serviceInfo.permission)
        val info = SpellCheckerInfo::class.java.getConstructor(Context::class.java, ResolveInfo::class.java).newInstance(app, service)
        val shipped = app.assets.list("packs").orEmpty().filter { it.endsWith(".pack") }.map { it.removeSuffix(".pack") }
        assertEquals(shipped.toSet(), List(info.subtypeCount) { info.getSubtypeAt(it).languageTag }.toSet())

        val page = settingsPage("Correction")
        page.tap("Underline misspelt words")
        assertEquals("com.android.settings", shadowOf(page).nextStartedActivity.component?.packageName)
    }

    @Test
    fun underlinesAndCorrects() {
        assertEquals(mapOf("Becuase" to "Because", "recieve" to "receive"), session().typos("🙂 Becuase we don’t recieve it."))
        assertEquals(mapOf("vieleicht" to "vielleicht"), session("de_DE").typos("Ich komme vieleicht"))
    }

    @Test
    fun checksSingleWords() {
        session().onGetSuggestionsMultiple(arrayOf(TextInfo("people"), TextInfo("peopel")), 2, false)
        val (right, wrong) = (reply as Array<*>).map { it as SuggestionsInfo }
        assertEquals(SuggestionsInfo.RESULT_ATTR_IN_THE_DICTIONARY, right.suggestionsAttributes)
        assertEquals("people", wrong.getSuggestionAt(0))
        assertTrue(wrong.suggestionsCount <= 2)
    }

    @Test
    fun acceptsTheUsersWordsAndThoseOfAndroidsDictionary() {
        val session = session()
        assertEquals(setOf("Zorblat", "Quuxly"), session.typos("Zorblat and Quuxly").keys)
        settingsPage("Learned words").addWord("Zorblat")
        Robolectric.setupContentProvider(AndroidsDictionary::class.java, UserDictionary.AUTHORITY)
        assertEquals(emptyMap<String, String>(), session.typos("Zorblat and Quuxly"))
    }

    /** Holds one word. */
    class AndroidsDictionary : ContentProvider() {
        override fun query(uri: Uri, columns: Array<String>?, where: String?, values: Array<String>?, order: String?) =
            MatrixCursor(columns).apply { if ("quuxly" in values.orEmpty()) addRow(arrayOf("quuxly")) }

        override fun onCreate() = true

        override fun getType(uri: Uri) = null

        override fun insert(uri: Uri, values: ContentValues?) = null

        override fun delete(uri: Uri, where: String?, values: Array<String>?) = 0

        override fun update(uri: Uri, values: ContentValues?, where: String?, arguments: Array<String>?) = 0
    }
}
