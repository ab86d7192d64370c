<?xml version="1.0" encoding="utf-8"?>
<!-- RowAdapter spaces the cards with the outer frame, and describes the button for each row. -->
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools"
    android:layout_width="match_parent" android:layout_height="wrap_content">

    <LinearLayout
        android:layout_width="match_parent" android:layout_height="wrap_content"
        android:minHeight="56dp" android:gravity="center_vertical" android:paddingStart="20dp" android:paddingEnd="8dp"
        tools:ignore="UselessParent">

        <ImageView android:id="@+id/row_icon"
            android:layout_width="24dp" android:layout_height="24dp" android:layout_marginEnd="18dp"
            android:importantForAccessibility="no" />

        <RadioButton android:id="@+id/row_radio" style="@style/AppControl"
            android:layout_marginStart="-4dp" android:layout_marginEnd="14dp" />

        <LinearLayout
            android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1"
            android:orientation="vertical" android:paddingVertical="13dp" android:paddingStart="0dp" android:paddingEnd="8dp">

            <TextView android:id="@+id/row_title"
                android:layout_width="wrap_content" android:layout_height="wrap_content" android:textSize="17sp" />

            <TextView android:id="@+id/row_summary"
                android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_marginTop="1dp"
                android:textSize="14sp" />
        </LinearLayout>

        <ImageButton android:id="@+id/row_remove" style="@style/AppIconButton" android:src="@drawable/app_trash"
            tools:ignore="ContentDescription" />

        <Switch android:id="@+id/row_switch" style="@style/AppControl" android:layout_marginEnd="8dp" />
    </LinearLayout>
</FrameLayout>
