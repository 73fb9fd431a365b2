(** Any schedule can be turned into one in which V_n has a special role. *)
From Polyevac Require Export Schedule.

Section Normal.
  Context {c : claim} {g : grid} {ok : checked}.

  (** With a weight, V_n is the Servant's first find, or the Queen's if the Servant finds nothing.
      Without, V_n is found at the very end. *)
  Definition normal (s : schedule) : Prop :=
    if weighted then
      forall v, target v -> (finder s v = 1%nat -> finder s n = 1%nat) /\ (finder s v = finder s n -> time s n <= time s v)
    else time s n = IZR cost.

  (** The image under a map [f] of the plane that takes vertex [old v] to vertex v. *)
  Definition moved (f : point -> point) (old : Z -> Z) (s : schedule) : schedule := {|
    path a t := f (path s a t);
    finder v := finder s (old v);
    time v := if (v =? 0)%Z then 0 else time s (old v)
  |}.

  Lemma moved_time f old s v : target v -> time (moved f old s) v = time s (old v).
  Proof. unfold target. cbn. destruct (Z.eqb_spec v 0); [lia | easy]. Qed.

  Lemma moved_valid f old s :
    (forall p q, distance (f p) (f q) = distance p q) -> f centre = centre ->
    (forall r p, f (scaled r p) = scaled r (f p)) ->
    (forall v, target v -> target (old v)) -> (forall v, f (vertex n (old v)) = vertex n v) ->
    valid s -> valid (moved f old s).
  Proof.
    intros Rigid Centre Linear Old Maps Valid.
    assert (Site : forall a v, target v -> site a v = f (site a (old v))).
    { intros. now rewrite !site_target, Linear, Maps by auto. }
    split; trivial; intros; rewrite ?moved_time by trivial; cbn [moved path finder].
    - intros t t' T. cbn. rewrite Rigid. now apply slow.
    - now rewrite from_centre.
    - apply finder_exists; auto.
    - apply time_range; auto.
    - now rewrite Site, finds by auto.
    - rewrite Site, Rigid by trivial. apply near; auto.
  Qed.

  Lemma turn s m : valid s -> target m -> exists s', valid s' /\ finder s' n = finder s m /\ time s' n = time s m /\
    forall v, target v -> exists u, target u /\ finder s' v = finder s u /\ time s' v = time s u.
  Proof.
    intros Valid M. set (old v := (if v + m <=? n then v + m else v + m - n)%Z).
    assert (Old : forall v, target v -> target (old v)).
    { unfold target, old in *. intros v. destruct (Z.leb_spec (v + m) n); lia. }
    assert (Last : old n = m) by (unfold target, old in *; destruct (Z.leb_spec (n + m) n); lia).
    exists (moved (times (vertex n (- m))) old s). rewrite moved_time by apply target_n. cbn [finder moved].
    rewrite Last. split; [|split; [|split]]; trivial.
    - apply moved_valid; trivial using times_centre, times_scaled; [apply distance_turned|].
      intros v. rewrite times_vertices. unfold target in M. unfold old.
      apply vertex_period; destruct (v + m <=? n)%Z; lia.
    - intros v V. exists (old v). auto using moved_time.
  Qed.

  (** Once V_n, the last, is found, those who must exit walk there, and arrive at the very end. *)
  Lemma finish s : weighted = false -> valid s -> (forall v, target v -> time s v <= time s n) ->
    exists s', valid s' /\ time s' n = IZR cost.
  Proof.
    intros W Valid Last. destruct (time_range s Valid n target_n) as [Start [Early | ?]]; [|eauto].
    pose proof n_large. pose proof evacuate_range.
    set (new a := if a <? evacuate then diverted (path s a) (time s n) (IZR cost) (site a n) else path s a).
    assert (Same : forall a t, t <= time s n -> new a t = path s a t).
    { intros. unfold new. destruct (a <? evacuate); auto using diverted_before. }
    exists {| path := new; finder v := if (v =? n)%Z then 0%nat else finder s v;
              time v := if (v =? n)%Z then IZR cost else time s v |}.
    split; [split|]; cbn [path finder time]; [..|now rewrite Z.eqb_refl].
    - intros a A. generalize (near s Valid a n A target_n) (slow s Valid a A). unfold new, share. rewrite W.
      destruct (a <? evacuate); trivial. intros. apply diverted_speed; trivial. lra.
    - intros. rewrite Same by trivial. now apply from_centre.
    - destruct (Z.eqb_spec 0 n); [lia | now apply start_time].
    - intros v V. destruct (v =? n)%Z; [lia | now apply finder_exists].
    - intros v V. destruct (v =? n)%Z; [lra | now apply time_range].
    - intros v V. destruct (Z.eqb_spec v n) as [->|_]; [|rewrite Same by auto; now apply finds].
      unfold new. destruct (Nat.ltb_spec 0 evacuate); [now apply diverted_arrives | lia].
    - intros a v A V. destruct (Z.eqb_spec v n) as [->|_]; [|rewrite Same by auto; now apply near].
      unfold new, share. rewrite W. destruct (a <? evacuate); [rewrite diverted_arrives, distance_self by trivial|]; lra.
  Qed.

  Theorem normalise s : valid s -> exists s', valid s' /\ normal s'.
  Proof.
    intros Valid. pose proof n_large. unfold normal. destruct weighted eqn:W.
    - assert (exists m, target m /\ forall v, target v ->
                (finder s v = 1%nat -> finder s m = 1%nat) /\ (finder s v = finder s m -> time s m <= time s v))
        as (m & M & First).
      { destruct (least_where (fun v => finder s v =? 1) (time s) n) as [None | (m & M & F%Nat.eqb_eq & L)]; [lia| |].
        - destruct (least (time s) n) as (m & M & L); [lia|]. exists m. split; trivial. intros v V.
          split; auto. now apply None, Nat.eqb_neq in V.
        - exists m. split; trivial. intros v V. split; trivial. intros E. apply L, Nat.eqb_eq; congruence || trivial. }
      destruct (turn s m Valid M) as (s' & Valid' & F & T & Old). exists s'. split; trivial.
      intros v (u & U & -> & ->)%Old. rewrite F, T. auto.
    - destruct (least (fun v => - time s v) n) as (m & M & L); [lia|].
      destruct (turn s m Valid M) as (s' & Valid' & _ & T & Old). apply (finish s'); trivial.
      intros v (u & U%L & _ & ->)%Old. lra.
  Qed.

  Definition opposite (v : Z) : Z := if (v =? n)%Z then n else (n - v)%Z.
  Definition reflected : schedule -> schedule := moved mirrored opposite.

  Lemma opposite_target v : target v -> target (opposite v).
  Proof. unfold target, opposite. destruct (Z.eqb_spec v n); lia. Qed.

  Lemma reflected_valid s : valid s -> valid (reflected s).
  Proof.
    apply moved_valid; auto using distance_mirrored, opposite_target; try (intros; coordinates; f_equal; ring).
    intros v. pose proof n_large. rewrite mirrored_vertex. unfold opposite.
    destruct (Z.eqb_spec v n) as [Last|_]; [transitivity (vertex n 0)|]; apply vertex_period; lia.
  Qed.

  Lemma reflected_normal s : normal s -> normal (reflected s).
  Proof.
    assert (N : opposite n = n) by (unfold opposite; now rewrite Z.eqb_refl).
    unfold normal, reflected. destruct weighted; intros H.
    - intros v V. rewrite !moved_time by auto using target_n. cbn. rewrite N. auto using opposite_target.
    - now rewrite moved_time, N by apply target_n.
  Qed.
End Normal.
