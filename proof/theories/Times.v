(** The times at which a witness can be found: from [earliest] to [latest], less some holes. *)
From Polyevac Require Import Plane.

(** A hole holds its first time and not its second. A window holds both. *)
Definition span : Type := Z * Z.
Record times := { earliest : Z; latest : Z; holes : list span }.

Section Code.
  Open Scope Z_scope.

  Definition not_before (t : Z) (ts : times) : times := {|
    earliest := fold_left (fun t h => if (fst h <=? t) && (t <? snd h) then snd h else t)
                          (holes ts) (Z.max t (earliest ts));
    latest := latest ts;
    holes := holes ts
  |}.

  Definition not_after (t : Z) (ts : times) : times := {|
    earliest := earliest ts;
    latest := fold_right (fun h t => if (fst h <? t) && (t <? snd h) then fst h else t)
                         (Z.min t (latest ts)) (holes ts);
    holes := holes ts
  |}.

  Fixpoint sort_in (hole : span) (l : list span) : list span :=
    match l with
    | [] => [hole]
    | h :: rest => if fst hole <? fst h then hole :: l else h :: sort_in hole rest
    end.

  Definition without (hole : span) (ts : times) : times :=
    not_after (latest ts) (not_before (earliest ts)
      {| earliest := earliest ts; latest := latest ts; holes := sort_in hole (holes ts) |}).

  Fixpoint windows_from (from last : Z) (l : list span) : list span :=
    match l with
    | [] => if from <=? last then [(from, last)] else []
    | (opens, closes) :: rest =>
      if last <? opens then windows_from from last rest
      else (if from <? opens then [(from, opens)] else []) ++ windows_from (Z.max from closes) last rest
    end.

  Definition windows (ts : times) : list span := windows_from (earliest ts) (latest ts) (holes ts).
End Code.

Definition misses (T : R) (hole : span) : Prop := T < IZR (fst hole) \/ IZR (snd hole) <= T.

Definition allows (ts : times) (T : R) : Prop :=
  IZR (earliest ts) <= T /\ T <= IZR (latest ts) /\ Forall (misses T) (holes ts).

Lemma not_before_sound t ts T : IZR t <= T -> allows ts T -> allows (not_before t ts) T.
Proof.
  intros H (E & L & Holes). split; [cbn | easy].
  assert (M : IZR (Z.max t (earliest ts)) <= T) by now apply Z.max_case.
  revert M. generalize (Z.max t (earliest ts)). induction Holes as [|h l Miss _ IH]; trivial.
  intros x X. apply IH. destruct (Z.leb_spec (fst h) x), (x <? snd h)%Z; trivial.
  to_reals. destruct Miss; cbn; lra.
Qed.

Lemma not_after_sound t ts T : T <= IZR t -> allows ts T -> allows (not_after t ts) T.
Proof.
  intros H (E & L & Holes). repeat split; trivial. cbn.
  induction Holes as [|h l Miss _ IH]; cbn; [now apply Z.min_case|].
  set (x := fold_right _ _ _) in *. destruct (fst h <? x)%Z, (Z.ltb_spec x (snd h)); trivial.
  to_reals. destruct Miss; cbn; lra.
Qed.

Lemma without_sound hole ts T : misses T hole -> allows ts T -> allows (without hole ts) T.
Proof.
  intros M (E & L & Holes). apply not_after_sound, not_before_sound; trivial. repeat split; trivial. cbn.
  induction Holes; cbn; [|destruct (_ <? _)%Z]; auto.
Qed.

Lemma windows_sound ts T : allows ts T -> exists x, In x (windows ts) /\ IZR (fst x) <= T <= IZR (snd x).
Proof.
  intros (E & L & Holes). unfold windows. revert E. generalize (earliest ts).
  induction Holes as [|[opens closes] l Miss _ IH]; intros from E; cbn [windows_from].
  - destruct (Z.leb_spec from (latest ts)); [|to_reals; lra]. eexists. split; [now left | easy].
  - destruct (_ <? opens)%Z; [auto|]. destruct Miss as [M | M]; cbn in M.
    + destruct (Z.ltb_spec from opens); [|to_reals; lra]. eexists. split; [now left | cbn; lra].
    + destruct (IH (Z.max from closes)) as (x & X & In); [now apply Z.max_case|].
      exists x. auto using in_or_app.
Qed.
