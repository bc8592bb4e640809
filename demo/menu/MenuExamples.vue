<template>
	<div />
</template>
